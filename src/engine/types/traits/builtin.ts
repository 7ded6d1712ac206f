// The impls that the language provides by the structure of a type.
import type { TraitDefinition } from '../../resolve/definitions';
import { isUnknown, mapSignature, shallow, substitute, substituteAll } from '../fold';
import { tupleTy } from '../intern';
import { objectBounds, objectFacts } from '../items/predicates';
import { declaredFieldTypes, signatureOf, variantsOf } from '../items/signatures';
import { isLibraryAdt, knownGoal, knownTraitName, traitGoal } from '../known';
import { bodyServices } from '../late-bound';
import type { AdtTy, ClosureTy, DynTy, Predicate, Signature, TraitReference, Ty } from '../ty';
import type { ClosureKind } from '../typed-tree';
import { subjectOf } from './environment';
import type { Unifier } from './unifier';

/** One step of a proof: what is left to prove, or why it cannot be taken. */
export type Reduction = readonly Predicate[] | 'ambiguous' | 'failed';

/** What the rules need from the solver. */
export interface Normalizer {
  readonly unifier: Unifier;
  normalize(ty: Ty, goals: Predicate[]): Ty;
}

export const CLOSURE_KINDS: readonly ClosureKind[] = ['Fn', 'FnMut', 'FnOnce'];
export const CALL_METHODS: Record<ClosureKind, string> = { Fn: 'call', FnMut: 'call_mut', FnOnce: 'call_once' };

/** Whether a closure of kind `actual` can be called as `needed`. */
export function kindAllows(actual: ClosureKind, needed: ClosureKind): boolean {
  return CLOSURE_KINDS.indexOf(actual) <= CLOSURE_KINDS.indexOf(needed);
}

export function closureKindOfTrait(trait: TraitDefinition): ClosureKind | undefined {
  const name = knownTraitName(trait);
  return CLOSURE_KINDS.find((kind) => kind === name);
}

/** Nothing when no rule speaks of this goal, which leaves it to the written impls. */
export function reduceBuiltin(solver: Normalizer, { trait, args }: TraitReference): Reduction | undefined {
  const name = knownTraitName(trait);
  const selfTy = shallow(args[0]);
  switch (name) {
    case 'Sized':
      return reduceSized(solver, selfTy);
    case 'Copy':
    case 'Clone':
      return reduceCopy(solver, trait, selfTy);
    case 'Fn':
    case 'FnMut':
    case 'FnOnce':
      return reduceCall(solver, name, selfTy, args[1]);
    case 'Unsize':
      return reduceUnsize(solver, selfTy, shallow(args[1]));
    case 'CoerceUnsized':
      return reducePointerCoercion(selfTy, shallow(args[1]));
    case 'Tuple':
      return selfTy.kind === 'tuple' ? [] : 'failed';
    case 'FnPtr':
      return selfTy.kind === 'fn-ptr' ? [] : 'failed';
    default:
      return undefined;
  }
}

/** The declared type of a struct's last field. */
export function lastFieldOf({ definition }: AdtTy): Ty | undefined {
  return definition.kind === 'struct' ? declaredFieldTypes(definition).at(-1) : undefined;
}

/** Whether the outermost constructor alone shows that the type is `Sized`. */
export function isPlainlySized(ty: Ty): boolean {
  switch (ty.kind) {
    case 'str':
    case 'slice':
    case 'dyn':
    case 'param':
    case 'projection':
    case 'opaque':
      return false;
    case 'variable':
      return ty.family !== 'any';
    case 'tuple':
      return ty.args.length === 0 || isPlainlySized(shallow(ty.args[ty.args.length - 1]));
    case 'adt':
      return (
        ty.definition.kind !== 'struct' ||
        ['reference', 'pointer', 'array', undefined].includes(ty.definition.fields.at(-1)?.type.kind)
      );
    default:
      return true;
  }
}

function reduceSized(solver: Normalizer, ty: Ty): Reduction {
  if (isPlainlySized(ty)) return [];
  const last = ty.kind === 'adt' ? lastFieldOf(ty) : undefined;
  if (last) return requireOfAll(solver, [substitute(last, ty.args)], (part) => knownGoal('Sized', part));
  return ty.kind === 'tuple' ? [knownGoal('Sized', ty.args[ty.args.length - 1])] : 'failed';
}

function requireOfAll(solver: Normalizer, parts: readonly Ty[], goalFor: (part: Ty) => Predicate): Predicate[] {
  const goals: Predicate[] = [];
  for (const part of parts) goals.push(goalFor(solver.normalize(part, goals)));
  return goals;
}

export function captureTypes({ closure, args }: ClosureTy): Ty[] {
  return closure.captures.map(({ ty }) => substitute(ty, args));
}

