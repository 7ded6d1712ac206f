// Carries lifetimes through generic signatures, trait impls and associated types.
// Type checking has proved every bound; this only retraces the proof to see which lifetimes it ties together.
import type { Definition, ImplDefinition, TypeAliasDefinition } from '../../resolve';
import type { Diagnostic } from '../../source/diagnostic';
import {
  type Closure,
  type GenericArguments,
  genericsOf,
  isBox,
  signatureOf,
  substitute,
  type Ty,
  typeOf,
} from '../../types';
import { boundsOfOpaque, declaredBounds, type TraitBoundUse, type TraitUse } from './bounds';
import { nearestSignature, signatureForCall } from './callables';
import { applySummary, type ClosureSummary } from './closure-summary';
import type { Cause, Constraints } from './constraints';
import { declarationOf, declaredFields } from './declarations';
import { findImpl } from './impl-cache';
import {
  type Callable,
  type CallSignature,
  callTypesOf,
  haveSameHead,
  isCallTrait,
  newCallable,
  type Region,
  type RegionNode,
  type RegionType,
  regionsIn,
  STATIC,
  UNKNOWN,
} from './region-type';

/** What an item's parameters stand for in one use of it. Entries are missing until they are found. */
export interface Arguments {
  readonly erased: GenericArguments;
  readonly types: RegionType[];
  /** Region `n` of the declaration is `regions[n - 1]`. */
  readonly regions: Region[];
}

/** Beyond this many nested impls, lifetimes are left untied. */
const MAX_DEPTH = 24;

export class Solver {
  readonly errors: Diagnostic[] = [];
  /** What the parameters of the function being checked stand for. Unset in a closure. */
  ownArguments: Arguments | undefined;
  private depth = 0;
  /** Work that needs the signature of a `Callable`, which is known only once the whole body has been seen. */
  private readonly postponed: (() => void)[] = [];
  /** Without this, a chain of iterator adapters would ask for each `Item` exponentially often. */
  private readonly projections = new WeakMap<RegionNode, Map<Definition, RegionType>>();

  constructor(
    private readonly constraints: Constraints,
    private readonly owner: Definition,
    private readonly summaries: ReadonlyMap<Closure, ClosureSummary>,
  ) {}

  /** A declared type, with its item's parameters replaced. */
  instantiate(declared: RegionType, args: Arguments, cause: Cause): RegionType {
    if (!declared) return undefined;
    const { ty } = declared;
    if (ty.kind === 'param') return args.types[ty.index];
    const regions = declared.regions.map((region) => regionFor(region, args));
    const parts = declared.parts.map((part) => this.instantiate(part, args, cause));
    const written = declared.callable?.written;
    if (written) {
      const [output, ...inputs] = [written.output, ...written.inputs].map((type) =>
        this.instantiate(type, args, cause),
      );
      return { ty, regions, parts, callable: newCallable({ inputs, output }) };
    }
    if (ty.kind !== 'projection' || !ty.definition.parent) return { ty, regions, parts };
    const erased = ty.args.map((part) => substitute(part, args.erased));
    return this.project(
      { trait: ty.definition.parent, erased, args: parts, regions: [] },
      ty.definition,
      regions,
      cause,
    );
  }

  /** The type of one field of a value of type `ty`. */
  field(type: RegionType, ty: Ty, variant: number, index: number, cause: Cause): RegionType {
    if (type && type.ty.kind !== ty.kind) return undefined;
    if (ty.kind !== 'adt') return type?.parts[index];
    const args = { erased: ty.args, types: [...(type?.parts ?? [])], regions: [...(type?.regions ?? [])] };
    return this.instantiate(declaredFields(ty.definition)[variant][index], args, cause);
  }

  /** The parameter and result types for one call of a function, with its bounds imposed. */
  signature(callee: Definition, erased: GenericArguments, cause: Cause): CallSignature {
    const { constraints } = this;
    if (callee.kind !== 'function') return this.constructorSignature(callee, erased, cause);
    const declaration = declarationOf(callee);
    const types = erased.map((ty) => constraints.fresh(ty));
    const args = { erased, types, regions: declaration.lifetimes.map(() => constraints.newRegion()) };
    this.imposeBounds(callee, args, cause);
    const inputs = declaration.inputs.map((input) => this.instantiate(input, args, cause));
    for (const input of inputs) this.requireWellFormed(input, cause);
    const output = this.instantiate(declaration.output, args, cause);
    const trait = callee.parent;
    if (trait?.kind === 'trait') {
      const count = genericsOf(trait).identity.length;
      const regions = args.regions.slice(0, declarationOf(trait).lifetimes.length);
      this.prove({ trait, erased: erased.slice(0, count), args: types.slice(0, count), regions }, cause);
    }
    return { inputs, output };
  }

  /** The result of calling a function pointer or a `dyn Fn`. */
  callIndirectly(callee: RegionType, ty: Ty, inputs: readonly RegionType[], cause: Cause): RegionType {
    const callable = callee?.callable;
    const erased = callTypesOf(ty);
    if (!callable || !erased) return undefined;
    const output = this.constraints.fresh(erased.output);
    this.postponed.push(() => {
      const written = nearestSignature(callable, 'sources');
      if (written) this.constraints.relate(this.callAs(written, inputs, cause), output, cause);
    });
    return output;
  }

