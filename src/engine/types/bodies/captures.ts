// Works out what a closure captures and how, by edition 2021's rules, and from that its kind.
import { attributeArguments } from '../../syntax/attributes';
import { resolve, shallow } from '../fold';
import { referenceTy } from '../intern';
import { declaredFieldTypes, variantsOf } from '../items/signatures';
import { knownGoal } from '../known';
import { hasDestructor } from '../queries';
import type { Ty } from '../ty';
import type { Capture, Closure, Expression, Pattern, Variable } from '../typed-tree';
import { forEachChild, isPlace, subpatterns } from '../walk';
import type { BodyContext } from './context';
import { node } from './nodes';

type Mode = Capture['mode'];

/** Weakest first. */
const MODES: readonly Mode[] = ['shared', 'unique', 'mutable', 'value'];

interface Use {
  readonly variable: Variable;
  /** The variable, then each field or dereference on the way to the place. */
  readonly chain: readonly Expression[];
  readonly mode: Mode;
  readonly span: Expression['span'];
}

export function inferCaptures(body: BodyContext, closure: Closure): void {
  const finder = new UseFinder(body, closure);
  finder.consume(closure.body.value);
  const uses = finder.uses.map(restrictToSafePlace);
  if (closure.stage === 'signature') {
    if (uses.some(({ mode }) => mode === 'value')) closure.kind = 'FnOnce';
    else if (uses.some(({ mode }) => mode !== 'shared')) closure.kind = 'FnMut';
  }
  closure.captures = mergeUses(uses.map((use) => restrictMove(body, use, closure.isMove))).map(toCapture);
  closure.stage = 'complete';
}

/** Finds every use of an outer variable's parts in a closure's body. */
class UseFinder {
  readonly uses: Use[] = [];

  constructor(
    private readonly body: BodyContext,
    private readonly closure: Closure,
  ) {}

  /** The expression's value is taken. */
  consume(expression: Expression): void {
    if (isPlace(expression)) {
      this.use(expression, this.modeForValue(expression.ty));
      return;
    }
    switch (expression.kind) {
      case 'borrow':
      case 'raw-borrow':
        this.use(expression.place, expression.mutable ? 'mutable' : 'shared');
        break;
      case 'assign':
      case 'compound-assign':
        this.use(expression.target, 'mutable');
        this.consume(expression.value);
        break;
      case 'closure':
        for (const { place, mode } of expression.closure.captures) {
          this.use(place, mode === 'value' ? this.modeForValue(place.ty) : mode === 'unique' ? 'mutable' : mode);
        }
        break;
      case 'let':
        this.match(expression.scrutinee, [expression.pattern]);
        break;
      case 'match':
        this.match(
          expression.scrutinee,
          expression.arms.map(({ pattern }) => pattern),
        );
        for (const { guard, body } of expression.arms)
          for (const part of guard ? [guard, body] : [body]) this.consume(part);
        break;
      case 'block':
        this.block(expression);
        break;
      case 'adt':
        for (const { value } of expression.fields) this.consume(value);
        if (expression.base)
          this.remainingFields(
            expression.base,
            expression.fields.map(({ index }) => index),
          );
        break;
      default:
        forEachChild(expression, (child) => this.consume(child));
    }
  }

  private block({ statements, tail }: Extract<Expression, { kind: 'block' }>): void {
    for (const statement of statements) {
      if (statement.kind === 'expression') this.consume(statement.expression);
      else {
        if (statement.initializer) this.match(statement.initializer, [statement.pattern]);
        if (statement.otherwise) this.consume(statement.otherwise);
      }
    }
    if (tail) this.consume(tail);
  }

  private remainingFields(base: Expression, given: readonly number[]): void {
    const ty = shallow(base.ty);
    if (!isPlace(base) || ty.kind !== 'adt' || ty.definition.kind === 'enum') {
      this.consume(base);
      return;
    }
    for (const [index, declared] of declaredFieldTypes(ty.definition).entries()) {
      if (given.includes(index)) continue;
      this.consume(
        node({ kind: 'field', base, index }, this.body.inference.instantiate(declared, ty.args, base.span), base.span),
      );
    }
  }

