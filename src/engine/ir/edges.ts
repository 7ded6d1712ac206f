// The edges of the control-flow graph.
import { type Block, type BlockId, ENTRY_BLOCK, type Terminator } from './body';

/** Every block that can follow, the unwind edge included. */
export function successors(terminator: Terminator): BlockId[] {
  switch (terminator.kind) {
    case 'goto':
      return [terminator.target];
    case 'if':
      return [terminator.whenTrue, terminator.whenFalse];
    case 'switch':
    case 'switch-variant':
      return [...terminator.targets, terminator.otherwise];
    case 'call':
    case 'drop':
    case 'checked-assign':
    case 'bounds-check': {
      const { target, unwind } = terminator;
      if (target === undefined) return unwind === undefined ? [] : [unwind];
      return unwind === undefined ? [target] : [target, unwind];
    }
    case 'return':
    case 'resume':
    case 'unreachable':
      return [];
  }
}

export function retarget(
  terminator: Terminator,
  map: (block: BlockId) => BlockId,
  mapUnwind: (block: BlockId | undefined) => BlockId | undefined = (block) =>
    block === undefined ? block : map(block),
): Terminator {
  switch (terminator.kind) {
    case 'goto':
      return { kind: 'goto', target: map(terminator.target), span: terminator.span };
    case 'if':
      return { ...terminator, whenTrue: map(terminator.whenTrue), whenFalse: map(terminator.whenFalse) };
    case 'switch':
    case 'switch-variant':
      return { ...terminator, targets: terminator.targets.map(map), otherwise: map(terminator.otherwise) };
    case 'call': {
      const target = terminator.target === undefined ? undefined : map(terminator.target);
      return { ...terminator, target, unwind: mapUnwind(terminator.unwind) };
    }
    case 'drop':
    case 'checked-assign':
    case 'bounds-check':
      return { ...terminator, target: map(terminator.target), unwind: mapUnwind(terminator.unwind) };
    case 'return':
    case 'resume':
    case 'unreachable':
      return terminator;
  }
}

/** The reachable blocks, each before its successors except along a loop's back edge. Ties go to the edge listed first. */
export function reversePostorder(blocks: readonly Pick<Block, 'terminator'>[], edgesOf = successors): BlockId[] {
  const order: BlockId[] = [];
  const isSeen = new Uint8Array(blocks.length);
  const path = [{ block: ENTRY_BLOCK, pending: edgesOf(blocks[ENTRY_BLOCK].terminator) }];
  isSeen[ENTRY_BLOCK] = 1;
  while (path.length > 0) {
    const { block, pending } = path[path.length - 1];
    const next = pending.pop();
    if (next === undefined) {
      order.push(block);
      path.pop();
    } else if (!isSeen[next]) {
      isSeen[next] = 1;
      path.push({ block: next, pending: edgesOf(blocks[next].terminator) });
    }
  }
  return order.reverse();
}
