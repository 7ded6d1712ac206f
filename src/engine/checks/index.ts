// The door of the checks on the user's code that are neither type inference nor borrow checking.
import type { Definition, UserCrate } from '../resolve';
import type { Diagnostic } from '../source/diagnostic';
import type { CheckedCrate, TypedBody } from '../types';
import { checkCalls } from './calls';
import { checkConstantBorrows } from './constant-borrows';
import { checkCoherence } from './items/coherence';
import { checkDataType } from './items/data-types';
import { checkImpl } from './items/impls';
import { checkLifetimesAreGiven } from './items/missing-lifetimes';
import { checkTypesAreFinite } from './items/recursive-types';
import { checkMain, checkSignatureTypes, checkStatic } from './items/signatures';
import { checkObjectCast, checkTraitObjects } from './items/trait-objects';
import { lintKnownPanics } from './lints/known-panics';
import { withoutLoweredLints } from './lints/levels';
import { lintMisuses } from './lints/misuses';
import { lintPointers } from './lints/pointers';
import { checkArraySizes } from './oversized-arrays';
import { checkPatterns } from './patterns/matches';
import { bySourceOrder, inSourceOrder } from './source-order';
import { checkUnsafety } from './unsafety';
import { expressionsOf, letStatementsOf } from './walk';
import { signatureTypes } from './written-types';

export { findRunTimeCall } from './calls';
export { headOfItem } from './items/spans';
export { libraryName } from './library-names';
export { inSourceOrder } from './source-order';
export { childrenOf, descendants, expressionsOf, patternsWithin } from './walk';
export { boundsMentionLifetime, lifetimeNames, signatureTypes } from './written-types';

/** Needs only resolved names. Type checking must not start while these report anything. */
export function checkItems({ definitions }: UserCrate): Diagnostic[] {
  const written = definitions.filter((item) => !isDerived(item));
  return [...written.flatMap(checkLifetimesAreGiven), ...checkTypesAreFinite(definitions)];
}

/** Runs after type checking, even if that found errors. rustc reports these ahead of any error in a body. */
export function checkDeclarations(crate: UserCrate): Diagnostic[] {
  const found = crate.definitions.map((item) => checkDeclaration(item, crate)).filter((errors) => errors.length > 0);
  // The errors of one item stay in the order in which they were found.
  return found.toSorted(([a], [b]) => bySourceOrder(a, b)).flat();
}

/** For a well-typed body, when the declarations are sound. A body with any of these errors is not borrow checked. */
export function checkBody(body: TypedBody): Diagnostic[] {
  const annotations = letStatementsOf(body).flatMap(({ pattern }) =>
    pattern.kind === 'binding' ? (pattern.variable.annotation ?? []) : [],
  );
  const objects = inSourceOrder([
    ...annotations.flatMap(checkTraitObjects),
    ...expressionsOf(body).flatMap(checkObjectCast),
  ]).slice(0, 1);
  return [
    ...objects,
    ...checkPatterns(body),
    ...checkUnsafety(body),
    ...checkCalls(body),
    ...checkConstantBorrows(body),
  ];
}

/** What rustc finds last, in a program with no other error: mostly the lints that it denies by default. */
export function lintProgram(crate: UserCrate, { bodies }: CheckedCrate): Diagnostic[] {
  const errors = writtenBodies(bodies).flatMap((body) => [
    ...(body.owner.kind === 'function' ? lintKnownPanics(body) : []),
    ...lintMisuses(body),
    ...lintPointers(body),
    ...(body.owner === crate.main ? checkArraySizes(body) : []),
  ]);
  return withoutLoweredLints(errors, crate.root.span.file);
}

/** Leaves out what `#[derive]` wrote, which is right by construction. */
export function writtenBodies(bodies: readonly TypedBody[]): TypedBody[] {
  return bodies.filter(({ owner }) => !isDerived(owner));
}

function isDerived(item: Definition): boolean {
  const impl = item.kind === 'impl' ? item : item.parent;
  return impl?.kind === 'impl' && impl.item.isDerived;
}

function checkDeclaration(item: Definition, crate: UserCrate): Diagnostic[] {
  if (!isDerived(item) && item.kind !== 'typeAlias') {
    const objects = signatureTypes(item).flatMap(checkTraitObjects);
    const errors = objects.length > 0 ? objects : checkSignatureTypes(item);
    if (errors.length > 0) return errors;
  }
  switch (item.kind) {
    case 'impl': {
      const clash = checkCoherence(item, crate);
      return clash ? [clash] : checkImpl(item);
    }
    case 'struct':
    case 'union':
    case 'enum':
      return checkDataType(item);
    case 'static':
      return checkStatic(item);
    case 'function':
      return item === crate.main ? checkMain(item) : [];
    default:
      return [];
  }
}
