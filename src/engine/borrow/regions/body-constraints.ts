// Gives every local of a body its lifetimes, and collects the constraints that each step puts on them.
import { type CallTerminator, type Operand, type Place, RETURN_LOCAL, type Rvalue } from '../../ir';
import type { Span } from '../../source/span';
import { type Closure, genericsOf, isBox, isUnion, type Ty } from '../../types';
import type { Subject } from '../accesses';
import type { Point } from '../flow';
import { baseType, ENVIRONMENT_LOCAL } from '../places';
import { resultSpan } from '../result-span';
import { annotate } from './annotate';
import { linkCallables } from './callables';
import { applySummary, type ClosureSummary } from './closure-summary';
import { type Cause, Constraints } from './constraints';
import { declarationOf } from './declarations';
import { HIGHER_RANKED, haveSameHead, holdsRegions, type Region, type RegionType, STATIC } from './region-type';
import { enterItem, type FunctionSignature } from './signature';
import { Solver } from './solver';

export interface BodyRegions {
  readonly constraints: Constraints;
  readonly solver: Solver;
  /** Indexed by local. */
  readonly locals: readonly RegionType[];
  /** The lifetime of the reference that each borrow makes. */
  readonly borrows: ReadonlyMap<Point, Region>;
  /** Absent for a closure, whose signature is inferred. */
  readonly signature: FunctionSignature | undefined;
}

export function inferRegions(subject: Subject, summaries: ReadonlyMap<Closure, ClosureSummary>): BodyRegions {
  return new ConstraintCollector(subject, summaries).collect();
}

class ConstraintCollector {
  private readonly constraints = new Constraints();
  private readonly borrows = new Map<Point, Region>();
  private readonly locals: RegionType[] = [];
  private readonly solver: Solver;

  constructor(
    private readonly subject: Subject,
    private readonly summaries: ReadonlyMap<Closure, ClosureSummary>,
  ) {
    this.solver = new Solver(this.constraints, subject.owner, summaries);
  }

  collect(): BodyRegions {
    const { constraints, solver, locals, borrows } = this;
    const signature = this.declareLocals();
    for (const [point, step] of this.subject.flow.steps.entries()) {
      if (step.kind === 'assign') this.assign(step.place, step.value, step.span, point);
      else if (step.kind === 'call') this.call(step);
    }
    solver.finish();
    return { constraints, solver, locals, borrows, signature };
  }

  private declareLocals(): FunctionSignature | undefined {
    const { constraints, solver, locals } = this;
    const { body, owner } = this.subject;
    const signature = body.closure ? undefined : enterItem(owner, body.span, constraints, solver);
    if (signature) {
      locals.push(signature.output, ...signature.inputs);
    } else {
      for (const { ty } of body.locals.slice(0, body.parameterCount + 1)) locals.push(constraints.fresh(ty));
      constraints.closeSignature();
    }
    for (const { ty, variable } of body.locals.slice(locals.length)) {
      const type = constraints.fresh(ty);
      locals.push(type);
      const annotation = variable?.annotation;
      if (!type || !annotation) continue;
      const cause: Cause = { kind: 'annotation', span: annotation.span };
      const written = annotate(annotation, ty, { ...declarationOf(owner).scope, isInBody: true });
      const args = signature?.args ?? { erased: genericsOf(owner).identity, types: [], regions: [] };
      constraints.relate(type, solver.instantiate(written, args, cause), cause, 'invariant');
    }
    return signature;
  }

  /** The types of the place's local and of each step from it. */
  private typesAlong(place: Place, cause: Cause): RegionType[] {
    const types = [this.locals[place.local]];
    for (const [depth, projection] of place.projections.entries()) {
      const type = types[depth];
      const base = baseType(this.subject.body, place, depth);
      if (projection.kind === 'field')
        types.push(this.solver.field(type, base, projection.variant, projection.index, cause));
      else types.push(projection.kind === 'subslice' ? type : type?.parts[0]);
    }
    return types;
  }