  /** A closure becomes a function pointer or a `dyn Fn`, and has to keep to its signature. */
  eraseClosure(closure: Closure, environment: RegionType, callable: Callable): void {
    this.postponed.push(() => {
      const written = nearestSignature(callable, 'targets');
      if (written) this.checkClosure(closure, environment, written);
    });
  }

  /** Reports a closure that lets out a reference which `signature` lends it for one call only. */
  checkClosure(closure: Closure, environment: RegionType, signature: CallSignature): void {
    const error = this.imposeClosure(closure, environment, signature);
    if (error) this.errors.push(error);
  }

  /** To be called after the last step of the body. */
  finish(): void {
    for (const work of this.postponed) work();
  }

  private callAs(written: CallSignature, inputs: readonly RegionType[], cause: Cause): RegionType {
    const signature = signatureForCall(written, this.constraints);
    for (const [index, input] of inputs.entries()) this.constraints.relate(input, signature.inputs[index], cause);
    return signature.output;
  }

  private constructorSignature(variant: Definition, erased: GenericArguments, cause: Cause): CallSignature {
    const ty = substitute(typeOf(variant), erased);
    const output = this.constraints.fresh(ty);
    const index = variant.kind === 'variant' ? variant.index : 0;
    const inputs = signatureOf(variant).inputs.map((_, field) => this.field(output, ty, index, field, cause));
    return { inputs, output };
  }

  /** A reference cannot outlive what it refers to, and a callee relies on that. */
  private requireWellFormed(type: RegionType, cause: Cause): void {
    if (!type) return;
    if (type.ty.kind === 'ref') {
      for (const region of regionsIn(type.parts[0])) this.constraints.outlives(region, type.regions[0], cause);
    }
    for (const part of type.parts) this.requireWellFormed(part, cause);
  }

  private imposeBounds(item: Definition, args: Arguments, cause: Cause): void {
    const { constraints } = this;
    const { regions, types, traits } = declaredBounds(item);
    for (const bound of traits) {
      const use: TraitUse = {
        trait: bound.trait,
        erased: bound.erased.map((ty) => substitute(ty, args.erased)),
        args: bound.args.map((type) => this.instantiate(type, args, cause)),
        regions: bound.regions.map((region) => regionFor(region, args)),
      };
      const [subject] = use.erased;
      if (!bound.associated) {
        this.prove(use, cause);
      } else if (this.depth === 0 && isCallTrait(use.trait) && subject.kind === 'closure') {
        // At a call, the result type that a bound expects of a closure is known. Inside an impl it is yet to be found.
        const output = this.instantiate(bound.value, args, cause);
        this.checkClosure(subject.closure, use.args[0], { inputs: use.args[1]?.parts ?? [], output });
      } else {
        this.bind(bound.value, this.project(use, bound.associated, [], cause), args, cause);
      }
    }
    for (const { longer, shorter } of regions)
      constraints.outlives(regionFor(longer, args), regionFor(shorter, args), cause);
    for (const { parameter, shorter } of types)
      constraints.typeOutlives(args.types[parameter], regionFor(shorter, args), cause);
  }

  private imposeClosure(closure: Closure, environment: RegionType, signature: CallSignature): Diagnostic | undefined {
    const summary = this.summaries.get(closure);
    return summary && applySummary(summary, { environment, ...signature }, this.constraints);
  }

  private prove(use: TraitUse, cause: Cause): void {
    const holdsRegions = use.regions.length > 0 || use.args.some((type) => regionsIn(type).length > 0);
    if (isCallTrait(use.trait)) this.call(use, cause);
    else if (holdsRegions) this.nested(() => this.select(use, cause));
  }

  private project(
    use: TraitUse,
    associated: TypeAliasDefinition,
    ownRegions: readonly Region[],
    cause: Cause,
  ): RegionType {
    const promised = this.promiseAbout(use, associated);
    if (promised) return this.projectByBound(promised.bound, promised.args, use, cause);
    if (isCallTrait(use.trait)) return this.call(use, cause);
    const [self] = use.args;
    if (self?.ty.kind === 'dyn') return self.parts[self.ty.shape.associatedTypes.indexOf(associated)];
    const isCacheable = self !== undefined && use.args.length === 1 && ownRegions.length + use.regions.length === 0;
    const cache = isCacheable ? (this.projections.get(self) ?? new Map<Definition, RegionType>()) : undefined;
    if (cache?.has(associated)) return cache.get(associated);
    const result = this.nested(() => {
      const count = genericsOf(use.trait).identity.length;
      const found = this.select({ ...use, erased: use.erased.slice(0, count) }, cause);
      const member = found?.impl.members.find(({ kind, name }) => kind === 'typeAlias' && name === associated.name);
      if (!found || !member) return undefined;
      const { erased, types, regions } = found.args;
      const args = {
        erased: [...erased, ...use.erased.slice(count)],
        types: [...types, ...use.args.slice(count)],
        regions: [...regions, ...ownRegions],
      };
      return this.instantiate(declarationOf(member).output, args, cause);
    });
    if (self && cache) this.projections.set(self, cache.set(associated, result));
    return result;
  }

