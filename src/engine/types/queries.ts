// Questions about finished types. `scope` is the item whose parameters a type mentions. Leave it out for concrete
// types, and `impl Trait` is then seen through.
import { attributeTypes } from '../resolve';
import type { Definition } from '../resolve/definitions';
import { arenaOf, memoize } from './arena';
import { mapPredicate, mapSignature, predicateInputs, resolve, substitute, substituteAll } from './fold';
import { ERROR, flagsOf } from './intern';
import { TypeLowering, typeOf } from './items/lowering';
import { elaborate, predicatesOf } from './items/predicates';
import { declaredFieldTypes, variantsOf } from './items/signatures';
import { isBox, isLibraryAdt, knownGoal, knownTrait, pointeeOf } from './known';
import { typeName } from './names';
import { captureTypes, declaredCallSignature, isPlainlySized } from './traits/builtin';
import { Environment, emptyEnvironment, subjectOf } from './traits/environment';
import { findImpls } from './traits/impls';
import { type ImplSelection, Solver } from './traits/solver';
import {
  type ArrayTy,
  type GenericArguments,
  HAS_OPAQUE,
  HAS_PARAMETER,
  HAS_PROJECTION,
  HAS_VARIABLE,
  type Predicate,
  type Signature,
  type TraitReference,
  type Ty,
} from './ty';

/** The bounds in force inside an item. */
export const environmentOf = memoize((scope: Definition): Environment => {
  const isGeneric = (predicate: Predicate): boolean => (flagsOf(predicateInputs(predicate)) & HAS_PARAMETER) !== 0;
  const written = elaborate(predicatesOf(scope)).filter(isGeneric);
  if (written.length === 0) return emptyEnvironment(arenaOf(scope), false);
  const provisional = new Environment(arenaOf(scope), written, false);
  const normalized = written.map((predicate) => mapPredicate(predicate, (ty) => tryNormalize(ty, provisional) ?? ty));
  return new Environment(arenaOf(scope), normalized.filter(isGeneric), false);
});

function tryNormalize(ty: Ty, environment: Environment): Ty | undefined {
  if (!(ty.flags & (HAS_PROJECTION | HAS_OPAQUE))) return ty;
  const solver = new Solver(environment);
  const goals: Predicate[] = [];
  const normalized = solver.normalize(ty, goals);
  solver.solve(goals);
  const resolved = resolve(normalized);
  return resolved.flags & HAS_VARIABLE ? undefined : resolved;
}

/** Works out associated types. In a generic scope, one that does not exist is left as it is. */
function normalize(ty: Ty, scope?: Definition): Ty {
  if (!(ty.flags & (HAS_PROJECTION | HAS_OPAQUE))) return ty;
  const normalized = tryNormalize(ty, scope ? environmentOf(scope) : emptyEnvironment(ty.arena, true));
  if (normalized || scope || ty.flags & HAS_PARAMETER) return normalized ?? ty;
  throw new Error(`cannot work out the type \`${typeName(ty)}\``);
}

/** Substitutes and normalizes. Free for a concrete `ty`. */
export function instantiate(ty: Ty, args: GenericArguments, scope?: Definition): Ty {
  return ty.flags === 0 ? ty : normalize(substitute(ty, args), scope);
}

export function holds(predicate: Predicate, scope?: Definition): boolean {
  const arena = arenaOf(subjectOf(predicate), predicateInputs(predicate));
  const solver = new Solver(scope ? environmentOf(scope) : emptyEnvironment(arena, true));
  const goals: Predicate[] = [];
  solver.instantiatePredicates([predicate], [], goals);
  return solver.solve(goals) !== 'no';
}

