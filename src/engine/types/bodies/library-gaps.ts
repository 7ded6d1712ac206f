// Tells the user's mistakes from gaps in our library: what real std has and ours lacks is unsupported, not wrong.
import { isRealStdType, realStdHasImpl, realStdHasMember } from '../../resolve';
import type { TraitDefinition, TypeHead } from '../../resolve/definitions';
import { UnsupportedError } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import type { Identifier } from '../../syntax/ast';
import { LIBRARY_ARENA } from '../arena';
import { findPart } from '../fold';
import { implementedTrait, typeOf } from '../items/lowering';
import { isLibraryAdt, knownTrait, knownTraitName } from '../known';
import { traitName, typeName } from '../names';
import { closureKindOfTrait } from '../traits/builtin';
import { failureChain, traitReferenceOf } from '../traits/failures';
import { findImpls, headOf } from '../traits/impls';
import { implementsGoal, type Solver } from '../traits/solver';
import type { Predicate, TraitReference, Ty } from '../ty';

function libraryHead(ty: Ty): TypeHead | undefined {
  const head = headOf(ty);
  return typeof head === 'object' && head.isUser ? undefined : head;
}

/** A type of a bundled crate, or one that real std has under another name: nothing says what it should have. */
function isUnindexed(head: TypeHead): boolean {
  if (typeof head === 'string' || head.kind === 'trait') return false;
  return !['core', 'alloc', 'std'].includes(head.crate.name) || !isRealStdType(head);
}

/** For a goal that fails. */
export function refuseMissingImpl(solver: Solver, goal: Predicate, span: Span): void {
  const gap = solver.unifier.probe(() => {
    const failing = failureChain(solver, goal).filter(({ kind }) => kind === 'trait');
    const reference = failing.map(traitReferenceOf).findLast((candidate) => candidate && isMissingImpl(candidate));
    return reference && `\`impl ${traitName(reference)} for ${typeName(reference.args[0])}\``;
  });
  if (gap) throw new UnsupportedError(gap, span);
}

/** The index knows types only by their heads, so it cannot tell `Box<CStr>` from the boxes that we do convert. */
function isCStringConversion({ trait, args }: TraitReference): boolean {
  const isCString = (ty: Ty): boolean => isLibraryAdt(ty, 'CStr') || isLibraryAdt(ty, 'CString');
  return ['From', 'Clone', 'Default'].includes(trait.name) && args.some((ty) => findPart(ty, isCString));
}

function isMissingImpl({ trait, args }: TraitReference): boolean {
  const [selfTy] = args;
  const head = libraryHead(selfTy);
  const isStructural =
    trait.item.isAuto || closureKindOfTrait(trait) || ['Sized', 'Copy'].includes(knownTraitName(trait) ?? '');
  if (!head || trait.isUser || isStructural || head === 'reference' || head === 'tuple') return false;
  if (isCStringConversion({ trait, args })) return true;
  const ours = findImpls(LIBRARY_ARENA, trait, selfTy, (impl) => typeOf(impl).kind !== 'param');
  const argument = args.length > 1 ? headOf(args[1]) : undefined;
  if (ours.length === 0 && (isUnindexed(head) || ((!argument || argument === head) && realStdHasImpl(trait, head))))
    return true;
  if (!argument || !realStdHasImpl(trait, head, argument)) return false;
  return !ours.some((impl) => headOf(implementedTrait(impl)?.args[1] ?? selfTy) === argument);
}

/** For a name that was not found on `ty`. `inScope` are the traits in scope that have such a member. */
export function refuseMissingMember(
  solver: Solver,
  ty: Ty,
  name: Identifier,
  inScope: readonly TraitDefinition[],
): void {
  for (const trait of inScope) refuseMissingImpl(solver, implementsGoal(trait, ty), name.span);
  const head = libraryHead(ty);
  const iterator = knownTrait('Iterator');
  const isIteratorMethod =
    !inScope.includes(iterator) &&
    realStdHasMember(iterator, name.name) &&
    solver.evaluate([implementsGoal(iterator, ty)]) === 'yes';
  // Where we have the trait and the impl, only the impl's bounds can be what is not met.
  const isExplained =
    head &&
    inScope.some(
      (trait) =>
        !trait.isUser && findImpls(LIBRARY_ARENA, trait, ty, (impl) => typeOf(impl).kind !== 'param').length > 0,
    );
  if (isIteratorMethod || (head && !isExplained && (isUnindexed(head) || realStdHasMember(head, name.name)))) {
    throw new UnsupportedError(`\`${name.name}\` on \`${typeName(ty)}\``, name.span);
  }
}
