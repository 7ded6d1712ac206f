// The verdict: how a run ended, in plain words.
import { code } from '../common/prose';
import type { Settings } from '../common/settings';
import { formatSize, plural } from '../common/sizes';
import type { AllocationFailure, Outcome, Problem, Run, RunSummary, SourceRange, Task, UndefinedKind } from '../engine';
import { playgroundUrl } from '../link/playground';
import { internalErrorVerdict } from './fault';
import type { Verdict } from './model';
import { overflowVerdict } from './overflow';
import { trial } from './trial';

type OutcomeOf<Kind extends Outcome['kind']> = Extract<Outcome, { kind: Kind }>;

const UNDEFINED_NAMES: Readonly<Record<UndefinedKind, string>> = {
  null: 'a null pointer',
  dangling: 'memory that is gone',
  'bad-free': 'a bad free',
  'out-of-bounds': 'out of bounds',
  misaligned: 'a misaligned access',
  uninit: 'uninitialized memory',
  'invalid-value': 'an invalid value',
  other: 'a broken safety rule',
};

export function* verdictOf(run: Run): Task<Verdict> {
  const { settings, source } = run;
  const summary = run.summary();
  const verdict = (yield* releaseOnlyVerdict(run, summary)) ?? outcomeVerdict(summary, settings, source);
  const hasRun = summary.stepCount > 0;
  const features = [...new Set(summary.nightlyUses.map(({ feature }) => code(feature)))];
  const details = [
    ...summary.ignoredProblems.slice(0, 1).map((problem) => `rustc rejects this program: ${describeProblem(problem)}`),
    ...summary.allocationFailures.map(describeFailure),
    ...verdict.details,
    ...summary.optimizerNotes,
    hasRun && settings.profile === 'release' && 'Release figures are estimates: the optimizer promises nothing.',
    hasRun && features.length > 0 && `This needs nightly Rust, for ${features.join(' and ')}.`,
  ];
  return { ...verdict, details: details.filter((detail) => typeof detail === 'string') };
}

/** For a program that fits only because the optimizer removed copies. */
function* releaseOnlyVerdict({ source, settings }: Run, summary: RunSummary): Task<Verdict | undefined> {
  if (settings.profile !== 'release' || summary.outcome.kind !== 'exit') return undefined;
  const { outcome } = yield* trial(source, { ...settings, profile: 'debug' });
  if (outcome.kind !== 'stack-overflow') return undefined;
  return {
    tone: 'warning',
    headline: 'Runs to the end, but only in release',
    summary: `A debug build overflows its ${formatSize(outcome.limit)} stack, and Rust does not promise the optimization that saves this one (an estimate).`,
    details: [exitVerdict(summary.outcome.exitCode, summary, settings).summary],
  };
}

/** The verdict as one sentence. */
export function verdictSentence({ headline, summary }: Verdict): string {
  const lowered = summary.replace(/^[A-Z](?![A-Z]|oxlens|ust\b)/, (letter) => letter.toLowerCase());
  return `${headline}${headline.includes(':') ? ';' : ':'} ${lowered}`;
}

export function asSentence(text: string): string {
  const capitalized = text.replace(/^[a-z](?!ustc)/, (letter) => letter.toUpperCase());
  return /[.?!]$/.test(text) ? capitalized : `${capitalized}.`;
}

function onLine(range: SourceRange | undefined): string {
  return range ? ` on line ${range.line}` : '';
}

function outcomeVerdict(summary: RunSummary, settings: Settings, source: string): Verdict {
  const { outcome } = summary;
  switch (outcome.kind) {
    case 'exit':
      return exitVerdict(outcome.exitCode, summary, settings);
    case 'stack-overflow':
      return overflowVerdict(outcome);
    case 'panic':
      if (summary.allocationFailures.at(-1)?.consequence === 'unwound' && /^memory allocation/.test(outcome.message)) {
        const what = 'The failed allocation panics and unwinds here, but Rust 1.95 always aborts.';
        return failure(`Out of memory${onLine(outcome.range)}, unwinding (hypothetical)`, what, []);
      }
      return failure(`Panics${onLine(outcome.range)}`, `The message is “${outcome.message.split('\n')[0]}”.`, [
        'The stack unwound, and each frame dropped what it owned.',
      ]);
    case 'alloc-abort':
      return failure(
        `Out of memory: ${formatSize(outcome.size)} refused${onLine(outcome.range)}`,
        'The process aborts on the spot, and no destructor runs.',
        ['Only the `try_` functions, such as `try_reserve` and `Box::try_new`, let a program go on.'],
      );
    case 'abort':
      return failure(`Aborts${onLine(outcome.range)}`, asSentence(outcome.message), ['No further destructor runs.']);
    case 'ub':
      return undefinedVerdict(outcome, summary);
    case 'compile-error':
      if (source.trim() !== '') return compileErrorVerdict(outcome.problems);
      return {
        tone: 'neutral',
        headline: 'Nothing to run yet',
        summary: 'Type or paste some Rust, such as `let boxed = Box::new(5);`.',
        details: [],
      };
    case 'unsupported':
      return {
        tone: 'warning',
        headline: `Not supported${onLine(outcome.range)}`,
        summary: `Boxlens cannot run ${outcome.feature}, so this is no mistake of yours.`,
        details: [],
        playgroundUrl: playgroundUrl(
          source,
          settings.profile,
          summary.nightlyUses.length > 0 || /#!\[feature/.test(source),
        ),
      };
    case 'limit':
      return limitVerdict(outcome);
    case 'internal-error':
      return internalErrorVerdict(outcome.message);
  }
}

