// How each local of a body is used: the facts from which rustc decides whether it needs memory.
import { type Access, visitAccesses } from './accesses';
import { type BlockId, type Body, ENTRY_BLOCK, type LocalId, type Place, type Terminator } from './body';
import { reversePostorder } from './edges';

export interface Usage {
  /** How often the whole local is given a value. A parameter has one from the start. */
  writes: number;
  reads: number;
  /** Part of it is written, or it is dropped or borrowed in a way that allows writing. */
  isMutated: boolean;
  isBorrowed: boolean;
  isCallResult: boolean;
  /** The block in which its latest value becomes available. */
  definedIn: BlockId;
  /** It is read in a block other than that one. */
  crossesBlocks: boolean;
  lastReadIn: BlockId;
}

export function usagesOf(body: Body): Usage[] {
  const usages = body.locals.map(
    ({ role }): Usage => ({
      writes: role === 'parameter' ? 1 : 0,
      reads: 0,
      isMutated: false,
      isBorrowed: false,
      isCallResult: false,
      definedIn: ENTRY_BLOCK,
      crossesBlocks: false,
      lastReadIn: ENTRY_BLOCK,
    }),
  );
  let current = ENTRY_BLOCK;
  let returnsTo = ENTRY_BLOCK;
  const read = (local: LocalId): void => {
    usages[local].reads++;
    usages[local].lastReadIn = Math.max(usages[local].lastReadIn, current);
    usages[local].crossesBlocks ||= usages[local].definedIn !== current;
  };
  const record = ({ local, projections }: Place, access: Access): void => {
    let isBehindPointer = false;
    for (const projection of projections) {
      if (projection.kind === 'index') read(projection.local);
      isBehindPointer ||= projection.kind === 'deref';
    }
    const usage = usages[local];
    if (isBehindPointer || access === 'copy' || access === 'move' || access === 'inspect') {
      read(local);
    } else if ((access === 'write' || access === 'result') && projections.length === 0) {
      usage.writes++;
      usage.isCallResult ||= access === 'result';
      usage.definedIn = access === 'result' ? returnsTo : current;
    } else {
      usage.isMutated ||= access !== 'shared-borrow';
      usage.isBorrowed ||= access !== 'write' && access !== 'result';
    }
  };
  for (current of reversePostorder(body.blocks)) {
    const { statements, terminator } = body.blocks[current];
    returnsTo = resultBlock(terminator, current);
    for (const statement of statements) if (statement.kind !== 'inspect') visitAccesses(statement, record);
    visitAccesses(terminator, record);
  }
  return usages;
}

/** An overflow is found after the sum is made, and a call with a cleanup ends its block. A division is checked first. */
function resultBlock(terminator: Terminator, block: BlockId): BlockId {
  if (terminator.kind === 'call') return terminator.unwind === undefined ? (terminator.target ?? block) : block;
  if (terminator.kind !== 'checked-assign') return block;
  return ['add', 'sub', 'mul'].includes(terminator.value.operator) ? block : terminator.target;
}
