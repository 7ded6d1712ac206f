// How each local of a body is used: the facts from which rustc decides whether it needs memory.
import {
  type Access,
  type BlockId,
  type Body,
  ENTRY_BLOCK,
  type LocalId,
  type Place,
  reversePostorder,
  visitAccesses,
} from '../ir';

export interface Usage {
  /** How often the whole local is given a value. A parameter has one from the start. */
  writes: number;
  reads: number;
  /** Part of it is written, or it is dropped or borrowed in a way that allows writing. */
  isMutated: boolean;
  isBorrowed: boolean;
  /** The block in which its latest value becomes available. */
  definedIn: BlockId;
  /** It is read in a block other than that one. */
  crossesBlocks: boolean;
}

export function usagesOf(body: Body): Usage[] {
  const usages = body.locals.map(
    ({ role }): Usage => ({
      writes: role === 'parameter' ? 1 : 0,
      reads: 0,
      isMutated: false,
      isBorrowed: false,
      definedIn: ENTRY_BLOCK,
      crossesBlocks: false,
    }),
  );
  let current = ENTRY_BLOCK;
  let returnsTo = ENTRY_BLOCK;
  const read = (local: LocalId): void => {
    usages[local].reads++;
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
      usage.definedIn = access === 'result' ? returnsTo : current;
    } else {
      usage.isMutated ||= access !== 'shared-borrow';
      usage.isBorrowed ||= access !== 'write' && access !== 'result';
    }
  };
  for (current of reversePostorder(body.blocks)) {
    const { statements, terminator } = body.blocks[current];
    // The result of checked arithmetic, or of a call with a cleanup, is computed before the branch that ends its block.
    returnsTo =
      terminator.kind === 'call' && terminator.unwind === undefined ? (terminator.target ?? current) : current;
    for (const statement of statements) if (statement.kind !== 'inspect') visitAccesses(statement, record);
    visitAccesses(terminator, record);
  }
  return usages;
}

export function isUsed({ writes, reads, isMutated, isBorrowed }: Usage): boolean {
  return writes > 0 || reads > 0 || isMutated || isBorrowed;
}
