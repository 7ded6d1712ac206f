// Finds the locals that a raw pointer may have filled with bytes that are no value of their type.
import { type Body, type LocalId, visitAccesses } from '../../ir';

/** Those that are borrowed mutably, in a function that handles raw pointers at all. */
export function exposedLocals({ locals, blocks }: Body): ReadonlySet<LocalId> {
  const exposed = new Set<LocalId>();
  if (!locals.some(({ ty }) => ty.kind === 'ptr')) return exposed;
  for (const statement of blocks.flatMap((block) => block.statements)) {
    visitAccesses(statement, ({ local, projections }, access) => {
      const isBorrow = access === 'mutable-borrow' || access === 'raw-borrow';
      if (isBorrow && !projections.some(({ kind }) => kind === 'deref')) exposed.add(local);
    });
  }
  return exposed;
}
