// Finds which method or associated item a name means, in rustc's order.
import { isVisibleFrom, traitsInScope } from '../../resolve';
import type { Definition, ImplDefinition, MemberDefinition, TraitDefinition } from '../../resolve/definitions';
import type { Identifier } from '../../syntax/ast';
import { isUnknown, substitute } from '../fold';
import { pointerTy, referenceTy, sliceTy } from '../intern';
import { genericsOf, traitAncestry } from '../items/generics';
import { typeOf } from '../items/lowering';
import { predicatesOf } from '../items/predicates';
import { signatureOf } from '../items/signatures';
import { unstableFeature } from '../items/stability';
import { findValueMember } from '../known';
import { inherentImpls } from '../traits/impls';
import { freshArguments } from '../traits/solver';
import { mayInstantiate } from '../traits/unifier';
import type { Predicate, Ty } from '../ty';
import { autoderef } from './autoderef';
import type { BodyContext } from './context';

export interface Candidate {
  readonly member: MemberDefinition;
  readonly container: ImplDefinition | TraitDefinition;
  /** For a trait that a parameter's bounds or a trait object bring along, that parameter or object. */
  readonly selfTy?: Ty;
}

export type ReceiverAdjustment = 'none' | 'borrow' | 'borrow-mut' | 'const-pointer';

export interface MethodPick {
  /** More than one is an ambiguity. */
  readonly candidates: readonly Candidate[];
  /** The receiver's type, and each that it is dereferenced to. */
  readonly steps: readonly Ty[];
  /** The last step is an array, which is borrowed as a slice. */
  readonly isUnsized: boolean;
  readonly adjustment: ReceiverAdjustment;
}

/** Unknowns for the parameters of `item`, which is the candidate's container or its member. */
export function candidateArguments({ selfTy }: Candidate, item: Definition): Ty[] {
  const args = freshArguments(item);
  if (selfTy) args[0] = selfTy;
  return args;
}

export function isMethod(member: MemberDefinition): boolean {
  return member.kind === 'function' && member.item.hasSelf;
}

function candidatesIn(
  containers: readonly (ImplDefinition | TraitDefinition)[],
  name: string,
  selfTy?: Ty,
): Candidate[] {
  const candidates: Candidate[] = [];
  for (const container of containers) {
    const member = findValueMember(container, name);
    if (member) candidates.push({ member, container, selfTy });
  }
  return candidates;
}

/** Those of the type's own impls, and of the traits that it has without their being in scope. */
export function inherentCandidates(body: BodyContext, ty: Ty, name: string): Candidate[] {
  const { arena, assumptions } = body.inference.solver.environment;
  if (ty.kind === 'param') {
    const traits = assumptions.flatMap((bound) =>
      bound.kind === 'trait' && bound.args[0] === ty ? [bound.trait] : [],
    );
    return candidatesIn([...new Set(traits)], name, ty);
  }
  const own = candidatesIn(inherentImpls(arena, ty, name), name);
  return ty.kind === 'dyn' && ty.shape.principal
    ? [...own, ...candidatesIn(traitAncestry(ty.shape.principal), name, ty)]
    : own;
}

/** Whether `declared`, a type in terms of the candidate's parameters, can be `actual` with the container's bounds met. */
function applies(body: BodyContext, candidate: Candidate, declared: Ty, actual: Ty): boolean {
  if (!mayInstantiate(declared, actual)) return false;
  const { solver } = body.inference;
  return solver.unifier.probe(() => {
    const args = candidateArguments(candidate, candidate.member);
    const goals: Predicate[] = [];
    if (!solver.unifier.unify(solver.normalize(substitute(declared, args), goals), actual)) return false;
    const { container } = candidate;
    solver.instantiatePredicates(
      container.kind === 'trait' ? predicatesOf(container).slice(0, 1) : predicatesOf(container),
      args,
      goals,
    );
    return solver.solve(goals) !== 'no';
  });
}

