// Tidies a control-flow graph: skips empty blocks, joins straight runs and chained switches, and drops what is unreachable.
import { type Block, type BlockId, type Body, ENTRY_BLOCK, type Terminator } from './body';
import { retarget, reversePostorder, successors } from './edges';
import { samePlace } from './places';

/** The blocks of the result are in reverse postorder. */
export function simplify(body: Body): Body {
  const blocks = skipEmptyBlocks(body.blocks);
  const order = reversePostorder(blocks);
  const predecessorCounts = new Uint32Array(blocks.length);
  predecessorCounts[ENTRY_BLOCK] = 1;
  for (const block of order) for (const next of successors(blocks[block].terminator)) predecessorCounts[next]++;

  const isAbsorbed = new Uint8Array(blocks.length);
  const absorb = (block: BlockId, into: Block): boolean => {
    const { inlined, isCleanup } = blocks[block];
    if (predecessorCounts[block] !== 1 || inlined !== into.inlined || isCleanup !== into.isCleanup) return false;
    isAbsorbed[block] = 1;
    return true;
  };
  const newIds = new Uint32Array(blocks.length);
  const joined: Block[] = [];
  for (const block of order) {
    if (!isAbsorbed[block]) newIds[block] = joined.push(joinRun(blocks, blocks[block], absorb)) - 1;
  }
  const renumber = (block: BlockId): BlockId => newIds[block];
  return { ...body, blocks: joined.map((block) => withTerminator(block, retarget(block.terminator, renumber))) };
}

function withTerminator({ statements, isCleanup, inlined }: Block, terminator: Terminator): Block {
  return { statements, terminator, isCleanup, inlined };
}

function skipEmptyBlocks(blocks: readonly Block[]): Block[] {
  const destinations = new Int32Array(blocks.length).fill(-1);
  const follow = (start: BlockId): BlockId => {
    const passed: BlockId[] = [];
    let block = start;
    // A block is its own destination while it is being followed, which ends the walk round an empty loop.
    while (destinations[block] < 0) {
      destinations[block] = block;
      const { statements, terminator } = blocks[block];
      if (statements.length > 0 || terminator.kind !== 'goto') break;
      passed.push(block);
      block = terminator.target;
    }
    for (const skipped of passed) destinations[skipped] = destinations[block];
    return destinations[start];
  };
  const followUnwind = (start: BlockId | undefined): BlockId | undefined => {
    if (start === undefined) return undefined;
    const block = follow(start);
    return blocks[block].terminator.kind === 'resume' && blocks[block].statements.length === 0 ? undefined : block;
  };
  return blocks.map((block) => withTerminator(block, retarget(block.terminator, follow, followUnwind)));
}

type Absorb = (block: BlockId, into: Block) => boolean;

function joinRun(blocks: readonly Block[], first: Block, absorb: Absorb): Block {
  let { terminator } = first;
  const runs = [first.statements];
  while (terminator.kind === 'goto' && absorb(terminator.target, first)) {
    const next: Block = blocks[terminator.target];
    runs.push(next.statements);
    terminator = next.terminator;
  }
  if (terminator.kind === 'switch' || terminator.kind === 'switch-variant') {
    terminator = joinSwitches(blocks, terminator, (block) => absorb(block, first));
  }
  const statements = runs.length === 1 ? first.statements : runs.flat();
  return { statements, terminator, isCleanup: first.isCleanup, inlined: first.inlined };
}

type Switch = Extract<Terminator, { kind: 'switch' | 'switch-variant' }>;

/** A match tests its arms one after another. Tests of one place that follow each other become a single switch. */
function joinSwitches(blocks: readonly Block[], first: Switch, absorb: (block: BlockId) => boolean): Switch {
  const seen = new Set<bigint | number>(casesOf(first));
  const targets = [...first.targets];
  let { otherwise } = first;
  for (;;) {
    const { statements, terminator: next } = blocks[otherwise];
    if (statements.length > 0 || !testsSamePlace(first, next)) break;
    const cases = casesOf(next);
    if (cases.some((value) => seen.has(value)) || !absorb(otherwise)) break;
    for (const value of cases) seen.add(value);
    targets.push(...next.targets);
    otherwise = next.otherwise;
  }
  if (first.kind === 'switch') return { ...first, values: [...seen].map(BigInt), targets, otherwise };
  return { ...first, variants: [...seen].map(Number), targets, otherwise };
}

function casesOf(terminator: Switch): readonly (bigint | number)[] {
  return terminator.kind === 'switch' ? terminator.values : terminator.variants;
}

function testsSamePlace(first: Switch, second: Terminator): second is Switch {
  if (first.kind === 'switch-variant') return second.kind === 'switch-variant' && samePlace(first.place, second.place);
  if (second.kind !== 'switch' || first.operand.kind !== 'copy' || second.operand.kind !== 'copy') return false;
  return samePlace(first.operand.place, second.operand.place);
}
