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
import { coerce, demand } from './coercion';
import { type BodyContext, type Expectation, firmly, hint } from './context';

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

export function checkArgument(body: BodyContext, argument: ast.Expression, formal: Ty, expectedTy: Ty): Expression {
  if (expectedTy === formal) return coerce(body, body.check(argument, firmly(formal)), formal, true);
  const expectation = valueExpectation(expectedTy);
  const value = body.check(argument, expectation);
  if (!expectation?.isFirm) return coerce(body, value, formal, true);
  const { unifier } = body.inference.solver;
  const agrees = unifier.probe(() => unifier.unify(expectedTy, formal));
  const coerced = coerce(body, value, agrees ? expectedTy : formal, true);
  if (agrees) demand(body, expectedTy, formal, argument.span);
  return coerced;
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
  const checked = new Array<Expression>(written.length);
  for (const isClosureTurn of [false, true]) {
    for (const [index, argument] of written.entries()) {
      if ((argument.kind === 'closure') !== isClosureTurn) continue;
      body.inference.solvePending();
      checked[index] = checkArgument(body, argument, inputs[index], wanted[index]);
    }
  }
  return checked;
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
