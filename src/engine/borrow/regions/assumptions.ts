// The outlives relations that an item may take for granted: its bounds, and what the types in its header imply.
import { lifetimeNames } from '../../checks';
import type { Definition } from '../../resolve';
import { genericsOf } from '../../types';
import { declaredBounds } from './bounds';
import type { Cause } from './constraints';
import { declaredFields } from './declarations';
import { holdsRegions, type Region, type RegionNode, type RegionType, regionsIn, STATIC } from './region-type';
import { type Arguments, regionFor, type Solver } from './solver';

/** Its parts, or the types in its signature if it is a function pointer or a `dyn Fn`. */
function typesInside({ parts, callable }: RegionNode): readonly RegionType[] {
  return callable?.written ? [...callable.written.inputs, callable.written.output] : parts;
}

/** The arguments of a trait object's trait have no regions, so what they imply is unknown. */
function hasUntrackedArguments({ ty, parts, callable }: RegionNode): boolean {
  if (ty.kind !== 'dyn' || !ty.shape.principal || callable) return false;
  return (
    lifetimeNames(ty.shape.principal).length > 0 || ty.args.slice(0, ty.args.length - parts.length).some(holdsRegions)
  );
}

export class Assumptions {
  private readonly shorterThan = new Map<Region, Region[]>();
  private readonly expanding = new Set<Definition>();
  /** Once a bound has been missed, anything may hold. */
  private isComplete = true;

  constructor(
    private readonly solver: Solver,
    private readonly cause: Cause,
  ) {}

  addBounds(item: Definition, args: Arguments): void {
    const { regions, types, isComplete } = declaredBounds(item);
    this.isComplete &&= isComplete;
    for (const { longer, shorter } of regions) this.add([regionFor(longer, args)], regionFor(shorter, args));
    for (const { parameter, shorter } of types)
      this.add(regionsIn(args.types[parameter], true), regionFor(shorter, args));
  }

  /** What must be true for a value of the type to exist: `&'a T` implies `T: 'a`. */
  addImplied(type: RegionType): void {
    if (!type) return;
    if (hasUntrackedArguments(type)) this.isComplete = false;
    for (const part of typesInside(type)) this.addImplied(part);
    if (type.ty.kind === 'adt' && type.ty.definition.isUser) this.addImpliedByFields(type, type.ty.definition);
    else if (type.ty.kind === 'ref' || type.ty.kind === 'adt') {
      for (const shorter of type.regions) this.addOutlives(type, shorter);
    }
  }

  imply(longer: Region, shorter: Region): boolean {
    const reached = new Set([longer]);
    for (const region of reached) for (const next of this.shorterThan.get(region) ?? []) reached.add(next);
    return !this.isComplete || reached.has(shorter) || reached.has(STATIC);
  }

  private addOutlives(type: RegionType, shorter: Region): void {
    if (!type) return;
    this.add(
      type.regions.filter((region) => region >= STATIC),
      shorter,
    );
    for (const part of typesInside(type)) this.addOutlives(part, shorter);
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
