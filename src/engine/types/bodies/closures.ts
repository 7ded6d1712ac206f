// Closures and `const` blocks: bodies of their own that share the inference of the one around them.
import type * as ast from '../../syntax/ast';
import { freshId } from '../arena';
import { isUnknown, predicateInputs, shallow } from '../fold';
import { closureTy, ERROR, freshVariable } from '../intern';
import { genericsOf, traitAncestry } from '../items/generics';
import { elaborate, objectFacts } from '../items/predicates';
import { declaringTrait } from '../known';
import { closureKindOfTrait, kindAllows } from '../traits/builtin';
import type { Predicate, Ty } from '../ty';
import type { Closure, ClosureKind, Expression, TypedBody } from '../typed-tree';
import { checkCoerced } from './coercion';
import type { BodyContext, Expectation, Frame } from './context';
import { errorNode, node } from './nodes';
import { annotate, checkPattern } from './patterns';

interface Deduced {
  kind?: ClosureKind;
  inputs?: readonly Ty[];
  output?: Ty;
}

/** What the place that takes the closure says about it. */
function deduce(body: BodyContext, expected: Expectation): Deduced {
  const ty = expected && body.inference.settle(expected.ty);
  if (ty?.kind === 'fn-ptr') return { kind: 'Fn', inputs: ty.inputs, output: ty.output };
  if (ty?.kind === 'dyn') return deduceFromBounds(objectFacts(ty));
  if (!ty || !isUnknown(ty)) return {};
  const goals = body.inference.goalsAbout(ty);
  const isCallAlias = (goal: Predicate): boolean =>
    goal.kind === 'trait' && !closureKindOfTrait(goal.trait) && traitAncestry(goal.trait).some(closureKindOfTrait);
  return deduceFromBounds(goals.some(isCallAlias) ? elaborate(goals) : goals);
}

function deduceFromBounds(bounds: readonly Predicate[]): Deduced {
  const deduced: Deduced = {};
  for (const bound of bounds) {
    const trait = bound.kind === 'trait' ? bound.trait : declaringTrait(bound.projection.definition);
    const kind = trait && closureKindOfTrait(trait);
    if (!kind) continue;
    if (!deduced.kind || kindAllows(kind, deduced.kind)) deduced.kind = kind;
    const inputs = shallow(predicateInputs(bound)[1]);
    if (inputs.kind === 'tuple') deduced.inputs ??= inputs.args;
    if (bound.kind === 'projection') deduced.output ??= bound.ty;
  }
  return deduced;
}

function inFrame<Result>(body: BodyContext, frame: Frame, check: () => Result): Result {
  const { frame: outer, diverges } = body;
  body.frame = frame;
  body.diverges = false;
  const result = check();
  body.frame = outer;
  body.diverges = diverges;
  return result;
}

export function checkClosure(
  body: BodyContext,
  written: ast.ExpressionOf<'closure'>,
  expected: Expectation,
): Expression {
  const { owner } = body;
  const { span, headSpan, isMove } = written;
  const deduced = deduce(body, expected);
  const hasWrongArity = deduced.inputs !== undefined && deduced.inputs.length !== written.parameters.length;
  if (hasWrongArity) {
    body.error(
      'E0593',
      `this closure takes ${written.parameters.length} arguments, but is called with ${deduced.inputs?.length}`,
      headSpan,
    );
  }
  const isBroken = hasWrongArity || (expected !== undefined && shallow(expected.ty).kind === 'error');
  const choose = (annotation: ast.Type | undefined, wanted: Ty | undefined): Ty => {
    if (!annotation) return isBroken ? ERROR : (wanted ?? freshVariable());
    const ty = body.lower(annotation);
    // A disagreement is reported when the closure is held against its bound.
    if (wanted && !isBroken) body.inference.unify(ty, wanted);
    return ty;
  };
  const inputs = written.parameters.map(({ type }, index) => choose(type, deduced.inputs?.[index]));
  const output = choose(written.result, deduced.output);

  const closures: Closure[] = [];
  const closure: Closure = {
    id: freshId(),
    owner,
    parent: body.frame.closure,
    span,
    headSpan,
    isMove,
    stage: deduced.kind ? 'kind' : 'signature',
    kind: deduced.kind ?? 'Fn',
    signature: { inputs, output, isUnsafe: false },
    captures: [],
    body: { owner, parameters: [], returnTy: output, value: errorNode(span), closures },
  };
  body.frame.closures.push(closure);
  closure.body = inFrame(body, { returnTy: output, closure, closures }, () => {
    const parameters = written.parameters.map(({ pattern, type }, index) =>
      annotate(checkPattern(body, pattern, inputs[index]), type),
    );
    return { ...closure.body, parameters, value: checkCoerced(body, written.body, output) };
  });
  body.deferred.closures.set(closure, []);
  return isBroken
    ? errorNode(span)
    : node({ kind: 'closure', closure }, closureTy(closure, genericsOf(owner).identity), span);
}

export function checkConstBlock(
  body: BodyContext,
  { block, span }: ast.ExpressionOf<'constBlock'>,
  expected: Expectation,
): Expression {
  const { owner } = body;
  const closures: Closure[] = [];
  const value = inFrame(body, { returnTy: undefined, closure: undefined, closures }, () => body.check(block, expected));
  const typed: TypedBody = { owner, parameters: [], returnTy: value.ty, value, closures };
  body.deferred.constants.push(typed);
  return node({ kind: 'const-block', constant: { id: freshId(), owner, span, body: () => typed } }, value.ty, span);
}