function reduceCopy(solver: Normalizer, trait: TraitDefinition, ty: Ty): Reduction | undefined {
  const goalFor = (part: Ty): Predicate => traitGoal(trait, [part]);
  switch (ty.kind) {
    case 'variable':
    case 'fn-item':
    case 'fn-ptr':
      return [];
    case 'tuple':
      return ty.args.map(goalFor);
    case 'closure':
      return ty.closure.stage === 'complete' ? requireOfAll(solver, captureTypes(ty), goalFor) : 'ambiguous';
    // The library has these impls too, but `Copy` is asked so often that loading them would show.
    case 'int':
    case 'float':
    case 'bool':
    case 'char':
    case 'ptr':
      return trait.name === 'Copy' ? [] : undefined;
    default:
      return undefined;
  }
}

/** For a function item, function pointer or closure. Not normalized. */
export function declaredCallSignature(ty: Ty): Signature | undefined {
  if (ty.kind === 'fn-ptr') return ty;
  if (ty.kind !== 'fn-item' && ty.kind !== 'closure') return undefined;
  const declared = ty.kind === 'closure' ? ty.closure.signature : signatureOf(ty.definition);
  return mapSignature(declared, (part) => substitute(part, ty.args));
}

function reduceCall(solver: Normalizer, needed: ClosureKind, callee: Ty, argumentTuple: Ty): Reduction | undefined {
  const signature = declaredCallSignature(callee);
  if (!signature) return undefined;
  const goals: Predicate[] = [];
  const inputs = solver.normalize(tupleTy(signature.inputs), goals);
  if (signature.isUnsafe || !solver.unifier.unify(inputs, argumentTuple)) return 'failed';
  if (callee.kind !== 'closure' || needed === 'FnOnce') return goals;
  if (callee.closure.stage === 'signature') return 'ambiguous';
  return kindAllows(callee.closure.kind, needed) ? goals : 'failed';
}

function reducePointerCoercion(source: Ty, target: Ty): Reduction | undefined {
  if (source.kind !== 'ref' && source.kind !== 'ptr') return undefined;
  if (isUnknown(target)) return 'ambiguous';
  if (target.kind !== 'ptr' && (target.kind !== 'ref' || source.kind === 'ptr')) return 'failed';
  return target.mutable && !source.mutable ? 'failed' : [knownGoal('Unsize', source.pointee, target.pointee)];
}

function reduceUnsize(solver: Normalizer, source: Ty, target: Ty): Reduction {
  if (isUnknown(target)) return 'ambiguous';
  if (target.kind === 'dyn') {
    return source.kind === 'dyn'
      ? reduceUpcast(solver, source, target)
      : [...objectBounds(target, source), knownGoal('Sized', source)];
  }
  if (source.kind === 'array' && target.kind === 'slice')
    return solver.unifier.unify(source.element, target.element) ? [] : 'failed';
  if (source.kind !== 'adt' || target.kind !== 'adt' || source.definition !== target.definition) return 'failed';
  const last = lastFieldOf(source);
  if (!last) return 'failed';
  const otherFields = declaredFieldTypes(variantsOf(source.definition)[0].definition).slice(0, -1);
  if (!solver.unifier.unifyAll(substituteAll(otherFields, source.args), substituteAll(otherFields, target.args)))
    return 'failed';
  const goals: Predicate[] = [];
  const [sourceTail, targetTail] = [source, target].map(({ args }) => solver.normalize(substitute(last, args), goals));
  return [...goals, knownGoal('Unsize', sourceTail, targetTail)];
}

function reduceUpcast({ unifier }: Normalizer, source: DynTy, target: DynTy): Reduction {
  const partsOf = (predicate: Predicate): readonly Ty[] =>
    predicate.kind === 'trait' ? predicate.args : [predicate.projection, predicate.ty];
  const facts = objectFacts(source);
  const isMet = objectBounds(target, source).every((bound) =>
    facts.some((fact) => subjectOf(fact) === subjectOf(bound) && unifier.unifyAll(partsOf(fact), partsOf(bound))),
  );
  return isMet ? [] : 'failed';
}

/** An auto trait with no written impl for the type holds when it does for everything inside. */
export function reduceAutoTrait(solver: Normalizer, trait: TraitDefinition, ty: Ty): Reduction {
  const parts = constituents(ty);
  return typeof parts === 'string' ? parts : requireOfAll(solver, parts, (part) => traitGoal(trait, [part]));
}

function constituents(ty: Ty): readonly Ty[] | 'ambiguous' | 'failed' {
  switch (ty.kind) {
    case 'adt':
      if (isLibraryAdt(ty, 'PhantomData')) return ty.args;
      return variantsOf(ty.definition).flatMap(({ definition }) =>
        substituteAll(declaredFieldTypes(definition), ty.args),
      );
    case 'closure':
      return ty.closure.stage === 'complete' ? captureTypes(ty) : 'ambiguous';
    case 'opaque': {
      const hidden = bodyServices().hiddenType(ty.opaque);
      return hidden ? [substitute(hidden, ty.args)] : [];
    }
    case 'tuple':
      return ty.args;
    case 'array':
    case 'slice':
    case 'ref':
    case 'ptr':
      return [ty.args[0]];
    case 'param':
    case 'projection':
    case 'dyn':
      return 'failed';
    default:
      return [];
  }
}
