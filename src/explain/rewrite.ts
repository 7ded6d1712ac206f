// Finds a rewrite of the user's program that needs less stack, and proves it by running it.
import { code } from '../common/prose';
import { formatSize } from '../common/sizes';
import type { BoxingSite, Run, RunSummary, Task } from '../engine';
import { Rewriter, type Style } from './in-place';
import type { Rewrite } from './model';
import { SourceText } from './source-edits';
import { givenRoom, hasFinished, trial } from './trial';

/** In a program that runs, a temporary is worth a rewrite from this size on. */
const WORTHWHILE_BYTES = 64 * 1024;

/** The plainest code first. Which of them compiles is for the engine to say. */
const STYLES: readonly Style[] = (['unwrap', 'unreachable', 'in-place'] as const).flatMap((arrays) =>
  [false, true].map((keepsConstructors) => ({ arrays, keepsConstructors })),
);

export function* findRewrite(run: Run): Task<Rewrite | undefined> {
  const summary = run.summary();
  const hasOverflowed = summary.outcome.kind === 'stack-overflow';
  const hasLargeFrames = hasFinished(summary) && summary.totals.peakStack >= WORTHWHILE_BYTES;
  if (!(hasOverflowed || hasLargeFrames) || summary.ignoredProblems.length > 0) return undefined;
  const sites = run.boxingSites().filter(({ value }) => hasOverflowed || value.size >= WORTHWHILE_BYTES);
  if (sites.length === 0) return undefined;
  const original = yield* givenRoom(run);
  if (!hasFinished(original)) return undefined;

  const tried = new Set<string>();
  for (const style of STYLES) {
    const rewriter = new Rewriter(new SourceText(run.source), style);
    const source = rewriter.rewrite(sites);
    if (tried.has(source)) continue;
    tried.add(source);
    const result = yield* trial(source, run.settings);
    // Finishing where the original overflowed is proof of less stack, on whichever thread that was.
    const usesLess = hasOverflowed || result.totals.peakStack + WORTHWHILE_BYTES / 2 < original.totals.peakStack;
    if (usesLess && behavesAlike(original, result)) return describe(source, sites, rewriter.usesUnsafe, result);
  }
  return undefined;
}

function behavesAlike(original: RunSummary, result: RunSummary): boolean {
  const ending = ({ outcome }: RunSummary): string | number | undefined => {
    if (outcome.kind === 'panic') return outcome.message;
    return outcome.kind === 'exit' ? outcome.exitCode : undefined;
  };
  const leaksNoMore = result.totals.leakedBytes <= original.totals.leakedBytes;
  return hasFinished(result) && ending(result) === ending(original) && result.stdout === original.stdout && leaksNoMore;
}

function describe(source: string, sites: readonly BoxingSite[], usesUnsafe: boolean, { totals }: RunSummary): Rewrite {
  const how = usesUnsafe
    ? 'The block is allocated first, and each part is written straight into it.'
    : '`vec!` fills its block on the heap, and `try_into` turns that into a box without a copy.';
  return {
    title: usesUnsafe
      ? `Build the ${code(sites[0].value.typeName)} in place with \`new_uninit\``
      : 'Build the array on the heap with `vec!`',
    explanation: `${how} It prints the same, and its stack peaks at ${formatSize(totals.peakStack)}.`,
    source,
    lines: [...new Set(sites.map(({ range }) => range.line))],
    totals,
  };
}
