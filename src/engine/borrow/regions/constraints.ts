// The lifetimes of one body, and the "outlives" constraints between them.
import { boundsMentionLifetime, libraryName, lifetimeNames } from '../../checks';
import type { Span } from '../../source/span';
import { type Opaque, structTail, type Ty } from '../../types';
import { linkCallables } from './callables';
import { declarationOf } from './declarations';
import {
  callTypesOf,
  haveSameHead,
  holdsRegions,
  newCallable,
  partsOf,
  type Region,
  type RegionNode,
  type RegionType,
  regionsIn,
  STATIC,
  UNKNOWN,
} from './region-type';
import { partVariance, regionVariance, type Variance, within } from './variance';

/** Why a constraint exists. An error is blamed on the most telling cause along a chain of them. */
export interface Cause {
  /** `hidden` is returning a value as an `impl Trait` that mentions no lifetime; `capture`, as one with `use<…>`. */
  readonly kind:
    | 'return'
    | 'hidden'
    | 'capture'
    | 'cast'
    | 'argument'
    | 'assignment'
    | 'annotation'
    | 'bound'
    | 'other';
  readonly span: Span;
  /** For a `return`, the expression that makes the value, which may lie inside `span`. */
  readonly origin?: Span;
}

/** `longer: shorter`: whatever is borrowed for `longer` stays borrowed wherever `shorter` is in use. */
export interface Outlives {
  readonly longer: Region;
  readonly shorter: Region;
  readonly cause: Cause;
}

/** Covers the whole call. Every lifetime of the signature outlives it, and no local does. */
export const WHOLE_CALL: Region = 1;

const BLAME_ORDER: Record<Cause['kind'], number> = {
  return: 0,
  hidden: -1,
  capture: -1,
  cast: 1,
  argument: 2,
  assignment: 2,
  annotation: 2,
  bound: 3,
  other: 4,
};

export class Constraints {
  /** Indexed by the longer region. */
  private readonly edges: Outlives[][] = [[], []];
  /** Regions below this are universal: the caller chooses them, and they outlast the call. */
  private universalEnd = WHOLE_CALL + 1;
  /** The region of each type parameter whose outlives bounds are checked. */
  readonly parameterRegions = new Map<number, Region>();
  /** For each of those, one region for all its associated types. It is checked only against `'static`. */
  readonly projectionRegions = new Map<number, Region>();
  /**
   * For each `impl Trait` that this body returns, what the lifetimes of the type behind it must outlive:
   * its bound, and the one lifetime that its `use<…>` list leaves them.
   */
  readonly opaqueBounds = new Map<number, { readonly outlived: Region; readonly captured: Region | undefined }>();

  newRegion(): Region {
    return this.edges.push([]) - 1;
  }

  /** Makes every region created so far universal. */
  closeSignature(): void {
    this.universalEnd = this.edges.length;
  }

  isUniversal(region: Region): boolean {
    return region < this.universalEnd;
  }

  /** The type with a new region for each of its lifetimes, or with `fixed` for all of them. */
  fresh(ty: Ty, fixed?: Region): RegionType {
    if (!holdsRegions(ty)) return undefined;
    if (ty.kind === 'param') return { ty, regions: [this.parameterRegions.get(ty.index) ?? UNKNOWN], parts: [] };
    if (ty.kind === 'projection') {
      // A trait of the user's may itself promise that the type is `'static`.
      const [subject] = ty.args;
      const region =
        subject.kind === 'param' && !ty.definition.isUser ? this.projectionRegions.get(subject.index) : undefined;
      return { ty, regions: [region ?? UNKNOWN], parts: [] };
    }
    const regions: Region[] = [];
    for (let count = regionCount(ty); count > 0; count--) regions.push(fixed ?? this.newRegion());
    const parts = partsOf(ty).map((part) => this.fresh(part, fixed));
    return { ty, regions, parts, callable: callTypesOf(ty) && newCallable() };
  }

  outlives(longer: Region | undefined, shorter: Region | undefined, cause: Cause): void {
    if (longer === undefined || shorter === undefined) return;
    if (longer > STATIC && shorter >= STATIC && longer !== shorter) this.edges[longer].push({ longer, shorter, cause });
  }

  edgesFrom(longer: Region): readonly Outlives[] {
    return this.edges[longer];
  }