  private modeForValue(ty: Ty): Mode {
    return isCopyable(this.body, ty) ? 'shared' : 'value';
  }

  private match(scrutinee: Expression, patterns: readonly Pattern[]): void {
    const place = this.capturablePart(scrutinee);
    if (place) for (const pattern of patterns) this.pattern(pattern, place, place === scrutinee);
  }

  /** Once `isExact` is false, the pattern is matching something inside `place` that no capture can name. */
  private pattern(pattern: Pattern, place: Expression, isExact: boolean): void {
    const { span } = place;
    switch (pattern.kind) {
      case 'wildcard':
        return;
      case 'binding':
        this.record(
          place,
          pattern.mode === 'value' ? this.modeForValue(pattern.ty) : pattern.mode === 'ref' ? 'shared' : 'mutable',
        );
        break;
      case 'fields':
        for (const { index, pattern: inner } of pattern.fields) {
          this.pattern(inner, isExact ? node({ kind: 'field', base: place, index }, inner.ty, span) : place, isExact);
        }
        return;
      case 'deref':
        this.pattern(
          pattern.subpattern,
          isExact ? node({ kind: 'deref', operand: place }, pattern.subpattern.ty, span) : place,
          isExact,
        );
        return;
      default:
        if (readsValue(pattern)) this.record(place, 'shared');
    }
    const staysExact = isExact && (pattern.kind === 'binding' || pattern.kind === 'or');
    for (const inner of subpatterns(pattern)) this.pattern(inner, place, staysExact);
  }

  private use(expression: Expression, mode: Mode): void {
    const place = this.capturablePart(expression);
    if (place)
      this.record(
        place,
        mode === 'mutable' && place !== expression && passesMutableReference(expression, place) ? 'unique' : mode,
      );
  }

  /** The longest start of a place that is only fields and dereferences of a variable. Consumes what the place evaluates. */
  private capturablePart(expression: Expression): Expression | undefined {
    if (expression.kind === 'variable') return expression;
    if (expression.kind === 'static') return undefined;
    const inner = innerPlace(expression);
    if (!inner) {
      this.consume(expression);
      return undefined;
    }
    const part = this.capturablePart(inner);
    if (expression.kind === 'index') this.consume(expression.index);
    return part === inner && expression.kind !== 'index' ? expression : part;
  }

  private record(place: Expression, mode: Mode): void {
    const chain: Expression[] = [];
    for (let step: Expression | undefined = place; step; step = innerPlace(step)) chain.unshift(step);
    const [root] = chain;
    if (root.kind !== 'variable' || root.variable.closure === this.closure) return;
    const isUnique = mode === 'mutable' && passesMutableReference(place, root);
    this.uses.push({ variable: root.variable, chain, mode: isUnique ? 'unique' : mode, span: place.span });
  }
}

/** Whether matching has to look at the value itself, apart from what the subpatterns do. */
function readsValue(pattern: Pattern): boolean {
  const ty = shallow(pattern.ty);
  if (pattern.kind === 'variant') return ty.kind === 'adt' && variantsOf(ty.definition).length > 1;
  if (pattern.kind === 'slice') return ty.kind === 'slice' && (!pattern.rest || subpatterns(pattern).length > 1);
  return pattern.kind !== 'or';
}

function isCopyable(body: BodyContext, ty: Ty): boolean {
  return body.inference.mayHold(knownGoal('Copy', ty));
}

function innerPlace(place: Expression): Expression | undefined {
  if (place.kind === 'deref') return place.operand;
  return place.kind === 'field' || place.kind === 'index' ? place.base : undefined;
}

