// Walks over types: substituting for parameters, following variables, and searching.
import { projectionTy, withArguments } from './intern';
import { type GenericArguments, HAS_PARAMETER, HAS_VARIABLE, type Predicate, type Signature, type Ty } from './ty';

/** Made while the closure was still being inferred, so not yet interned. */
function isStaleClosure(ty: Ty): boolean {
  return ty.kind === 'closure' && ty.closure.stage === 'complete' && (ty.flags & HAS_VARIABLE) !== 0;
}

export function mapArguments(ty: Ty, map: (argument: Ty) => Ty): Ty {
  const args = ty.args.map(map);
  const isSame = !isStaleClosure(ty) && args.every((argument, index) => argument === ty.args[index]);
  return isSame ? ty : withArguments(ty, args);
}

/** Puts `args` in place of parameters, and does nothing else. */
export function substitute(ty: Ty, args: GenericArguments): Ty {
  if (!(ty.flags & HAS_PARAMETER)) return ty;
  if (ty.kind === 'param') return args[ty.index] ?? ty;
  return withArguments(ty, substituteAll(ty.args, args));
}

export function substituteAll(types: readonly Ty[], args: GenericArguments): Ty[] {
  return types.map((ty) => substitute(ty, args));
}

export function mapPredicate(predicate: Predicate, map: (ty: Ty) => Ty): Predicate {
  if (predicate.kind === 'trait') return { kind: 'trait', trait: predicate.trait, args: predicate.args.map(map) };
  const { definition, args } = predicate.projection;
  return { kind: 'projection', projection: projectionTy(definition, args.map(map)), ty: map(predicate.ty) };
}

export function substitutePredicate(predicate: Predicate, args: GenericArguments): Predicate {
  return mapPredicate(predicate, (ty) => substitute(ty, args));
}

/** The types that a predicate is about, `Self` first. */
export function predicateInputs(predicate: Predicate): GenericArguments {
  return predicate.kind === 'trait' ? predicate.args : predicate.projection.args;
}

export function mapSignature({ inputs, output, isUnsafe }: Signature, map: (ty: Ty) => Ty): Signature {
  return { inputs: inputs.map(map), output: map(output), isUnsafe };
}

/** Follows bound variables until the outermost constructor shows. */
export function shallow(ty: Ty): Ty {
  let current = ty;
  while (current.kind === 'variable' && current.value) current = current.value;
  return current;
}

/** Replaces every bound variable with its value. */
export function resolve(ty: Ty): Ty {
  if (!(ty.flags & HAS_VARIABLE)) return ty;
  const outer = shallow(ty);
  return outer.kind === 'variable' || !(outer.flags & HAS_VARIABLE) ? outer : mapArguments(outer, resolve);
}

/** Looks from the end, where an iterator adapter has its closure. */
function hasUnknowns(ty: Ty): boolean {
  if (!(ty.flags & HAS_VARIABLE)) return false;
  const outer = shallow(ty);
  if (outer.kind === 'variable' || (outer.kind === 'closure' && outer.closure.stage !== 'complete')) return true;
  return outer.args.findLast(hasUnknowns) !== undefined;
}

/** Interned types if nothing in them is unknown. Otherwise the same objects as far as possible, which is cheaper. */
export function resolveIfKnown(types: readonly Ty[]): Ty[] {
  return types.map(types.some(hasUnknowns) ? shallow : resolve);
}

/** The first part of the type that passes the test, outermost first. Looks through bound variables. */
export function findPart(ty: Ty, test: (part: Ty) => boolean): Ty | undefined {
  const outer = shallow(ty);
  if (test(outer)) return outer;
  for (const argument of outer.args) {
    const found = findPart(argument, test);
    if (found) return found;
  }
  return undefined;
}

/** Whether nothing at all is known about the type. */
export function isUnknown(ty: Ty): boolean {
  const outer = shallow(ty);
  return outer.kind === 'variable' && outer.family === 'any';
}

/** `int` or `float`, for a number or a variable that must become one. */
export function numericFamily(ty: Ty): 'int' | 'float' | undefined {
  const outer = shallow(ty);
  if (outer.kind === 'variable') return outer.family === 'any' ? undefined : outer.family;
  return outer.kind === 'int' || outer.kind === 'float' ? outer.kind : undefined;
}
