// Lowers calls.
import { definitionPath } from '../../resolve';
import { type Expression, type ExpressionOf, fieldTypes, isUninhabited, type Ty } from '../../types';
import type { Operand, Place } from '../body';
import { derefPlace, fieldPlace, moveOf, use, zeroSizedOperand } from '../places';
import { type Lowering, locationAt } from './lowering';
import { isScalar, lowerOperand, lowerOperands } from './operands';

export function lowerCall(lowering: Lowering, destination: Place, call: ExpressionOf<'call'>): void {
  const { graph, scopes, owner } = lowering;
  const { origin, span } = call;
  if (writesIntoBlock(call.callee.ty)) {
    buildInBlock(lowering, destination, call.args[0], call.args[1]);
    return;
  }
  const { evaluated, args } = scopes.withOperands(span, () => ({
    evaluated: lowerOperand(lowering, call.callee, false),
    args: lowerOperands(lowering, call.args).map((operand) => ownedArgument(lowering, operand)),
  }));
  const callee = call.callee.ty.kind === 'fn-item' ? zeroSizedOperand(call.callee.ty, call.nameSpan) : evaluated;
  const unwind = scopes.unwindTarget();
  const next = graph.addBlock();
  const diverges = call.ty.kind === 'never' || (owner.isUser && isUninhabited(call.ty, owner));
  const location = locationAt(lowering, origin === 'method' ? call.nameSpan : span);
  graph.terminate(
    { kind: 'call', callee, args, destination, target: diverges ? undefined : next, unwind, origin, location, span },
    next,
  );
}

/** A callee may use its argument in place, so a named constant is copied first. */
function ownedArgument({ graph }: Lowering, operand: Operand): Operand {
  if (operand.kind !== 'constant' || isScalar(operand.ty)) return operand;
  const { kind } = operand.value;
  return kind === 'item' || kind === 'block' ? graph.compute(use(operand), operand.ty, operand.span) : operand;
}

/** `vec![a, b]` allocates first and then builds its array in the block, which no ordinary function can express. */
function writesIntoBlock(callee: Ty): boolean {
  if (callee.kind !== 'fn-item' || callee.definition.name !== 'write_elements') return false;
  return definitionPath(callee.definition).startsWith('alloc::');
}

function buildInBlock(lowering: Lowering, destination: Place, block: Expression, value: Expression): void {
  const { graph, scopes, owner } = lowering;
  const box = graph.temporary(block.ty, block.span);
  lowering.into(box, block);
  const maybeUninit = derefPlace(box);
  const manuallyDrop = fieldPlace(maybeUninit, 0, 1, fieldTypes(maybeUninit.ty, 0, owner)[1]);
  scopes.withOperands(value.span, () => {
    scopes.scheduleDrop(scopes.innermost, box);
    lowering.into(fieldPlace(manuallyDrop, 0, 0, value.ty), value);
  });
  graph.assign(destination, use(moveOf(box, block.span)), block.span);
}