/** The written impl behind a bound. Nothing when it is built in, assumed in `scope`, or missing. Reveals no `impl Trait`. */
export function selectImpl({ trait, args }: TraitReference, scope?: Definition): ImplSelection | undefined {
  const environment = scope ? environmentOf(scope) : emptyEnvironment(arenaOf(trait, args), false);
  const selection = new Solver(environment).selectImpl({
    trait,
    args: args.map((ty) => tryNormalize(ty, environment) ?? ty),
  });
  return selection && !(flagsOf(selection.args) & HAS_VARIABLE) ? selection : undefined;
}

/** Makes a query that is cached for concrete types. */
function query<Value>(
  compute: (ty: Ty, scope: Definition | undefined) => Value,
): (ty: Ty, scope?: Definition) => Value {
  const cached = memoize((ty: Ty) => compute(ty, undefined));
  return (ty, scope) => (ty.flags === 0 ? cached(ty) : compute(ty, scope));
}

function declaredParts(ty: Ty, variant: number): readonly Ty[] {
  if (ty.kind === 'closure') return captureTypes(ty);
  if (ty.kind === 'adt')
    return substituteAll(declaredFieldTypes(variantsOf(ty.definition)[variant].definition), ty.args);
  return ty.kind === 'tuple' ? ty.args : [];
}

const fieldTables = query((_ty): (readonly Ty[] | undefined)[] => []);

/** The fields of a variant, struct, union, tuple or closure, normalized. */
export function fieldTypes(ty: Ty, variant = 0, scope?: Definition): readonly Ty[] {
  const table = fieldTables(ty, scope);
  table[variant] ??= declaredParts(ty, variant).map((field) => normalize(field, scope));
  return table[variant];
}

/** The fields of every variant, or an array's element. */
function contents(ty: Ty, scope: Definition | undefined): readonly Ty[] {
  if (ty.kind === 'array' || ty.kind === 'slice') return [ty.element];
  if (ty.kind !== 'adt') return fieldTypes(ty, 0, scope);
  return variantsOf(ty.definition).flatMap(({ index }) => fieldTypes(ty, index, scope));
}

/** Of a `fn-item`, `fn-ptr` or `closure` type; a closure's is without its environment. */
export function callSignature(ty: Ty, scope?: Definition): Signature {
  const declared = declaredCallSignature(ty);
  if (!declared) throw new Error(`\`${typeName(ty)}\` has no signature`);
  return mapSignature(declared, (part) => normalize(part, scope));
}

export const isCopy = query((ty, scope) => (ty.kind === 'ref' ? !ty.mutable : holds(knownGoal('Copy', ty), scope)));

/** Whether a copy of the bytes does all that `clone` would: the type is `Copy`, and no handwritten `clone` would run. */
export const hasTrivialClone = memoize((ty: Ty): boolean => isCopy(ty) && !hasHandwrittenClone(ty));

function hasHandwrittenClone(ty: Ty): boolean {
  if (ty.kind === 'adt' && ty.definition.isUser) {
    if (findImpls(ty.arena, knownTrait('Clone'), ty, (impl) => impl.isUser && !impl.item.isDerived).length > 0)
      return true;
  }
  return (ty.kind === 'adt' || ty.kind === 'tuple' || ty.kind === 'array') && ty.args.some(hasHandwrittenClone);
}

export const isSized = query((ty, scope) => isPlainlySized(ty) || holds(knownGoal('Sized', ty), scope));

/** Whether the ADT has a `Drop` impl of its own. */
export const hasDestructor = memoize(
  (adt: Definition): boolean => findImpls(arenaOf(adt), knownTrait('Drop'), typeOf(adt), () => true).length > 0,
);

function isAbstract(ty: Ty): boolean {
  return ty.kind === 'param' || ty.kind === 'projection' || ty.kind === 'opaque' || ty.kind === 'dyn';
}

/**
 * Searches what a value holds inline. `decide` settles a part, or gives nothing to have its contents searched.
 * It ends even for a type that contains itself, which is reported only later.
 */
function someContent(root: Ty, scope: Definition | undefined, decide: (part: Ty) => boolean | undefined): boolean {
  const parts = new Set([root]);
  for (const part of parts) {
    const decision = decide(part);
    if (decision) return true;
    if (decision === undefined) for (const inner of contents(part, scope)) parts.add(inner);
  }
  return false;
}

