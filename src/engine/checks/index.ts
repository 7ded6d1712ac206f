// The door of the checks on the user's code that are neither type inference nor borrow checking.
import type { Definition, UserCrate } from '../resolve';
import type { Diagnostic } from '../source/diagnostic';
import type { CheckedCrate, TypedBody } from '../types';
import { checkCalls } from './calls';
import { checkCoherence } from './items/coherence';
import { checkDataType } from './items/data-types';
import { checkImpl } from './items/impls';
import { checkLifetimesAreGiven } from './items/missing-lifetimes';
import { checkTypesAreFinite } from './items/recursive-types';
import { checkMain, checkSignatureTypes, checkStatic } from './items/signatures';
import { checkObjectCast, checkTraitObjects } from './items/trait-objects';
import { lintKnownPanics } from './lints/known-panics';
import { loweredLints } from './lints/lint';
import { lintMisuses } from './lints/misuses';
import { lintPointers } from './lints/pointers';
import { checkPatterns } from './patterns/matches';
import { checkUnsafety } from './unsafety';
import { expressionsOf } from './walk';
import { signatureTypes } from './written-types';

export { boundsMentionLifetime, lifetimeNames } from './written-types';

/** Needs only resolved names. Type checking must not start while these report anything. */
export function checkItems({ definitions }: UserCrate): Diagnostic[] {
  return [
    ...definitions.filter((item) => !isDerived(item)).flatMap(checkLifetimesAreGiven),
    ...checkTypesAreFinite(definitions),
  ];
}

/** Runs after type checking, even if that found errors. Bodies are looked at only when every item is sound. */
export function checkProgram(crate: UserCrate, { bodies }: CheckedCrate): Diagnostic[] {
  const errors = crate.definitions.flatMap((item) => checkItem(item, crate));
  return errors.length > 0 ? errors : writtenBodies(bodies).flatMap(checkBody);
}

/** The lints that rustc denies by default. For a program with no other error. */
export function lintProgram(crate: UserCrate, { bodies }: CheckedCrate): Diagnostic[] {
  const written = writtenBodies(bodies);
  const functions = written.filter(({ owner }) => owner.kind === 'function');
  const errors = [
    ...functions.flatMap(lintKnownPanics),
    ...written.flatMap(lintMisuses),
    ...written.flatMap(lintPointers),
  ];
  if (errors.length === 0) return errors;
  const lowered = loweredLints(crate.root.span.file.text);
  return errors.filter(({ code }) => !lowered.has(code === 'E0170' ? 'bindings_with_variant_name' : (code ?? '')));
}

/** Leaves out what `#[derive]` wrote, which is right by construction. */
export function writtenBodies(bodies: readonly TypedBody[]): TypedBody[] {
  return bodies.filter(({ owner }) => !isDerived(owner));
}

function isDerived(item: Definition): boolean {
  const impl = item.kind === 'impl' ? item : item.parent;
  return impl?.kind === 'impl' && impl.item.isDerived;
}

function checkItem(item: Definition, crate: UserCrate): Diagnostic[] {
  if (!isDerived(item)) {
    const objects = item.kind === 'typeAlias' ? [] : signatureTypes(item).flatMap(checkTraitObjects);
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

function checkBody(body: TypedBody): Diagnostic[] {
  const objects = expressionsOf(body).flatMap(checkObjectCast).slice(0, 1);
  return [...objects, ...checkPatterns(body), ...checkUnsafety(body), ...checkCalls(body)];
}