  /** For a type parameter or an `impl Trait`, the bound that fixes an associated type, as in `Item = &'a T`. */
  private promiseAbout(
    { erased: [subject], args: [self] }: TraitUse,
    associated: Definition,
  ): { bound: TraitBoundUse; args: Arguments } | undefined {
    let args = this.ownArguments;
    let bounds: readonly TraitBoundUse[] = [];
    if (subject.kind === 'param') {
      bounds = declaredBounds(this.owner).traits.filter(({ erased }) => erased[0] === subject);
    } else if (subject.kind === 'opaque' && self) {
      args = { erased: subject.args, types: [...self.parts], regions: [...self.regions] };
      bounds = boundsOfOpaque(subject.opaque).filter(({ erased }) => erased[0].kind === 'opaque');
    }
    const matching = bounds.filter((bound) => bound.associated === associated);
    return args && matching.length === 1 ? { bound: matching[0], args } : undefined;
  }

  private projectByBound(bound: TraitBoundUse, args: Arguments, use: TraitUse, cause: Cause): RegionType {
    const value = this.nested(() => this.instantiate(bound.value, args, cause));
    if (!isCallTrait(bound.trait)) return value;
    const inputs = this.nested(() => this.instantiate(bound.args[1], args, cause))?.parts ?? [];
    return this.callAs({ inputs, output: value }, use.args[1]?.parts ?? [], cause);
  }

  /** Finds the impl behind a trait use, and what its parameters stand for. */
  private select(use: TraitUse, cause: Cause): { impl: ImplDefinition; args: Arguments } | undefined {
    const found = findImpl(use.trait, use.erased, this.owner);
    if (!found) return undefined;
    const { lifetimes, inputs, traitRegions = [] } = declarationOf(found.impl);
    const args = { erased: found.args, types: found.args.map(() => undefined), regions: lifetimes.map(() => UNKNOWN) };
    for (const [index, input] of inputs.entries()) this.bind(input, use.args[index], args, cause);
    for (const [index, region] of traitRegions.entries()) this.bindRegion(region, use.regions[index], args, cause);
    this.imposeBounds(found.impl, args, cause);
    return { impl: found.impl, args };
  }

  /** The result of calling a closure or function with the arguments in `use`. */
  private call(use: TraitUse, cause: Cause): RegionType {
    const { constraints } = this;
    const [callee] = use.erased;
    const inputs = use.args[1]?.parts ?? [];
    if (callee.kind === 'closure') {
      const output = constraints.fresh(callee.closure.signature.output);
      this.imposeClosure(callee.closure, use.args[0], { inputs, output });
      return output;
    }
    if (callee.kind === 'ref' || isBox(callee)) {
      const inner = { ...use, erased: [callee.args[0], use.erased[1]], args: [use.args[0]?.parts[0], use.args[1]] };
      return this.call(inner, cause);
    }
    if (callee.kind !== 'fn-item') return this.callIndirectly(use.args[0], callee, inputs, cause);
    return this.nested(() => {
      const signature = this.signature(callee.definition, callee.args, cause);
      for (const [index, input] of inputs.entries()) constraints.relate(input, signature.inputs[index], cause);
      return signature.output;
    });
  }

  /** Makes a declared type equal to an actual one, filling in the arguments that are still missing. */
  private bind(declared: RegionType, actual: RegionType, args: Arguments, cause: Cause): void {
    if (!declared || !actual) return;
    const { ty } = declared;
    if (ty.kind === 'param' && !args.types[ty.index]) {
      args.types[ty.index] = actual;
    } else if (ty.kind === 'param' || ty.kind === 'projection') {
      this.constraints.relate(actual, this.instantiate(declared, args, cause), cause, 'invariant');
    } else if (haveSameHead(declared, actual)) {
      for (const [index, region] of declared.regions.entries())
        this.bindRegion(region, actual.regions[index], args, cause);
      for (const [index, part] of declared.parts.entries()) this.bind(part, actual.parts[index], args, cause);
    }
  }

  private bindRegion(declared: Region, actual: Region | undefined, args: Arguments, cause: Cause): void {
    if (declared > STATIC && args.regions[declared - 1] === UNKNOWN) args.regions[declared - 1] = actual ?? UNKNOWN;
    else this.constraints.relateRegions(regionFor(declared, args), actual, cause, 'invariant');
  }

  private nested<Result>(work: () => Result): Result | undefined {
    if (this.depth >= MAX_DEPTH) return undefined;
    this.depth++;
    const result = work();
    this.depth--;
    return result;
  }
}

export function regionFor(declared: Region, { regions }: Pick<Arguments, 'regions'>): Region {
  return declared > STATIC ? (regions[declared - 1] ?? UNKNOWN) : declared;
}