function passesMutableReference(place: Expression, start: Expression): boolean {
  for (let step: Expression | undefined = place; step && step !== start; step = innerPlace(step)) {
    const pointer = step.kind === 'deref' ? shallow(step.operand.ty) : undefined;
    if (pointer?.kind === 'ref' && pointer.mutable) return true;
  }
  return false;
}

/** Cuts the place before the first step that passes the test, which is given the type that the step starts from. */
function truncate(use: Use, isBarred: (step: Expression, from: Ty) => boolean): Use {
  const end = use.chain.findIndex((step, index) => index > 0 && isBarred(step, shallow(use.chain[index - 1].ty)));
  return end < 0 ? use : { ...use, chain: use.chain.slice(0, end) };
}

/** Creating the closure must not do anything unsafe, and nothing is gained by looking past a shared reference. */
function restrictToSafePlace(use: Use): Use {
  const beforePointer = truncate(use, (_, from) => from.kind === 'ptr');
  const safe = truncate(beforePointer === use ? use : { ...beforePointer, mode: 'shared' }, (_, from) => {
    if (from.kind !== 'adt') return false;
    const isPacked = attributeArguments(from.definition.attributes, 'repr').some((hint) => hint.startsWith('packed'));
    return from.definition.kind === 'union' || (isPacked && use.mode !== 'value');
  });
  const lastDeref = safe.chain.findLastIndex(({ kind }) => kind === 'deref');
  const pointer = lastDeref > 0 ? shallow(safe.chain[lastDeref - 1].ty) : undefined;
  return pointer?.kind === 'ref' && !pointer.mutable ? { ...safe, chain: safe.chain.slice(0, lastDeref + 1) } : safe;
}

/** Nothing is moved out from behind a pointer, or out of a value with a destructor. */
function restrictMove(body: BodyContext, use: Use, isMove: boolean): Use {
  if (!isMove && use.mode !== 'value') return use;
  const owned = truncate({ ...use, mode: 'value' }, (step) => step.kind === 'deref');
  if (owned.chain.length === 1 || isCopyable(body, owned.chain[owned.chain.length - 1].ty)) return owned;
  return truncate(owned, (_, from) => from.kind === 'adt' && hasDestructor(from.definition));
}

function pathOf({ chain }: Use): Capture['path'] {
  return chain.slice(1).map((step) => (step.kind === 'field' ? step.index : 'deref'));
}

function isPrefix(outer: Use, inner: Use): boolean {
  const path = pathOf(inner);
  return outer.chain.length <= inner.chain.length && pathOf(outer).every((step, index) => step === path[index]);
}

/** Variables keep the order of their first use, and the parts of one go in field order. */
function mergeUses(uses: readonly Use[]): Use[] {
  const byVariable = new Map<Variable, Use[]>();
  for (const use of uses) {
    let merged = use;
    const others: Use[] = [];
    for (const known of byVariable.get(use.variable) ?? []) {
      const outer = isPrefix(known, merged) ? known : isPrefix(merged, known) ? merged : undefined;
      const stronger = MODES.indexOf(merged.mode) > MODES.indexOf(known.mode) ? merged : known;
      if (outer) merged = { ...stronger, chain: outer.chain };
      else others.push(known);
    }
    byVariable.set(use.variable, [...others, merged]);
  }
  return [...byVariable.values()].flatMap((parts) => parts.sort(compareByField));
}

function compareByField(left: Use, right: Use): number {
  const rightPath = pathOf(right);
  const leftPath = pathOf(left);
  const at = leftPath.findIndex((step, index) => step !== rightPath[index]);
  return Number(leftPath[at]) - Number(rightPath[at]);
}

function toCapture(use: Use): Capture {
  const { variable, chain, mode, span } = use;
  const place = { ...chain[chain.length - 1], span };
  const ty = resolve(place.ty);
  return { variable, path: pathOf(use), mode, ty: mode === 'value' ? ty : referenceTy(ty, mode !== 'shared'), place };
}