  private placeType(place: Place, cause: Cause): RegionType {
    if (place.projections.length === 0) return this.locals[place.local];
    return holdsRegions(place.ty) ? this.typesAlong(place, cause).at(-1) : undefined;
  }

  private operandType(operand: Operand, cause: Cause): RegionType {
    if (operand.kind !== 'constant') return this.placeType(operand.place, cause);
    return operand.value.kind === 'static-address' ? this.constraints.fresh(operand.ty, STATIC) : undefined;
  }

  private causeOfWrite({ local, projections }: Place, span: Span): Cause {
    if (local === RETURN_LOCAL) return { kind: 'return', span: resultSpan(this.subject.typed, span), origin: span };
    const isTemporary = projections.length === 0 && this.subject.body.locals[local].role === 'temporary';
    return { kind: isTemporary ? 'other' : 'assignment', span };
  }

  private assign(place: Place, value: Rvalue, span: Span, point: Point): void {
    if (!holdsRegions(place.ty) && value.kind !== 'aggregate') return;
    const { constraints } = this;
    const cause = this.causeOfWrite(place, span);
    const target = this.placeType(place, cause);
    switch (value.kind) {
      case 'use':
        this.use(value.operand, target, cause);
        break;
      case 'repeat':
        constraints.relate(this.operandType(value.operand, cause), target?.parts[0], cause);
        break;
      case 'borrow':
        constraints.relate({ ty: place.ty, ...this.borrow(value.place, span, point) }, target, cause);
        break;
      case 'raw-borrow':
        constraints.relate(this.placeType(value.place, cause), target?.parts[0], cause);
        break;
      case 'cast':
        this.eraseClosure(typeOfOperand(value.operand), this.operandType(value.operand, cause), target);
        if (value.cast !== 'unsize') break;
        this.unsize(
          this.operandType(value.operand, cause),
          target,
          cause.kind === 'return' ? cause : { kind: 'cast', span },
        );
        break;
      case 'aggregate':
        this.aggregate(value, place, target, cause);
        break;
      default:
        break;
    }
  }

  /** A static's lifetimes are exactly `'static`, even behind the raw pointer through which a `static mut` is set. */
  private use(operand: Operand, target: RegionType, cause: Cause): void {
    const source = this.operandType(operand, cause);
    this.constraints.relate(source, target, cause);
    if (operand.kind === 'constant') this.constraints.relate(source?.parts[0], target?.parts[0], cause, 'invariant');
  }

  /** Looks behind the pointers of a cast for a closure that becomes a function pointer or a `dyn Fn`. */
  private eraseClosure(ty: Ty | undefined, source: RegionType, target: RegionType): void {
    if (!ty || !target) return;
    if (!target.callable) this.eraseClosure(ty.args.at(0), source?.parts[0], target.parts[0]);
    else if (ty.kind === 'closure') this.solver.eraseClosure(ty.closure, source, target.callable);
    else linkCallables(source?.callable, target.callable);
  }

  /** A reborrow keeps alive every `&mut` that it goes through, up to and including the first `&`. */
  private borrow(place: Place, span: Span, point: Point): { regions: Region[]; parts: RegionType[] } {
    const cause: Cause = { kind: 'other', span };
    const region = this.constraints.newRegion();
    this.borrows.set(point, region);
    const types = this.typesAlong(place, cause);
    for (let depth = place.projections.length - 1; depth >= 0; depth--) {
      const base = baseType(this.subject.body, place, depth);
      if (place.projections[depth].kind !== 'deref' || isBox(base)) continue;
      if (base.kind !== 'ref') break;
      this.constraints.outlives(types[depth]?.regions[0], region, cause);
      if (!base.mutable) break;
    }
    return { regions: [region], parts: [types.at(-1)] };
  }