  /** `T: 'shorter`. */
  typeOutlives(type: RegionType, shorter: Region | undefined, cause: Cause): void {
    for (const region of regionsIn(type, true)) this.outlives(region, shorter, cause);
  }

  /** A value of type `source` goes where a `target` is expected. */
  relate(source: RegionType, target: RegionType, cause: Cause, variance: Variance = 'covariant'): void {
    this.relateAt('outermost', source, target, cause, variance);
  }

  private relateAt(
    level: 'outermost' | 'nested',
    source: RegionType,
    target: RegionType,
    cause: Cause,
    variance: Variance,
  ): void {
    if (!source || !target || source === target || variance === 'free') return;
    if (!haveSameHead(source, target)) {
      if (target.ty.kind === 'opaque') this.hide(source, target.ty.opaque, cause.span);
      return;
    }
    linkCallables(source.callable, target.callable);
    if (variance === 'invariant') linkCallables(target.callable, source.callable);
    for (const [index, region] of source.regions.entries()) {
      this.relateRegions(region, target.regions[index], cause, within(variance, regionVariance(source, index)));
    }
    for (const [index, part] of source.parts.entries()) {
      if (!part) continue;
      // Coercion can shorten the bound of a `dyn` even behind `&mut`, and erased types show no cast for that.
      const isCoercible = level === 'outermost' && endsInObject(part);
      const inner = isCoercible ? variance : within(variance, partVariance(source, index));
      const staysOutermost = isCoercible || libraryName(source.ty) === 'Pin';
      this.relateAt(staysOutermost ? level : 'nested', part, target.parts[index], cause, inner);
    }
  }

  /** A value is returned as an `impl Trait`. */
  private hide(source: RegionNode, opaque: Opaque, span: Span): void {
    const kind = boundsMentionLifetime(opaque.bounds, opaque.span) ? 'return' : 'hidden';
    const { outlived, captured } = this.opaqueBounds.get(opaque.id) ?? {};
    this.typeOutlives(source, outlived, { kind, span });
    for (const region of regionsIn(source)) this.outlives(region, captured, { kind: 'capture', span });
  }

  relateRegions(source: Region, target: Region | undefined, cause: Cause, variance: Variance): void {
    if (variance !== 'free') this.outlives(source, target, cause);
    if (variance === 'invariant') this.outlives(target, source, cause);
  }

  /**
   * Every region that `start` must outlive, nearest first, each with the constraint that leads to it.
   * The search ends at universal regions unless `isTransitive`.
   */
  reachableFrom(start: Region, isTransitive = false): Map<Region, Outlives | undefined> {
    const reached = new Map<Region, Outlives | undefined>([[start, undefined]]);
    for (const region of reached.keys()) {
      if (region !== start && !isTransitive && this.isUniversal(region)) continue;
      for (const edge of this.edges[region]) if (!reached.has(edge.shorter)) reached.set(edge.shorter, edge);
    }
    return reached;
  }
}

type Reached = ReadonlyMap<Region, Outlives | undefined>;

/** The causes along the chain that `reachableFrom` found to `end`, from `end` backward. */
function causesOf(reached: Reached, end: Region): Cause[] {
  const causes: Cause[] = [];
  for (let edge = reached.get(end); edge; edge = reached.get(edge.longer)) causes.push(edge.cause);
  return causes;
}

/** The most telling cause along the chain. Of equals, the one nearest to `end`. */
export function blame(reached: Reached, end: Region): Cause {
  return causesOf(reached, end).reduce((best, cause) =>
    BLAME_ORDER[cause.kind] < BLAME_ORDER[best.kind] ? cause : best,
  );
}

/** Where the chain starts. A type parameter is blamed there, however the demand reached it. */
export function originOf(reached: Reached, end: Region): Span {
  const [{ origin, span }] = causesOf(reached, end).toReversed();
  return origin ?? span;
}

function regionCount(ty: Ty): number {
  if (ty.kind === 'adt') return lifetimeNames(ty.definition).length;
  if (ty.kind === 'opaque') return declarationOf(ty.opaque.owner).lifetimes.length + 1;
  return ty.kind === 'ref' || ty.kind === 'dyn' ? 1 : 0;
}

function endsInObject({ ty, parts }: RegionNode): boolean {
  const last = parts.at(-1);
  if (ty.kind !== 'adt' || !last) return ty.kind === 'dyn';
  return endsInObject(last) && /^(dyn|param)$/.test(structTail(ty).kind);
}
