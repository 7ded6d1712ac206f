// Checks values against the parameters or fields that receive them.
import type { Definition } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { findPart, isUnknown, predicateInputs, resolve, shallow, substitute } from '../fold';
import { ERROR } from '../intern';
import { signatureOf } from '../items/signatures';
import { lastFieldOf } from '../traits/builtin';
import { HAS_VARIABLE, type Predicate, type Signature, type Ty } from '../ty';
import type { Expression } from '../typed-tree';
import { demand, reportMismatch, tryCoerce, valueSpan } from './coercion';
import { type BodyContext, type Expectation, firmly, hint } from './context';
import { errorNode } from './nodes';

const MAX_TAIL_DEPTH = 16;

/** A value cannot have an unsized type, so that only hints at what it will be unsized to later. */
export function valueExpectation(ty: Ty): Expectation {
  let tail = shallow(ty);
  for (let depth = 0; tail.kind === 'adt' && tail.args.length > 0 && depth < MAX_TAIL_DEPTH; depth++) {
    const last = lastFieldOf(tail);
    if (!last) break;
    tail = shallow(substitute(last, tail.args));
  }
  return tail.kind === 'str' || tail.kind === 'slice' || tail.kind === 'dyn' ? hint(ty) : firmly(ty);
}

/** What the inputs would be if the output were the expected type. It binds nothing, since the output may yet be coerced. */
export function expectedInputs(
  body: BodyContext,
  { inputs, output }: Pick<Signature, 'inputs' | 'output'>,
  expected: Expectation,
): readonly Ty[] {
  if (!expected?.isFirm || !(output.flags & HAS_VARIABLE) || isUnknown(expected.ty)) return inputs;
  const { unifier } = body.inference.solver;
  body.inference.solvePending();
  return unifier.probe(() =>
    unifier.unify(output, expected.ty) ? inputs.map((input) => (isUnknown(input) ? input : resolve(input))) : inputs,
  );
}

/** An argument that does not have the type of its parameter. */
interface Misfit {
  readonly value: Expression;
  readonly wanted: Ty;
}

function fitArgument(body: BodyContext, argument: ast.Expression, formal: Ty, expectedTy: Ty): Expression | Misfit {
  const expectation = expectedTy === formal ? firmly(formal) : valueExpectation(expectedTy);
  const value = body.check(argument, expectation);
  const { unifier } = body.inference.solver;
  const usesExpected =
    expectedTy !== formal && expectation?.isFirm && unifier.probe(() => unifier.unify(expectedTy, formal));
  const wanted = usesExpected ? expectedTy : formal;
  const coerced = tryCoerce(body, value, wanted, true);
  if (usesExpected) demand(body, expectedTy, formal, argument.span);
  return coerced ?? { value, wanted };
}

function reportMisfit(body: BodyContext, { value, wanted }: Misfit, span = valueSpan(value)): Expression {
  reportMismatch(body, value.ty, wanted, span);
  return errorNode(value.span);
}

export function checkArgument(body: BodyContext, argument: ast.Expression, formal: Ty, expectedTy: Ty): Expression {
  const fitted = fitArgument(body, argument, formal, expectedTy);
  return 'wanted' in fitted ? reportMisfit(body, fitted) : fitted;
}

/** Closures come last, so that the other arguments can tell what their parameters are. */
export function checkArguments(
  body: BodyContext,
  written: readonly ast.Expression[],
  signature: Pick<Signature, 'inputs' | 'output'>,
  expected: Expectation,
  call: { readonly span: Span; readonly code: 'E0061' | 'E0057' },
): Expression[] {
  const { inputs } = signature;
  if (written.length !== inputs.length) {
    const given = `${written.length} ${written.length === 1 ? 'is' : 'are'} given`;
    body.error(
      call.code,
      `this takes ${inputs.length} argument${inputs.length === 1 ? '' : 's'}, but ${given}`,
      call.span,
    );
    for (const input of inputs) body.inference.unify(input, ERROR);
    return checkAfterError(body, written);
  }
  const wanted = expectedInputs(body, signature, expected);
  const checked = new Array<Expression | Misfit>(written.length);
  for (const isClosureTurn of [false, true]) {
    for (const [index, argument] of written.entries()) {
      if ((argument.kind === 'closure') !== isClosureTurn) continue;
      body.inference.solvePending();
      checked[index] = fitArgument(body, argument, inputs[index], wanted[index]);
    }
  }
  // With several wrong, the call as a whole is to blame: the arguments may be out of order.
  const span = checked.filter((argument) => 'wanted' in argument).length > 1 ? call.span : undefined;
  return checked.map((argument) => ('wanted' in argument ? reportMisfit(body, argument, span) : argument));
}

/** Still looks for mistakes in expressions whose purpose is not known. */
export function checkAfterError(body: BodyContext, expressions: readonly ast.Expression[]): Expression[] {
  body.hasErrors = true;
  return expressions.map((expression) => body.check(expression, firmly(ERROR)));
}

/** The one argument whose declared type mentions a parameter that the bound is about. `spans` match the declared inputs. */
export function blameArgument(
  callee: Definition,
  bound: Predicate,
  spans: readonly (Span | undefined)[],
): Span | undefined {
  if (callee.kind !== 'function') return undefined;
  const { inputs } = signatureOf(callee);
  for (const subject of predicateInputs(bound)) {
    const parameter = findPart(subject, (part) => part.kind === 'param');
    const mentioning = spans.filter(
      (span, index) => span && inputs[index] && findPart(inputs[index], (part) => part === parameter),
    );
    if (mentioning.length > 0) return mentioning.length === 1 ? mentioning[0] : undefined;
  }
  return undefined;
}
