// Calls of functions, constructors and anything else callable.
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { isUnknown, mapSignature } from '../fold';
import { freshVariable, projectionTy, tupleTy } from '../intern';
import { isVariantLike, variantIndex } from '../items/signatures';
import { associatedTypeOf, knownGoal, knownTrait, methodOf } from '../known';
import { typeName } from '../names';
import { CALL_METHODS, CLOSURE_KINDS, declaredCallSignature } from '../traits/builtin';
import type { Signature, Ty } from '../ty';
import type { ClosureKind, Expression } from '../typed-tree';
import { blameArgument, checkAfterError, checkArguments } from './arguments';
import { applyDerefs, autoderef, autoref } from './autoderef';
import type { BodyContext, Expectation } from './context';
import { callKind, errorNode, functionNode, node } from './nodes';
import { checkPath } from './paths';

type Call = ast.ExpressionOf<'call'>;

export function checkCall(body: BodyContext, call: Call, expected: Expectation): Expression {
  const callee = checkCallee(body, call);
  const calleeTy = body.known(callee.ty, callee.span);
  for (const steps of autoderef(body, calleeTy, call.span)) {
    const ty = steps[steps.length - 1];
    if (ty.kind === 'error' || isUnknown(ty)) break;
    const signature = declaredCallSignature(ty);
    // A `&mut impl FnMut` is called through, so that the reference itself need not be `mut`.
    if (ty.kind === 'ref' && steps.length === 1) continue;
    if (signature) {
      const normalized = mapSignature(signature, (part) => body.inference.normalize(part, call.callee.span));
      const place = applyDerefs(body, callee, steps);
      if (ty.kind !== 'closure') return callDirectly(body, call, place, ty, normalized, expected);
      const waiting = ty.closure.stage === 'signature' ? body.deferred.closures.get(ty.closure) : undefined;
      return callThroughTrait(body, call, place, normalized, expected, (finish) =>
        waiting ? waiting.push(() => finish(ty.closure.kind)) : finish(ty.closure.kind),
      );
    }
    const inputs = freshVariable();
    const kind = CLOSURE_KINDS.find((candidate) => body.inference.mayHold(knownGoal(candidate, ty, inputs)));
    if (!kind) continue;
    const overloaded = overloadedSignature(body, call, ty, kind, inputs);
    return callThroughTrait(body, call, applyDerefs(body, callee, steps), overloaded, expected, (finish) =>
      finish(kind),
    );
  }
  if (calleeTy.kind !== 'error') body.error('E0618', `\`${typeName(calleeTy)}\` is not a function`, callee.span);
  checkAfterError(body, call.arguments);
  return errorNode(call.span);
}

function checkCallee(body: BodyContext, { callee, arguments: written }: Call): Expression {
  if (callee.kind !== 'path' || !body.owner.isUser) return body.check(callee);
  const spans = written.map(({ span }) => span);
  return checkPath(body, callee.path, callee.span, (definition, bound) => blameArgument(definition, bound, spans));
}

function callDirectly(
  body: BodyContext,
  call: Call,
  callee: Expression,
  ty: Ty,
  signature: Signature,
  expected: Expectation,
): Expression {
  const args = checkArguments(body, call.arguments, signature, expected, { span: callee.span, code: 'E0061' });
  if (callee.kind === 'function' && ty.kind === 'fn-item' && isVariantLike(ty.definition)) {
    const fields = args.map((value, index) => ({ index, value }));
    return node(
      { kind: 'adt', variant: variantIndex(ty.definition), fields, base: undefined, form: 'call' },
      signature.output,
      call.span,
    );
  }
  return node(callKind(callee, args, 'call'), signature.output, call.span);
}

function overloadedSignature(body: BodyContext, call: Call, callee: Ty, kind: ClosureKind, inputs: Ty): Signature {
  const { inference } = body;
  inference.require(knownGoal(kind, callee, inputs), call.span);
  if (isUnknown(inference.settle(inputs))) inference.unify(inputs, tupleTy(call.arguments.map(() => freshVariable())));
  const output = projectionTy(associatedTypeOf(knownTrait('FnOnce'), 'Output'), [callee, inputs]);
  return { inputs: inference.settle(inputs).args, output: inference.normalize(output, call.span), isUnsafe: false };
}

/** `withKind` hands over the trait to call through, at once or when a closure's kind has been inferred. */
function callThroughTrait(
  body: BodyContext,
  call: Call,
  callee: Expression,
  signature: Signature,
  expected: Expectation,
  withKind: (finish: (kind: ClosureKind) => void) => void,
): Expression {
  const elements = checkArguments(body, call.arguments, signature, expected, { span: callee.span, code: 'E0057' });
  const tuple = node({ kind: 'tuple', elements }, tupleTy(signature.inputs), call.span);
  const method = (kind: ClosureKind, span: Span): Expression =>
    functionNode(methodOf(knownTrait(kind), CALL_METHODS[kind]), [callee.ty, tuple.ty], span);
  const result = node(
    callKind(method('FnOnce', callee.span), [callee, tuple], 'callable'),
    signature.output,
    call.span,
  );
  withKind((kind) => {
    if (kind === 'FnOnce') return;
    result.callee = method(kind, callee.span);
    result.args[0] = autoref(body, callee, kind === 'FnMut');
  });
  return result;
}
