// Puts blocks in the order of the program's text, so that "between two steps" means something.
import { type BlockId, type Body, reversePostorder, successors } from '../../ir';

/** A reverse postorder in which the body of a loop comes before what follows the loop. */
export function programOrder({ blocks }: Body): BlockId[] {
  const depths = loopDepths(blocks);
  return reversePostorder(blocks, (terminator) =>
    successors(terminator).sort((first, second) => depths[second] - depths[first]),
  );
}

/** The blocks are already in some reverse postorder, so an edge to an earlier block closes a loop. */
function loopDepths(blocks: Body['blocks']): Uint32Array {
  const predecessors = blocks.map((): BlockId[] => []);
  for (const [block, { terminator }] of blocks.entries())
    for (const next of successors(terminator)) predecessors[next].push(block);
  const depths = new Uint32Array(blocks.length);
  for (const [head, sources] of predecessors.entries()) {
    const members = new Set(sources.filter((source) => source >= head));
    for (const member of members) {
      depths[member]++;
      if (member !== head) for (const predecessor of predecessors[member]) members.add(predecessor);
    }
  }
  return depths;
}
