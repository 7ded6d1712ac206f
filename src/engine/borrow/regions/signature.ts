// The lifetimes that a function's caller chooses, and what its signature lets the body assume about them.
import type { Definition } from '../../resolve';
import type { Span } from '../../source/span';
import { genericsOf } from '../../types';
import { declaredBounds } from './bounds';
import { type Cause, type Constraints, WHOLE_CALL } from './constraints';
import { containerOf, declarationOf, declaredFields, type Lifetime } from './declarations';
import { type Region, type RegionNode, type RegionType, regionsIn, STATIC } from './region-type';
import { type Arguments, regionFor, type Solver } from './solver';

export interface FunctionSignature {
  readonly args: Arguments;
  readonly inputs: readonly RegionType[];
  readonly output: RegionType;
  readonly lifetimes: ReadonlyMap<Region, Lifetime>;
  /** Whether the bounds and parameter types promise `longer: shorter`. */
  promises(longer: Region, shorter: Region): boolean;
}

/** Must be the first thing done with `constraints`. */
export function enterFunction(
  owner: Definition,
  span: Span,
  constraints: Constraints,
  solver: Solver,
): FunctionSignature {
  const declaration = declarationOf(owner);
  const lifetimes = new Map(declaration.lifetimes.map((lifetime) => [constraints.newRegion(), lifetime]));
  const { parameters, identity } = genericsOf(owner);
  for (const [index, { name, isConst }] of parameters.entries()) {
    const hasKnownBounds = /^\w+$/.test(name) || declaration.implTraits?.has(index);
    if (!isConst && hasKnownBounds) constraints.parameterRegions.set(index, constraints.newRegion());
  }
  constraints.closeSignature();

  const cause: Cause = { kind: 'other', span };
  const args = { erased: identity, types: identity.map((ty) => constraints.fresh(ty)), regions: [...lifetimes.keys()] };
  solver.ownArguments = args;
  const instantiate = (type: RegionType): RegionType => solver.instantiate(type, args, cause);
  const inputs = declaration.inputs.map(instantiate);
  const output = instantiate(declaration.output);
  noteOpaqueBounds(output, constraints);

  const promises = (longer: Region, shorter: Region): boolean => {
    const container = containerOf(owner);
    const header = container ? declarationOf(container).inputs.map(instantiate) : [];
    const assumptions = new Assumptions(solver, cause);
    assumptions.addBounds(owner, args);
    for (const type of [...header, ...inputs, output]) assumptions.addImplied(type);
    return !declaredBounds(owner).isComplete || assumptions.imply(longer, shorter);
  };
  return { args, inputs, output, lifetimes, promises };
}

function noteOpaqueBounds(type: RegionType, constraints: Constraints): void {
  if (type?.ty.kind === 'opaque') {
    const bound = type.regions[type.regions.length - 1];
    constraints.opaqueBounds.set(type.ty.opaque.id, bound >= STATIC ? bound : WHOLE_CALL);
  }
  for (const part of type?.parts ?? []) noteOpaqueBounds(part, constraints);
}

/** Outlives relations that hold on entry to a function. */
class Assumptions {
  private readonly shorterThan = new Map<Region, Region[]>();
  private readonly expanding = new Set<Definition>();

  constructor(
    private readonly solver: Solver,
    private readonly cause: Cause,
  ) {}

  addBounds(item: Definition, args: Arguments): void {
    const { regions, types } = declaredBounds(item);
    for (const { longer, shorter } of regions) this.add([regionFor(longer, args)], regionFor(shorter, args));
    for (const { parameter, shorter } of types)
      this.add(regionsIn(args.types[parameter], true), regionFor(shorter, args));
  }

  /** What must be true for a value of the type to exist: `&'a T` implies `T: 'a`. */
  addImplied(type: RegionType): void {
    if (!type) return;
    for (const part of type.parts) this.addImplied(part);
    if (type.ty.kind === 'adt' && type.ty.definition.isUser) this.addImpliedByFields(type, type.ty.definition);
    else if (type.ty.kind === 'ref' || type.ty.kind === 'adt') {
      for (const shorter of type.regions) this.add(regionsIn(type, true), shorter);
    }
  }

  imply(longer: Region, shorter: Region): boolean {
    const reached = new Set([longer]);
    for (const region of reached) for (const next of this.shorterThan.get(region) ?? []) reached.add(next);
    return reached.has(shorter) || reached.has(STATIC);
  }

  private addImpliedByFields(type: RegionNode, adt: Definition): void {
    if (this.expanding.has(adt)) return;
    const args = { erased: genericsOf(adt).identity, types: [...type.parts], regions: [...type.regions] };
    this.addBounds(adt, args);
    if (type.regions.length === 0) return;
    this.expanding.add(adt);
    for (const field of declaredFields(adt).flat()) this.addImplied(this.solver.instantiate(field, args, this.cause));
    this.expanding.delete(adt);
  }

  private add(longer: readonly Region[], shorter: Region): void {
    for (const region of longer) this.shorterThan.set(region, [...(this.shorterThan.get(region) ?? []), shorter]);
  }
}
