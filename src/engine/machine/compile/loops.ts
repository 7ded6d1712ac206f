// Finds the blocks that can run many times in one call. Only there is it worth working to make code faster.
import { type BlockId, type Body, reversePostorder, successors } from '../../ir';

export function blocksInLoops({ blocks }: Body): ReadonlySet<BlockId> {
  const found = new Set<BlockId>();
  const targets = blocks.map(({ terminator, isCleanup }) => (isCleanup ? [] : successors(terminator)));
  const predecessors: BlockId[][] = blocks.map(() => []);
  const rank: number[] = [];
  const order = reversePostorder(blocks);
  for (const [position, block] of order.entries()) {
    rank[block] = position;
    for (const target of targets[block]) predecessors[target].push(block);
  }
  for (const header of order) {
    const pending = predecessors[header].filter((block) => rank[block] >= rank[header]);
    const body = new Set(pending.length > 0 ? [header] : []);
    for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
      if (body.has(block)) continue;
      body.add(block);
      pending.push(...predecessors[block]);
    }
    for (const block of body) found.add(block);
  }
  return found;
}
