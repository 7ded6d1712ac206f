// The lint against a reference that indexing, `len` or `Deref` makes, unwritten, to what a raw pointer points to.
import type { Diagnostic } from '../../source/diagnostic';
import type { Expression, ExpressionOf } from '../../types';
import { libraryName } from '../library-names';
import { calledFunction } from '../walk';
import { lintError } from './lint';

export function lintImplicitReference(expression: Expression): Diagnostic | undefined {
  const reference = implicitReferenceOf(expression);
  if (reference?.kind !== 'borrow' || !isBehindRawPointer(reference)) return undefined;
  return lintError(
    'dangerous_implicit_autorefs',
    'this silently makes a reference to what the raw pointer points to',
    expression.span,
    'Write the reference out, as in `(&*pointer)[index]` or `(&(*pointer).field).len()`.',
  );
}

/** The receiver, if the expression is one that looks as though it needed no reference. */
function implicitReferenceOf(expression: Expression): Expression | undefined {
  if (expression.kind === 'call')
    return expression.origin === 'index' || isLintedMethod(expression) ? expression.args[0] : undefined;
  if (expression.kind !== 'field' || expression.base.kind !== 'deref' || !expression.base.isAdjustment)
    return undefined;
  const { operand } = expression.base;
  return operand.kind === 'call' && operand.origin === 'deref' ? operand.args[0] : undefined;
}

function isLintedMethod(call: ExpressionOf<'call'>): boolean {
  const method = calledFunction(call)?.definition;
  const receiver = call.args.at(0)?.ty;
  if (call.origin !== 'method' || !method || method.isUser || receiver?.kind !== 'ref') return false;
  const { pointee } = receiver;
  if (pointee.kind === 'slice' && /^get(_unchecked)?(_mut)?$/.test(method.name)) return true;
  const isSequence = pointee.kind === 'slice' || pointee.kind === 'str' || libraryName(pointee) === 'String';
  return isSequence && /^(len|is_empty)$/.test(method.name);
}

/** Whether the place is written as `*pointer` followed only by fields and indices. */
function isBehindRawPointer(place: Expression): boolean {
  switch (place.kind) {
    case 'field':
    case 'index':
      return isBehindRawPointer(place.base);
    case 'deref': {
      const { operand } = place;
      const isIndexing = operand.kind === 'call' && operand.origin === 'index';
      return place.isAdjustment || isIndexing ? isBehindRawPointer(operand) : operand.ty.kind === 'ptr';
    }
    case 'call':
      return (place.origin === 'index' || place.origin === 'deref') && isBehindRawPointer(place.args[0]);
    case 'borrow':
      return place.isAdjustment && isBehindRawPointer(place.place);
    default:
      return false;
  }
}