/** For a generic type, whether it may. */
export const needsDrop = query((ty, scope) =>
  someContent(ty, scope, (part) => {
    if (isAbstract(part)) return !isCopy(part, scope);
    if (part.kind === 'array' && part.length.kind === 'const' && part.length.value === 0n) return false;
    if (part.kind !== 'adt') return undefined;
    if (isBox(part) || hasDestructor(part.definition)) return true;
    return part.definition.kind === 'union' || isLibraryAdt(part, 'ManuallyDrop') ? false : undefined;
  }),
);

/** Whether it holds no `UnsafeCell`, other than behind a pointer. */
export const isFreeze = query(
  (ty, scope) => !someContent(ty, scope, (part) => isAbstract(part) || isLibraryAdt(part, 'UnsafeCell') || undefined),
);

/** Whether the type plainly has no values. */
export const isUninhabited = query((ty, scope) => lacksValues(ty, scope, new Map()));

function lacksValues(ty: Ty, scope: Definition | undefined, seen: Map<Ty, boolean>): boolean {
  if (ty.kind === 'never') return true;
  if (ty.kind === 'array')
    return ty.length.kind === 'const' && ty.length.value > 0n && lacksValues(ty.element, scope, seen);
  if (ty.kind !== 'tuple' && (ty.kind !== 'adt' || ty.definition.kind === 'union')) return false;
  const known = seen.get(ty);
  if (known !== undefined) return known;
  seen.set(ty, false);
  const variants = ty.kind === 'adt' ? variantsOf(ty.definition).map(({ index }) => index) : [0];
  const result = variants.every((variant) =>
    fieldTypes(ty, variant, scope).some((field) => lacksValues(field, scope, seen)),
  );
  seen.set(ty, result);
  return result;
}

export function arrayLength(ty: ArrayTy): number {
  if (ty.length.kind !== 'const') throw new Error(`the length of \`${typeName(ty)}\` is not known`);
  return Number(ty.length.value);
}

function lastField(ty: Ty): Ty | undefined {
  return ty.kind === 'tuple' || (ty.kind === 'adt' && ty.definition.kind === 'struct')
    ? fieldTypes(ty).at(-1)
    : undefined;
}

/** The innermost last field: `str`, a slice or a `dyn` exactly when the type is unsized. */
export const structTail = memoize((ty: Ty): Ty => {
  const chain = new Set([ty]);
  let tail = ty;
  for (tail of chain) chain.add(lastField(tail) ?? tail);
  return tail;
});

/** For an `unsize` cast between these pointer types, the parts that differ: array and slice, any type and `dyn`, or two `dyn`s. */
export function unsizedTails(source: Ty, target: Ty): { readonly source: Ty; readonly target: Ty } {
  let from = pointeeOf(source);
  let to = pointeeOf(target);
  if (!from || !to) {
    const targetFields = fieldTypes(target);
    const sourceFields = fieldTypes(source);
    const index = sourceFields.findIndex(
      (field, at) => field !== targetFields[at] && !isLibraryAdt(field, 'PhantomData'),
    );
    if (index < 0) throw new Error(`\`${typeName(source)}\` does not unsize to \`${typeName(target)}\``);
    return unsizedTails(sourceFields[index], targetFields[index]);
  }
  while (from.kind === 'adt' && from.tag === to.tag) {
    from = lastField(from) ?? ERROR;
    to = lastField(to) ?? ERROR;
  }
  return { source: from, target: to };
}

/** The types listed in an attribute such as `#[boxlens::copies(T, T)]`, in terms of the item's parameters. */
export function attributeTys(definition: Definition, attribute: string): Ty[] {
  return attributeTypes(definition, attribute).map((type) =>
    normalize(new TypeLowering(definition).type(type), definition),
  );
}
