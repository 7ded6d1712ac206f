// What to do about a run: a checked rewrite where there is one, and otherwise advice that fits the cause.
import { code } from '../common/prose';
import type { Settings } from '../common/settings';
import { formatSize } from '../common/sizes';
import type { LargeSlot, Overflow, Run, RunSummary, Task } from '../engine';
import type { Advice } from './model';
import { findRewrite } from './rewrite';
import { givenRoom, hasFinished, trial } from './trial';

const LARGEST_SENSIBLE_STACK = 2 ** 30;

export function* advise(run: Run): Task<Advice> {
  const { outcome } = run.summary();
  const rewrite = yield* findRewrite(run);
  if (outcome.kind !== 'stack-overflow') return { rewrite, tips: [] };
  const roomy = yield* givenRoom(run);
  const tips = rewrite ? [] : tipsFor(outcome, roomy);
  if (run.settings.profile === 'debug' && hasFinished(roomy)) {
    const release = yield* trial(run.source, { ...run.settings, profile: 'release' });
    if (hasFinished(release))
      tips.push('A release build probably fits, but Rust does not promise that, and tests run in debug.');
  }
  return { rewrite, tips, roomySettings: outcome.isMainThread ? roomySettings(run.settings, roomy) : undefined };
}

function roomFor(bytes: number): number {
  return 2 ** Math.ceil(Math.log2(bytes * 1.02));
}

function roomySettings(settings: Settings, { outcome, totals }: RunSummary): Settings | undefined {
  const getsThrough = outcome.kind !== 'stack-overflow' && outcome.kind !== 'limit';
  return getsThrough ? { ...settings, stack: roomFor(totals.peakStack) } : undefined;
}

function tipsFor(overflow: Overflow, roomy: RunSummary): string[] {
  const { recursion, slots, isMainThread, needed } = overflow;
  if (recursion?.isDrop) {
    return [
      `Drop iteratively: give ${code(recursion.functionName)} a \`Drop\` that \`take\`s the next link in a loop, so that each is dropped alone.`,
    ];
  }
  if (recursion && roomy.outcome.kind === 'limit') {
    return [
      `Given all the stack it wants, it is still calling itself millions of times later. Check that ${code(recursion.functionName)} has a base case, and reaches it.`,
    ];
  }
  const size = formatSize(roomFor(Math.max(needed, isMainThread ? roomy.totals.peakStack : 0)));
  const largerStack = isMainThread
    ? `Or run the work on a thread with a larger stack, ${size} or more: \`thread::Builder::new().stack_size(…)\`.`
    : `Or give the thread a larger stack, ${size} or more: \`thread::Builder::new().stack_size(…)\`.`;
  if (recursion) return ['Turn the recursion into a loop, with a `Vec` for the work that is still to do.', largerStack];
  const culprits = slots.filter((slot) => slot.size * 4 >= slots[0].size);
  return [...new Set(culprits.map(slotTip))].slice(0, 2).concat(needed < LARGEST_SENSIBLE_STACK ? largerStack : []);
}

function slotTip({ role, typeName, label, shape }: LargeSlot): string {
  if (role === 'library-copy') {
    return 'The standard library copies a value that it is given, in a debug build. Write each part through a raw pointer from `new_uninit` instead.';
  }
  if (shape.origin === 'constant')
    return `Make ${code(label)} a \`static\`: a \`const\` is copied to the stack at every use.`;
  if (shape.origin === 'argument-copy' || role === 'argument')
    return `Pass ${code(label)} by reference: passing it by value copies all of it.`;
  if (shape.largestPart === undefined)
    return `Build the ${code(typeName)} on the heap: \`vec![x; N]\` fills its block there, and never touches the stack.`;
  const [part, owner] = [code(shape.largestPart.name), code(shape.largestPart.owner)];
  return shape.largestPart.isVariant
    ? `Box the data of the ${part} variant: every ${owner} is as large as its largest variant.`
    : `Box the ${part} field of ${owner}, and fill it with \`vec!\`, so that moving one moves only a pointer.`;
}
