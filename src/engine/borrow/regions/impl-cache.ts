// Remembers which impl a trait resolves to for concrete types. The library's answers last from run to run.
import type { Definition } from '../../resolve';
import { HAS_PARAMETER, selectImpl, type Ty, tupleTy } from '../../types';

type Selection = ReturnType<typeof selectImpl>;

const selections = new WeakMap<Definition, WeakMap<Ty, Selection>>();

/** `args` are the trait's, `Self` first, and may mention the parameters of `scope`. */
export function findImpl(trait: Definition, args: readonly Ty[], scope: Definition): Selection {
  if (trait.kind !== 'trait') return undefined;
  const key = tupleTy(args);
  if (key.flags & HAS_PARAMETER) return selectImpl({ trait, args }, scope);
  const known = selections.get(trait) ?? new WeakMap<Ty, Selection>();
  selections.set(trait, known);
  if (!known.has(key)) known.set(key, selectImpl({ trait, args }, scope));
  return known.get(key);
}