function failure(headline: string, summary: string, details: readonly string[]): Verdict {
  return { tone: 'failure', headline, summary, details };
}

function exitVerdict(exitCode: number, { totals, ignoredProblems }: RunSummary, settings: Settings): Verdict {
  const about = settings.profile === 'release' ? 'about ' : '';
  const leaked = `${formatSize(totals.leakedBytes)} leaked in ${plural(totals.leakedBlocks, 'block')}`;
  const figures = [
    `Peak stack ${about}${formatSize(totals.peakStack)} of ${formatSize(settings.stack)}`,
    `peak heap ${formatSize(totals.peakHeap)}`,
    `${about}${formatSize(totals.bytesCopied)} copied`,
    totals.leakedBytes > 0 ? leaked : 'nothing leaked',
  ];
  const summary = `${figures.join(', ')}.`;
  if (ignoredProblems.length > 0) {
    const details = ['The rule holds for every path and every caller, not only for what this run happened to do.'];
    return { tone: 'warning', headline: 'Nothing went wrong in this run', summary, details };
  }
  if (exitCode !== 0) return { tone: 'warning', headline: `Exits with code ${exitCode}`, summary, details: [] };
  return { tone: 'success', headline: 'Runs to the end', summary, details: [] };
}

function undefinedVerdict(outcome: OutcomeOf<'ub'>, { ignoredProblems }: RunSummary): Verdict {
  const summary = asSentence(outcome.message);
  if (ignoredProblems.length > 0) return failure(`Goes wrong${onLine(outcome.range)}, as rustc foresaw`, summary, []);
  return failure(`Undefined behaviour${onLine(outcome.range)}: ${UNDEFINED_NAMES[outcome.ubKind]}`, summary, [
    'A real build may crash, print nonsense, or seem to work.',
  ]);
}

function describeProblem(problem: Problem): string {
  return `${asSentence(problem.message).slice(0, -1)} (line ${problem.range.line}${problem.code ? `, ${problem.code}` : ''}).`;
}

function compileErrorVerdict([first, ...others]: readonly Problem[]): Verdict {
  const count = others.length > 0 ? plural(others.length + 1, 'error') : (first.code ?? 'an error');
  const headline = `Does not compile: ${count}${others.length > 0 ? ', the first' : ''}${onLine(first.range)}`;
  return failure(headline, asSentence(first.message), [
    ...first.related.map(({ range, message }) => `Line ${range.line}: ${message}.`),
    ...(first.help ? [asSentence(first.help)] : []),
    ...others.map(describeProblem),
  ]);
}

function limitVerdict(outcome: OutcomeOf<'limit'>): Verdict {
  if (outcome.isDeadlock) {
    return failure(
      `Deadlock${onLine(outcome.range)}`,
      'Every thread is waiting, and none is left to wake another.',
      [],
    );
  }
  return {
    tone: 'warning',
    headline: outcome.canContinue ? 'Still running' : 'Too much for Boxlens',
    summary: `The run stopped${onLine(outcome.range)} at the limit of ${outcome.limit}.`,
    details: outcome.canContinue ? ['It may be an endless loop, or only a long one.'] : [],
  };
}

function describeFailure({ size, range, consequence, dropped }: AllocationFailure): string {
  const request = `The request for ${formatSize(size)}${onLine(range)} was refused`;
  const drops =
    dropped.length > 0 ? `Dropped because of it: ${dropped.map(code).join(', ')}.` : 'No destructor ran for it.';
  switch (consequence) {
    case 'aborted':
      return `${request}, and the program aborted.`;
    case 'returned':
      return `${request}, and the program got the failure back as a value (\`Err\` or null). ${drops}`;
    case 'unwound':
      return `${request}, and the stack unwound. This is hypothetical: Rust 1.95 always aborts. ${drops}`;
  }
}
