// The copies that even a debug build does not make: rustc merges locals that are written once and are copies of each other.
import { type Body, isWholeLocal, type LocalId, RETURN_LOCAL, reversePostorder } from '../ir';
import type { Ty } from '../types';
import { usagesOf } from './usage';

/** For each local, the one whose slot it uses: itself, unless it is merged. */
export function copyClasses(body: Body, isFreeze: (ty: Ty) => boolean): LocalId[] {
  const usages = usagesOf(body);
  const isConstant = (local: LocalId): boolean => {
    const { writes, isMutated, isBorrowed } = usages[local];
    return writes === 1 && !isMutated && (!isBorrowed || isFreeze(body.locals[local].ty));
  };
  const heads = body.locals.map((_, local) => local);
  let returned: LocalId | undefined;
  for (const block of reversePostorder(body.blocks)) {
    for (const statement of body.blocks[block].statements) {
      if (statement.kind !== 'assign' || statement.value.kind !== 'use' || statement.value.operand.kind === 'constant')
        continue;
      const target = statement.place;
      const source = statement.value.operand.place;
      if (!isWholeLocal(target) || !isWholeLocal(source) || !isConstant(target.local) || !isConstant(source.local))
        continue;
      if (usages[target.local].isBorrowed) continue;
      if (target.local !== RETURN_LOCAL) heads[target.local] = heads[source.local];
      else if (body.locals[heads[source.local]].role !== 'parameter') returned = heads[source.local];
    }
  }
  return heads.map((head) => (head === returned ? RETURN_LOCAL : head));
}
