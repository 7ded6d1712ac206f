// Method calls, which become plain calls with an adjusted receiver.
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { mapSignature, shallow } from '../fold';
import { pointerTy, referenceTy, sliceTy } from '../intern';
import { signatureOf } from '../items/signatures';
import type { Predicate } from '../ty';
import type { Expression } from '../typed-tree';
import { blameArgument, checkAfterError, checkArguments } from './arguments';
import { applyDerefs, autoref, referent } from './autoderef';
import { demand } from './coercion';
import type { BodyContext, Expectation } from './context';
import { reportAmbiguousMember, reportMissingMember } from './member-errors';
import { callKind, errorNode, functionNode, implicitCast, node } from './nodes';
import { segmentArguments } from './paths';
import { candidateArguments, type MethodPick, probeMethod, receiverTypes } from './probe';

export function checkMethodCall(
  body: BodyContext,
  call: ast.ExpressionOf<'methodCall'>,
  expected: Expectation,
): Expression {
  const { inference } = body;
  const { method } = call;
  const written = body.check(call.receiver);
  const receiverTy = body.known(written.ty, written.span);
  const pick = receiverTy.kind === 'error' ? undefined : probeMethod(body, receiverTy, method);
  if (pick?.candidates.length !== 1) {
    if (pick) reportAmbiguousMember(body, pick.candidates, method);
    else reportMissingMember(body, receiverTypes(body, receiverTy, method).searched, method, 'method');
    checkAfterError(body, call.arguments);
    return errorNode(call.span);
  }

  const [candidate] = pick.candidates;
  const { member } = candidate;
  const args = segmentArguments(body, member, candidateArguments(candidate, candidate.container), method);
  const declared = signatureOf(member);
  const receiver = adjustReceiver(body, written, pick);
  demand(body, receiver.ty, inference.instantiate(declared.inputs[0], args, method.span), written.span);
  const signature = mapSignature({ ...declared, inputs: declared.inputs.slice(1) }, (ty) =>
    inference.instantiate(ty, args, method.span),
  );
  const blame = (bound: Predicate): Span | undefined =>
    blameArgument(member, bound, [undefined, ...call.arguments.map(({ span }) => span)]);
  inference.requireBounds(member, args, method.span, body.owner.isUser ? blame : undefined);
  const rest = checkArguments(body, call.arguments, signature, expected, { span: method.span, code: 'E0061' });
  const callee = functionNode(member, args, method.span);
  return node(callKind(callee, [receiver, ...rest], 'method'), signature.output, call.span);
}

function adjustReceiver(
  body: BodyContext,
  receiver: Expression,
  { steps, adjustment, isUnsized }: MethodPick,
): Expression {
  const place = applyDerefs(body, receiver, steps);
  const ty = shallow(place.ty);
  if (adjustment === 'const-pointer') return implicitCast('pointer', place, pointerTy(ty.args[0], false));
  if (adjustment === 'none')
    return ty.kind === 'ref' && ty.mutable ? autoref(body, referent(place), true, true) : place;
  const mutable = adjustment === 'borrow-mut';
  const borrowed = autoref(body, place, mutable, true);
  return isUnsized ? implicitCast('unsize', borrowed, referenceTy(sliceTy(ty.args[0]), mutable)) : borrowed;
}