  private unsize(source: RegionType, target: RegionType, cause: Cause): void {
    const { constraints } = this;
    if (!source || !target) return;
    if (target.ty.kind === 'dyn' && source.ty.kind !== 'dyn') {
      constraints.typeOutlives(source, target.regions[0], cause);
    } else if (target.ty.kind === 'slice') {
      constraints.relate(source.parts[0], target.parts[0], cause);
    } else if (target.ty.kind === 'opaque') {
      constraints.relate(source, target, cause);
    } else if (haveSameHead(source, target)) {
      for (const [index, region] of source.regions.entries())
        constraints.outlives(region, target.regions[index], cause);
      if (target.ty.kind !== 'dyn')
        for (const [index, part] of source.parts.entries()) this.unsize(part, target.parts[index], cause);
    }
  }

  private aggregate(
    value: Extract<Rvalue, { kind: 'aggregate' }>,
    { ty }: Place,
    destination: RegionType,
    cause: Cause,
  ): void {
    const { constraints, solver } = this;
    const built = constraints.fresh(ty);
    for (const [position, operand] of value.fields.entries()) {
      const inner: Cause = { kind: 'other', span: operand.span };
      const [variant, index] = isUnion(ty) ? [0, value.variant] : [value.variant, ty.kind === 'array' ? 0 : position];
      constraints.relate(this.operandType(operand, inner), solver.field(built, ty, variant, index, inner), inner);
    }
    const summary = ty.kind === 'closure' ? this.summaries.get(ty.closure) : undefined;
    if (summary) applySummary(summary, { environment: built, inputs: [], output: undefined }, constraints);
    if (ty.kind === 'closure' && cause.kind === 'assignment') this.checkWrittenSignature(ty.closure, built);
    constraints.relate(built, destination, cause);
  }

  /** A closure put straight into a variable has no expected signature, so a written `&` is lent for one call. */
  private checkWrittenSignature(closure: Closure, environment: RegionType): void {
    const scope = { named: new Map(), elided: () => HIGHER_RANKED, isInBody: true };
    const inputs = closure.body.parameters.map((pattern) =>
      annotate(pattern.kind === 'binding' ? pattern.variable.annotation : undefined, pattern.ty, scope),
    );
    const output = this.constraints.fresh(closure.signature.output);
    this.solver.checkClosure(closure, environment, { inputs, output });
  }

  private call({ callee, args, destination, span }: CallTerminator): void {
    const types = [destination.ty, ...args.map(typeOfOperand), ...typeOfOperand(callee).args];
    if (!types.some(mayConstrain)) return;
    const write = this.causeOfWrite(destination, span);
    this.constraints.relate(this.resultOfCall(callee, args, span), this.placeType(destination, write), write);
  }

  private resultOfCall(callee: Operand, args: readonly Operand[], span: Span): RegionType {
    const ty = typeOfOperand(callee);
    const cause: Cause = { kind: 'argument', span };
    const given = args.map((operand) => this.operandType(operand, cause));
    if (ty.kind !== 'fn-item') return this.solver.callIndirectly(this.operandType(callee, cause), ty, given, cause);
    const { inputs, output } = this.solver.signature(ty.definition, ty.args, { kind: 'bound', span });
    for (const [index, type] of given.entries()) this.constraints.relate(type, inputs[index], cause);
    return output;
  }
}

/** A closure with no captures holds no lifetimes, but its body may still demand something of its arguments. */
function mayConstrain(argument: Ty): boolean {
  return argument.kind === 'closure' || holdsRegions(argument);
}

function typeOfOperand(operand: Operand): Ty {
  return operand.kind === 'constant' ? operand.ty : operand.place.ty;
}

/** The closure's own type, as its body sees it. */
export function environmentType({ locals }: BodyRegions): RegionType {
  const environment = locals[ENVIRONMENT_LOCAL];
  return environment?.ty.kind === 'ref' ? environment.parts[0] : environment;
}
