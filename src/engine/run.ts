// One run of one program, from source to outcome. Nothing that the program does makes it throw.
import type { Settings } from '../common/settings';
import { formatCount } from '../common/sizes';
import { type Compilation, compile } from './compile';
import { type BoxingSite, boxingSites } from './queries/boxing-sites';
import { editorHints } from './queries/hints';
import { CompileError, LimitError, UnsupportedError } from './source/diagnostic';
import { SourceFile } from './source/span';
import { finish, type Task } from './task';
import { outcomeOf } from './trace/ending';
import { largestSlots, tallyFrames } from './trace/large-slots';
import type { AllocatorCall, EditorHints, Outcome, RunSummary } from './trace/outcome';
import { problemOf, writtenRange } from './trace/ranges';
import { Recording } from './trace/recording/recording';
import { largestNotes } from './trace/steps/optimizer-notes';
import { Trace } from './trace/trace';

/** Instructions that one `proceed` may take: a few seconds' worth. */
const WORK_LIMIT = 200_000_000;

const NO_TOTALS = { peakStack: 0, peakHeap: 0, bytesCopied: 0, allocations: 0, leakedBytes: 0, leakedBlocks: 0 };

export class Run {
  /** Set once the program has started. */
  trace: Trace | undefined;
  private compilation: Compilation | undefined;
  private recording: Recording | undefined;
  /** Set when something other than the machine ended the run. */
  private failure: Outcome | undefined;
  private workAllowed = 0;
  /** Kept, since summing up a deep stack takes a walk over all of it. */
  private summarized: RunSummary | undefined;

  constructor(
    readonly source: string,
    readonly settings: Settings,
  ) {}

  get stepCount(): number {
    return this.recording?.stepCount ?? 0;
  }

  /** The machine's instructions so far. */
  get work(): number {
    return this.recording?.work ?? 0;
  }

  /** Runs to the end, or until `work` more instructions are spent. Called again, it goes on from there. */
  *proceed(work: number = WORK_LIMIT): Task<void> {
    this.workAllowed = this.work + work;
    try {
      if (!this.compilation && !this.failure) this.start();
      const { recording } = this;
      while (recording && !recording.outcome && !this.failure && recording.work < this.workAllowed) {
        recording.advance();
        yield;
      }
    } catch (error) {
      this.failure = outcomeOfError(error);
    }
    this.summarized = undefined;
  }

  summary(): RunSummary {
    this.summarized ??= this.summarize();
    return this.summarized;
  }

  private summarize(): RunSummary {
    const { recording, compilation } = this;
    const nightlyUses = (compilation?.checked?.unstableUses ?? []).flatMap(({ feature, span }) => {
      const range = writtenRange(span);
      return range ? [{ feature, range }] : [];
    });
    if (!recording || this.failure?.kind === 'compile-error') {
      const outcome = this.failure ?? { kind: 'internal-error', message: 'the run has not started' };
      const nothing = {
        stdout: '',
        stderr: '',
        stepCount: 0,
        largestSlots: [],
        allocationFailures: [],
        ignoredProblems: [],
        optimizerNotes: [],
      };
      return { outcome, totals: NO_TOTALS, ...nothing, nightlyUses };
    }
    recording.returnToFrontier();
    const { machine } = recording;
    const outcome =
      this.failure ?? (recording.outcome ? outcomeOf(recording, recording.outcome) : this.workLimit(recording));
    const { peakStack, peakHeap, bytesCopied, allocations, liveHeap, liveBlocks } = machine.counters;
    const deepest = tallyFrames(machine.peakFrame);
    const unfit = recording.outcome?.kind === 'stack-overflow' ? [recording.outcome.plan] : [];
    const hasExited = outcome.kind === 'exit' || outcome.kind === 'panic';
    const leaks = hasExited ? { leakedBytes: liveHeap, leakedBlocks: liveBlocks } : NO_TOTALS;
    return {
      outcome,
      totals: { ...leaks, peakStack, peakHeap, bytesCopied, allocations },
      stdout: machine.stdout,
      stderr: machine.stderr,
      stepCount: recording.stepCount,
      largestSlots: outcome.kind === 'stack-overflow' ? outcome.slots : largestSlots(deepest),
      optimizerNotes: largestNotes([...unfit, ...deepest.map(({ plan }) => plan)]),
      allocationFailures: recording.failures.list(outcome.kind === 'alloc-abort'),
      ignoredProblems: compilation?.errors.map(problemOf) ?? [],
      nightlyUses,
    };
  }

  allocatorCalls(): readonly AllocatorCall[] {
    this.recording?.returnToFrontier();
    return this.recording?.machine.allocatorCalls ?? [];
  }

  hints(): EditorHints {
    const { crate, checked, isRunnable = false } = this.compilation ?? {};
    return crate && checked
      ? editorHints(crate, checked, isRunnable ? this.settings.profile : undefined)
      : { hovers: [], sizes: [] };
  }

  /** Where the program builds a large value only to move it into a box. */
  boxingSites(): BoxingSite[] {
    return this.recording && this.compilation?.checked ? boxingSites(this.compilation.checked) : [];
  }

  private start(): void {
    const file = new SourceFile('main.rs', this.source, true);
    this.compilation = compile(file, this.settings);
    const { crate, errors, isRunnable } = this.compilation;
    if (!crate.main || (errors.length > 0 && !(isRunnable && this.settings.runAnyway))) {
      this.failure = { kind: 'compile-error', problems: errors.map(problemOf), canRunAnyway: isRunnable };
      return;
    }
    const program = { main: crate.main, globalAllocator: crate.globalAllocator };
    this.recording = new Recording(program, file, this.settings, errors.length > 0);
    this.trace = new Trace(this.recording);
  }

  private workLimit({ machine }: Recording): Outcome {
    const limit = `${formatCount(Math.round(this.workAllowed / 1e6))} million instructions`;
    return { kind: 'limit', limit, isDeadlock: false, canContinue: true, range: writtenRange(machine.userSpan()) };
  }
}

/** Runs a program to its end, or to the work limit. */
export function runProgram(source: string, settings: Settings): Run {
  const run = new Run(source, settings);
  finish(run.proceed());
  return run;
}

function outcomeOfError(error: unknown): Outcome {
  const limit = { kind: 'limit', isDeadlock: false, canContinue: false } as const;
  if (error instanceof CompileError)
    return { kind: 'compile-error', problems: [problemOf(error.diagnostic)], canRunAnyway: false };
  if (error instanceof UnsupportedError)
    return { kind: 'unsupported', feature: error.feature, range: writtenRange(error.span) };
  if (error instanceof LimitError) return { ...limit, limit: error.limit, range: writtenRange(error.span) };
  if (!(error instanceof Error)) return { kind: 'internal-error', message: String(error) };
  // The phases bound their own recursion, but a host may give them less stack than they count on.
  if (/call stack size|too much recursion/.test(error.message)) return { ...limit, limit: 'how deeply code can nest' };
  return { kind: 'internal-error', message: error.message, stack: error.stack };
}
