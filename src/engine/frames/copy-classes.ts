// The copies that even a debug build does not make: rustc merges locals that are written once and are copies of each other.
import { type Body, isWholeLocal, type LocalId, RETURN_LOCAL, reversePostorder, type Statement, usagesOf } from '../ir';
import type { Ty } from '../types';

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
      const copy = wholeCopy(statement);
      if (!copy?.every(isConstant)) continue;
      const [target, source] = copy;
      if (usages[target].isBorrowed) continue;
      if (target !== RETURN_LOCAL) heads[target] = heads[source];
      else if (body.locals[heads[source]].role !== 'parameter') returned = heads[source];
    }
  }
  return heads.map((head) => (head === returned ? RETURN_LOCAL : head));
}

/** The real library is optimized before it is shipped, so it also builds a result in place when it has several returns. */
export function libraryClasses(body: Body): LocalId[] {
  const usages = usagesOf(body);
  const heads = copyClasses(body, () => true);
  const returned = new Set<LocalId>();
  for (const { statements } of body.blocks) {
    for (const statement of statements) {
      const [target, source] = wholeCopy(statement) ?? [];
      if (target === RETURN_LOCAL && source !== undefined) returned.add(heads[source]);
    }
  }
  const isBuiltInPlace = (local: LocalId): boolean =>
    returned.has(local) &&
    body.locals[local].role !== 'parameter' &&
    !usages[local].isBorrowed &&
    usages[local].writes === 1;
  return heads.map((head) => (isBuiltInPlace(head) ? RETURN_LOCAL : head));
}

function wholeCopy(statement: Statement): [target: LocalId, source: LocalId] | undefined {
  if (statement.kind !== 'assign' || statement.value.kind !== 'use' || statement.value.operand.kind === 'constant')
    return undefined;
  const source = statement.value.operand.place;
  return isWholeLocal(statement.place) && isWholeLocal(source) ? [statement.place.local, source.local] : undefined;
}