export function declaredSelf({ container }: Candidate): Ty {
  return container.kind === 'impl' ? typeOf(container) : genericsOf(container).identity[0];
}

/** The first group that has a match gives its matches. */
function firstMatches(groups: readonly (readonly Candidate[])[], test: (candidate: Candidate) => boolean): Candidate[] {
  for (const group of groups) {
    const matches = group.filter(test);
    if (matches.length > 0) return matches;
  }
  return [];
}

/** Inherent before extension, and nightly items only if nothing else fits: as on a stable compiler, they shadow nothing. */
function rankCandidates(
  body: BodyContext,
  types: readonly Ty[],
  name: Identifier,
  keep: (candidate: Candidate) => boolean,
): Candidate[][][] {
  const inherent = types.flatMap((ty) => inherentCandidates(body, ty, name.name));
  const visible = inherent.filter(
    ({ member, container }) => container.kind === 'trait' || isVisibleFrom(member, body.owner, name.span),
  );
  const groups = [
    uniqueCandidates(visible).filter(keep),
    candidatesIn(traitsInScope(body.owner, name.name), name.name).filter(keep),
  ];
  const isNightly = ({ member }: Candidate): boolean => !member.isUser && unstableFeature(member) !== undefined;
  if (!body.owner.isUser || !groups[1].some(({ member }) => member.isUser) || !groups.flat().some(isNightly))
    return [groups];
  return [groups.map((group) => group.filter((candidate) => !isNightly(candidate))), groups];
}

/** A chain such as `Box<Box<T>>` meets the same impls twice. */
function uniqueCandidates(candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter(
    (candidate, index) =>
      candidates.findIndex(({ member, selfTy }) => member === candidate.member && selfTy === candidate.selfTy) ===
      index,
  );
}

/** For `Type::name`. */
export function probeAssociatedItem(body: BodyContext, selfTy: Ty, name: Identifier): Candidate[] {
  const groups = rankCandidates(body, [selfTy], name, () => true).flat();
  return firstMatches(groups, (candidate) => applies(body, candidate, declaredSelf(candidate), selfTy));
}

/** Every type that the receiver dereferences to, and then the slice of a final array. */
export function receiverTypes(
  body: BodyContext,
  receiverTy: Ty,
  name: Identifier,
): { steps: readonly Ty[]; searched: readonly Ty[] } {
  const [steps] = [...autoderef(body, receiverTy, name.span)];
  const last = steps[steps.length - 1];
  return { steps, searched: last.kind === 'array' ? [...steps, sliceTy(last.element)] : steps };
}

/** For `receiver.name(…)`. */
export function probeMethod(body: BodyContext, receiverTy: Ty, name: Identifier): MethodPick | undefined {
  const { steps, searched } = receiverTypes(body, receiverTy, name);
  for (const groups of rankCandidates(body, searched, name, ({ member }) => isMethod(member))) {
    for (const [index, ty] of searched.entries()) {
      if (isUnknown(ty)) break;
      const isUnsized = index === steps.length;
      for (const adjustment of ADJUSTMENTS) {
        const adjusted = isUnsized && adjustment === 'none' ? undefined : adjustedType(ty, adjustment);
        if (!adjusted) continue;
        const candidates = firstMatches(groups, (candidate) =>
          applies(body, candidate, signatureOf(candidate.member).inputs[0], adjusted),
        );
        if (candidates.length > 0) return { candidates, steps: steps.slice(0, index + 1), isUnsized, adjustment };
      }
    }
  }
  return undefined;
}

const ADJUSTMENTS: readonly ReceiverAdjustment[] = ['none', 'borrow', 'borrow-mut', 'const-pointer'];

function adjustedType(ty: Ty, adjustment: ReceiverAdjustment): Ty | undefined {
  if (adjustment === 'const-pointer') return ty.kind === 'ptr' && ty.mutable ? pointerTy(ty.pointee, false) : undefined;
  return adjustment === 'none' ? ty : referenceTy(ty, adjustment === 'borrow-mut');
}
