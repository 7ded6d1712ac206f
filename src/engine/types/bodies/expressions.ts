// Hands each kind of expression to its rule.
import type * as ast from '../../syntax/ast';
import { shallow } from '../fold';
import type { Expression } from '../typed-tree';
import { checkArray, checkRange, checkRepeat, checkStruct, checkTuple } from './aggregates';
import { checkBlock, checkIf, checkLetCondition, checkMatch } from './blocks';
import { checkCall } from './calls';
import { checkCast } from './casts';
import { checkClosure, checkConstBlock } from './closures';
import type { BodyContext, Expectation } from './context';
import { checkBreak, checkContinue, checkFor, checkLoop, checkReturn, checkTry, checkWhile } from './jumps';
import { checkLiteral } from './literals';
import { checkMethodCall } from './methods';
import { checkBinary, checkCompoundAssignment, checkUnary } from './operators';
import { checkPath } from './paths';
import { checkAssignment, checkBorrow, checkDeref, checkField, checkIndex, checkOffsetOf } from './places';

/** The result is not yet converted to the expected type: that is up to the caller. */
export function checkExpression(body: BodyContext, expression: ast.Expression, expected: Expectation): Expression {
  const divergedBefore = body.diverges;
  body.diverges = false;
  const checked = checkByKind(body, expression, expected);
  if (divergedBefore || shallow(checked.ty).kind === 'never') body.diverges = true;
  return checked;
}

function checkByKind(body: BodyContext, expression: ast.Expression, expected: Expectation): Expression {
  switch (expression.kind) {
    case 'literal':
      return checkLiteral(body, expression, expected);
    case 'path':
      return checkPath(body, expression.path, expression.span);
    case 'unary':
      return expression.operator === '*' ? checkDeref(body, expression) : checkUnary(body, expression, expected);
    case 'borrow':
      return checkBorrow(body, expression, expected);
    case 'binary':
      return checkBinary(body, expression);
    case 'assign':
      return checkAssignment(body, expression);
    case 'compoundAssign':
      return checkCompoundAssignment(body, expression);
    case 'cast':
      return checkCast(body, expression);
    case 'call':
      return checkCall(body, expression, expected);
    case 'methodCall':
      return checkMethodCall(body, expression, expected);
    case 'field':
      return checkField(body, expression);
    case 'index':
      return checkIndex(body, expression);
    case 'range':
      return checkRange(body, expression, expected);
    case 'tuple':
      return checkTuple(body, expression, expected);
    case 'array':
      return checkArray(body, expression, expected);
    case 'repeat':
      return checkRepeat(body, expression, expected);
    case 'struct':
      return checkStruct(body, expression, expected);
    case 'block':
      return checkBlock(body, expression, expected);
    case 'constBlock':
      return checkConstBlock(body, expression, expected);
    case 'if':
      return checkIf(body, expression, expected);
    case 'let':
      return checkLetCondition(body, expression);
    case 'match':
      return checkMatch(body, expression, expected);
    case 'loop':
      return checkLoop(body, expression, expected);
    case 'while':
      return checkWhile(body, expression);
    case 'for':
      return checkFor(body, expression);
    case 'break':
      return checkBreak(body, expression);
    case 'continue':
      return checkContinue(body, expression);
    case 'return':
      return checkReturn(body, expression);
    case 'try':
      return checkTry(body, expression);
    case 'closure':
      return checkClosure(body, expression, expected);
    case 'offsetOf':
      return checkOffsetOf(body, expression);
    case 'underscore':
      return body.error(undefined, '`_` is not a value', expression.span);
    case 'macro':
      throw new Error('a macro in an expression was not expanded');
  }
}
