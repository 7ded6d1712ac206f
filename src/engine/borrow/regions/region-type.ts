// Types with their lifetimes put back. Type checking erases lifetimes, so the borrow checker keeps them alongside.
import { lifetimeNames } from '../../checks';
import type { Definition } from '../../resolve';
import { substitute, type Ty } from '../../types';

/** A lifetime. In a body it is a variable to be inferred; in a declaration, the number of a lifetime parameter. */
export type Region = number;

export const STATIC: Region = 0;
/** A lifetime that is not tracked. It takes part in no constraint, so it can never cause an error. */
export const UNKNOWN: Region = -1;
/** Bound by `for<'a>`, or left out in `Fn(&T)`: it stands for any lifetime, however short. Further ones count down. */
export const HIGHER_RANKED: Region = -2;

export function isHigherRanked(region: Region): boolean {
  return region <= HIGHER_RANKED;
}

export interface RegionNode {
  /** Only its outermost constructor counts. */
  readonly ty: Ty;
  /**
   * A reference's lifetime, the lifetime arguments of a named type, the bound of a `dyn`, or the lifetimes of the
   * function that returns an `impl Trait`. In a body, a type parameter has one that stands for all those inside it.
   */
  readonly regions: readonly Region[];
  /** One for each of `partsOf(ty)`. */
  readonly parts: readonly RegionType[];
  /** Set for a function pointer or a `dyn Fn`. */
  readonly callable?: Callable;
}

export interface CallSignature {
  readonly inputs: readonly RegionType[];
  readonly output: RegionType;
}

/** See `callables.ts`. */
export interface Callable {
  readonly written: CallSignature | undefined;
  readonly sources: Callable[];
  readonly targets: Callable[];
}

export function newCallable(written?: CallSignature): Callable {
  return { written, sources: [], targets: [] };
}

/** The erased signature of a function pointer or a `dyn Fn`. */
export function callTypesOf(ty: Ty): { readonly inputs: readonly Ty[]; readonly output: Ty } | undefined {
  if (ty.kind === 'fn-ptr') return ty;
  if (ty.kind !== 'dyn' || !isCallTrait(ty.shape.principal) || ty.args.length !== 2) return undefined;
  return { inputs: ty.args[0].args, output: ty.args[1] };
}

/** Undefined where a type holds no lifetime, or none that is tracked. */
export type RegionType = RegionNode | undefined;

/** Larger types are not tracked, which bounds the work for one local. */
const MAX_WEIGHT = 400;

/** The types inside `ty` whose lifetimes are tracked. Those of a function's signature are kept apart, in `callable`. */
export function partsOf(ty: Ty): readonly Ty[] {
  switch (ty.kind) {
    case 'ref':
    case 'ptr':
      return [ty.pointee];
    case 'array':
    case 'slice':
      return [ty.element];
    case 'adt':
    case 'tuple':
    case 'opaque':
      return ty.args;
    case 'closure':
      return ty.closure.captures.map((capture) => substitute(capture.ty, ty.args));
    case 'dyn':
      return isCallTrait(ty.shape.principal) ? [] : ty.args.slice(ty.args.length - ty.shape.associatedTypes.length);
    default:
      return [];
  }
}

export function isCallTrait(trait: Definition | undefined): boolean {
  return trait !== undefined && !trait.isUser && /^Fn(Mut|Once)?$/.test(trait.name);
}

const holdsRegionsCache = new WeakMap<Ty, boolean>();

export function holdsRegions(ty: Ty): boolean {
  let holds = holdsRegionsCache.get(ty);
  if (holds === undefined) {
    const hasOwn =
      ty.kind === 'adt' ? lifetimeNames(ty.definition).length > 0 : /^(ref|dyn|param|projection|opaque)$/.test(ty.kind);
    holds = ty.weight <= MAX_WEIGHT && (hasOwn || (ty.kind === 'fn-ptr' ? ty.args : partsOf(ty)).some(holdsRegions));
    holdsRegionsCache.set(ty, holds);
  }
  return holds;
}

/** A type parameter, or an associated type of one. */
function isGeneric({ kind }: Ty): boolean {
  return kind === 'param' || kind === 'projection';
}

/** Every tracked lifetime in the type. Those of type parameters are included only on request. */
export function regionsIn(type: RegionType, withParameters = false, found: Region[] = []): Region[] {
  if (!type || (isGeneric(type.ty) && !withParameters)) return found;
  for (const region of type.regions) if (region >= STATIC) found.push(region);
  for (const part of type.parts) regionsIn(part, withParameters, found);
  return found;
}

/** Whether two nodes have the same constructor, so that their lifetimes and parts line up. */
export function haveSameHead({ ty: a }: RegionNode, { ty: b }: RegionNode): boolean {
  if (a.kind === 'adt' && b.kind === 'adt') return a.definition === b.definition;
  if (a.kind === 'opaque' && b.kind === 'opaque') return a.opaque === b.opaque;
  if (a.kind === 'closure' && b.kind === 'closure') return a.closure === b.closure;
  return a.kind === b.kind && a.kind !== 'param';
}

/** Calls `visit` with each pair of lifetimes that stand at the same position in two types. */
export function zipRegions(a: RegionType, b: RegionType, visit: (inA: Region, inB: Region) => void): void {
  if (!a || !b || !haveSameHead(a, b)) return;
  for (const [index, region] of a.regions.entries()) visit(region, b.regions[index] ?? UNKNOWN);
  for (const [index, part] of a.parts.entries()) zipRegions(part, b.parts[index], visit);
}
