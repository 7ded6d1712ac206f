// Lists the places that a statement or terminator touches, in the order in which it touches them.
import type { Operand, Place, Rvalue, Statement, Terminator } from './body';

/** `inspect` looks at a tag or a length, and at nothing else. `result` is a write made only if the terminator returns. */
export type Access =
  'copy' | 'move' | 'inspect' | 'shared-borrow' | 'mutable-borrow' | 'raw-borrow' | 'write' | 'result' | 'drop';

export type AccessVisitor = (place: Place, access: Access) => void;

export function visitAccesses(step: Statement | Terminator, visit: AccessVisitor): void {
  switch (step.kind) {
    case 'assign':
    case 'checked-assign':
      visitRvalue(step.value, visit);
      visit(step.place, step.kind === 'assign' ? 'write' : 'result');
      break;
    case 'inspect':
    case 'switch-variant':
      visit(step.place, 'inspect');
      break;
    case 'if':
      visitOperand(step.condition, visit);
      break;
    case 'switch':
      visitOperand(step.operand, visit);
      break;
    case 'call':
      visitOperand(step.callee, visit);
      for (const argument of step.args) visitOperand(argument, visit);
      visit(step.destination, 'result');
      break;
    case 'drop':
      visit(step.place, 'drop');
      break;
    case 'bounds-check':
      visitOperand(step.index, visit);
      visitOperand(step.length, visit);
      break;
    case 'storage-live':
    case 'storage-dead':
    case 'goto':
    case 'return':
    case 'resume':
    case 'unreachable':
      break;
  }
}

function visitRvalue(value: Rvalue, visit: AccessVisitor): void {
  switch (value.kind) {
    case 'use':
    case 'repeat':
    case 'cast':
    case 'unary':
      visitOperand(value.operand, visit);
      break;
    case 'borrow':
      visit(value.place, value.mode === 'shared' ? 'shared-borrow' : 'mutable-borrow');
      break;
    case 'raw-borrow':
      visit(value.place, 'raw-borrow');
      break;
    case 'length':
    case 'discriminant':
      visit(value.place, 'inspect');
      break;
    case 'binary':
      visitOperand(value.left, visit);
      visitOperand(value.right, visit);
      break;
    case 'aggregate':
      for (const field of value.fields) visitOperand(field, visit);
      break;
  }
}

function visitOperand(operand: Operand, visit: AccessVisitor): void {
  if (operand.kind !== 'constant') visit(operand.place, operand.kind);
}
