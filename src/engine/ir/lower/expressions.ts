// Evaluates an expression of any kind into a destination.
import type { Expression, ExpressionOf } from '../../types';
import type { Place } from '../body';
import { constantOperand, use } from '../places';
import { lowerBlock, lowerJump, lowerLoop } from './blocks';
import { assignUnit, lowerIf, lowerLogical, lowerMatch } from './branches';
import { lowerCall } from './calls';
import type { Lowering } from './lowering';
import { constantOf, consume, lowerPlace } from './operands';
import { lowerAssignment, lowerCompoundAssignment, lowerValue } from './values';

export function lowerInto(lowering: Lowering, destination: Place, expression: Expression): void {
  const { graph } = lowering;
  const { span } = expression;
  switch (expression.kind) {
    case 'variable':
    case 'static':
    case 'field':
    case 'deref':
    case 'index':
      graph.assign(destination, use(consume(lowering, lowerPlace(lowering, expression), span)), span);
      break;
    case 'literal':
    case 'function':
    case 'constant':
    case 'const-parameter':
    case 'const-block':
    case 'offset-of': {
      const constant = constantOf(lowering, expression);
      if (constant) graph.assign(destination, use(constantOperand(constant, expression.ty, span)), span);
      break;
    }
    case 'cast':
      lowerCast(lowering, destination, expression);
      break;
    case 'unary':
    case 'binary':
    case 'borrow':
    case 'raw-borrow':
    case 'tuple':
    case 'array':
    case 'repeat':
    case 'adt':
    case 'closure':
      lowerValue(lowering, destination, expression);
      break;
    case 'assign':
      lowerAssignment(lowering, expression);
      assignUnit(lowering, destination, expression);
      break;
    case 'compound-assign':
      lowerCompoundAssignment(lowering, expression);
      assignUnit(lowering, destination, expression);
      break;
    case 'call':
      lowerCall(lowering, destination, expression);
      break;
    case 'logical':
      lowerLogical(lowering, destination, expression);
      break;
    case 'block':
      lowerBlock(lowering, destination, expression);
      break;
    case 'if':
      lowerIf(lowering, destination, expression);
      break;
    case 'match':
      lowerMatch(lowering, destination, expression);
      break;
    case 'loop':
      lowerLoop(lowering, destination, expression);
      break;
    case 'break':
    case 'continue':
    case 'return':
      lowerJump(lowering, expression);
      break;
    case 'let':
    case 'error':
      throw new Error(`\`${expression.kind}\` expressions have no value`);
  }
}

function lowerCast(lowering: Lowering, destination: Place, expression: ExpressionOf<'cast'>): void {
  const { graph } = lowering;
  const { cast, operand, span } = expression;
  if (cast === 'identity') {
    lowering.into(destination, operand);
  } else if (cast === 'never') {
    lowering.into(graph.temporary(operand.ty, span), operand);
    graph.terminate({ kind: 'unreachable', span }, graph.addBlock());
  } else {
    lowerValue(lowering, destination, expression);
  }
}
