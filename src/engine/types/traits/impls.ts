// Finds the impls that could apply to a type, by its outermost constructor.
import { libraryImpls } from '../../resolve';
import type { ImplDefinition, ImplIndex, TraitDefinition, TypeHead } from '../../resolve/definitions';
import type { Arena } from '../arena';
import { shallow } from '../fold';
import { INTEGER_NAMES } from '../intern';
import type { Ty } from '../ty';

export function headOf(selfTy: Ty): TypeHead | undefined {
  const ty = shallow(selfTy);
  switch (ty.kind) {
    case 'adt':
      return ty.definition;
    case 'dyn':
      return ty.shape.principal ?? ty.shape.autoTraits[0];
    case 'int':
    case 'float':
      return ty.name;
    case 'bool':
    case 'char':
    case 'str':
    case 'never':
    case 'slice':
    case 'array':
    case 'tuple':
      return ty.kind;
    case 'ref':
      return 'reference';
    case 'ptr':
      return 'pointer';
    case 'fn-ptr':
      return 'function';
    default:
      return undefined;
  }
}

/** With a `member`, the library may leave out impls that cannot have one of that name. */
export function inherentImpls(arena: Arena, ty: Ty, member?: string): readonly ImplDefinition[] {
  const head = headOf(ty);
  if (!head) return [];
  return (typeof head !== 'string' && head.isUser ? arena.crate?.impls : libraryImpls)?.inherent(head, member) ?? [];
}

function implsByHead(
  arena: Arena,
  trait: TraitDefinition,
  head: TypeHead | undefined,
  referent?: TypeHead,
): readonly ImplDefinition[] {
  const lookUp = (index: ImplIndex): readonly ImplDefinition[] =>
    head ? index.ofTrait(trait, head, referent) : index.blanket(trait);
  const users = arena.crate ? lookUp(arena.crate.impls) : [];
  if (trait.isUser) return users;
  return users.length === 0 ? lookUp(libraryImpls) : [...users, ...lookUp(libraryImpls)];
}

/**
 * The impls of `trait` that could be for `selfTy` and that pass `test`. For a number whose type is not yet known, the
 * search stops at two: that already means "ambiguous", and it spares loading the impls of every other number.
 */
export function findImpls(
  arena: Arena,
  trait: TraitDefinition,
  selfTy: Ty,
  test: (impl: ImplDefinition) => boolean,
): ImplDefinition[] {
  const ty = shallow(selfTy);
  const inner = ty.kind === 'ref' ? shallow(ty.pointee) : ty;
  const lookUp = (head: TypeHead | undefined): readonly ImplDefinition[] =>
    ty.kind === 'ref' ? implsByHead(arena, trait, 'reference', head) : implsByHead(arena, trait, head);
  if (inner.kind !== 'variable') return lookUp(headOf(inner)).filter(test);
  const general = lookUp(undefined);
  const found = general.filter(test);
  const seen = new Set(general);
  // Only the operator traits have impls for references to numbers that the impl for `&T` does not stand for.
  if (inner.family === 'any' && found.length > 0) return found;
  const wanted = found.length + 2;
  for (const head of inner.family === 'float' ? (['f64', 'f32'] as const) : INTEGER_NAMES) {
    for (const impl of lookUp(head)) {
      if (!seen.has(impl) && test(impl)) found.push(impl);
      seen.add(impl);
    }
    if (found.length >= wanted) break;
  }
  return found;
}
