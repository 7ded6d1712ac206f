// Ends inference: applies defaults, runs what was put off, and writes the final types into the tree.
import type { Span } from '../../source/span';
import { findPart, mapSignature, predicateInputs, resolve } from '../fold';
import { knownTraitName } from '../known';
import { HAS_ERROR, HAS_VARIABLE, type Ty } from '../ty';
import type { Closure, Expression, Pattern, TypedBody } from '../typed-tree';
import { forEachChild, subpatterns } from '../walk';
import { inferCaptures } from './captures';
import type { BodyContext } from './context';
import type { Obligation } from './inference';
import { fitLiteral } from './literals';

export function finishBody(body: BodyContext, typed: TypedBody): void {
  const { inference, deferred } = body;
  inference.applyDefaults();
  for (const check of deferred.checks) check();
  inference.applyDefaults();
  for (const [closure, waiting] of deferred.closures) {
    inferCaptures(body, closure);
    for (const resume of waiting) resume();
  }
  inference.retryStalled();

  const writer = new TypeWriter();
  for (const part of [typed, ...deferred.constants]) writer.body(part);
  for (const closure of deferred.closures.keys()) writer.closure(closure);
  body.hasErrors ||= writer.sawError;
  if (!body.hasErrors) reportAmbiguity(body, writer.firstUnknown);
  if (!body.hasErrors) for (const complete of deferred.patterns) complete();
}

interface Unknown {
  readonly ty: Ty;
  readonly span: Span;
}

function unknownIn(types: readonly Ty[]): Ty | undefined {
  return types.map((ty) => findPart(ty, (part) => part.kind === 'variable')).find(Boolean);
}

/** rustc's code says what first needed the missing type: a trait, an associated type, or nothing in particular. */
function reportAmbiguity(body: BodyContext, inTree: Unknown | undefined): void {
  const isTelling = ({ goal }: Obligation): boolean =>
    goal.kind === 'projection' || knownTraitName(goal.trait) !== 'Sized';
  const open = [...body.inference.stalled].filter(({ goal }) => unknownIn(predicateInputs(goal)));
  const [obligation] = open.filter(isTelling).sort((left, right) => left.order - right.order);
  const unknown = obligation ? unknownIn(predicateInputs(obligation.goal)) : inTree && unknownIn([inTree.ty]);
  const origin = obligation ?? inTree;
  if (!unknown || !origin) return;
  const help = 'add a type annotation, such as `let name: Type` or `::<Type>`';
  if (
    obligation?.goal.kind === 'trait' &&
    body.traitPaths.has(obligation.span) &&
    resolve(obligation.goal.args[0]) === unknown
  ) {
    body.error('E0790', `nothing says which type's \`${obligation.goal.trait.name}\` is meant`, origin.span, help);
    return;
  }
  const code = obligation ? (obligation.goal.kind === 'trait' ? 'E0283' : 'E0284') : 'E0282';
  body.error(code, 'the type here cannot be inferred', body.declarationOf(unknown) ?? origin.span, help);
}

class TypeWriter {
  sawError = false;
  firstUnknown: Unknown | undefined;

  body(typed: TypedBody): void {
    for (const parameter of typed.parameters) this.pattern(parameter);
    this.expression(typed.value);
    typed.returnTy = this.final(typed.returnTy, typed.value.span);
  }

  closure(closure: Closure): void {
    this.body(closure.body);
    closure.signature = mapSignature(closure.signature, (ty) => this.final(ty, closure.headSpan));
    for (const capture of closure.captures) {
      capture.ty = this.final(capture.ty, closure.headSpan);
      this.expression(capture.place);
    }
  }

  private final(ty: Ty, span: Span): Ty {
    const resolved = resolve(ty);
    if (resolved.flags & HAS_ERROR) this.sawError = true;
    if (resolved.flags & HAS_VARIABLE) this.firstUnknown ??= { ty: resolved, span };
    return resolved;
  }

  private readonly expression = (expression: Expression): void => {
    const { span } = expression;
    forEachChild(expression, this.expression, this.pattern);
    expression.ty = this.final(expression.ty, span);
    if (expression.kind === 'literal') fitLiteral(expression.literal, expression.ty);
    else if (expression.kind === 'constant') expression.args = expression.args.map((ty) => this.final(ty, span));
    else if (expression.kind === 'offset-of') expression.container = this.final(expression.container, span);
  };

  private readonly pattern = (pattern: Pattern): void => {
    pattern.ty = this.final(pattern.ty, pattern.span);
    if (pattern.kind === 'binding') pattern.variable.ty = this.final(pattern.variable.ty, pattern.span);
    else if (pattern.kind === 'literal') fitLiteral(pattern.literal, pattern.ty);
    else if (pattern.kind === 'constant') this.expression(pattern.value);
    for (const inner of subpatterns(pattern)) this.pattern(inner);
  };
}
