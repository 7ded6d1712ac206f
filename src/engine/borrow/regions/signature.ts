// The lifetimes that a function's caller chooses, and what its signature lets the body assume about them.
import type { Definition } from '../../resolve';
import type { Span } from '../../source/span';
import { genericsOf } from '../../types';
import { Assumptions } from './assumptions';
import { type Cause, type Constraints, WHOLE_CALL } from './constraints';
import { containerOf, declarationOf, type Lifetime } from './declarations';
import { type Region, type RegionType, STATIC } from './region-type';
import type { Arguments, Solver } from './solver';

export interface FunctionSignature {
  readonly args: Arguments;
  readonly inputs: readonly RegionType[];
  readonly output: RegionType;
  readonly lifetimes: ReadonlyMap<Region, Lifetime>;
  /** Whether the bounds and parameter types promise `longer: shorter`. */
  promises(longer: Region, shorter: Region): boolean;
}

/** Must be the first thing done with `constraints`. */
export function enterItem(owner: Definition, span: Span, constraints: Constraints, solver: Solver): FunctionSignature {
  const declaration = declarationOf(owner);
  const lifetimes = new Map(declaration.lifetimes.map((lifetime) => [constraints.newRegion(), lifetime]));
  const { parameters, identity } = genericsOf(owner);
  for (const [index, { name, isConst }] of parameters.entries()) {
    const hasKnownBounds = /^\w+$/.test(name) || declaration.implTraits?.has(index);
    if (isConst || !hasKnownBounds) continue;
    constraints.parameterRegions.set(index, constraints.newRegion());
    constraints.projectionRegions.set(index, constraints.newRegion());
  }
  constraints.closeSignature();

  const cause: Cause = { kind: 'other', span };
  const args = { erased: identity, types: identity.map((ty) => constraints.fresh(ty)), regions: [...lifetimes.keys()] };
  solver.ownArguments = args;
  const instantiate = (type: RegionType): RegionType => solver.instantiate(type, args, cause);
  const inputs = declaration.inputs.map(instantiate);
  const output = owner.kind === 'function' ? instantiate(declaration.output) : undefined;
  noteOpaqueBounds(output, constraints);

  const promises = (longer: Region, shorter: Region): boolean => {
    const container = containerOf(owner);
    const header = container ? declarationOf(container).inputs.map(instantiate) : [];
    const assumptions = new Assumptions(solver, cause);
    assumptions.addBounds(owner, args);
    for (const type of [...header, ...inputs, output]) assumptions.addImplied(type);
    return assumptions.imply(longer, shorter);
  };
  return { args, inputs, output, lifetimes, promises };
}

function noteOpaqueBounds(type: RegionType, constraints: Constraints): void {
  if (type?.ty.kind === 'opaque') {
    const bound = type.regions[type.regions.length - 1];
    const { id, bounds } = type.ty.opaque;
    const listed = type.regions.filter((region) => region >= STATIC);
    const isNarrowed = bound < STATIC && listed.length < 2 && bounds.some(({ kind }) => kind === 'use');
    const captured = isNarrowed ? (listed.at(0) ?? STATIC) : undefined;
    constraints.opaqueBounds.set(id, { outlived: bound >= STATIC ? bound : WHOLE_CALL, captured });
  }
  for (const part of type?.parts ?? []) noteOpaqueBounds(part, constraints);
}
