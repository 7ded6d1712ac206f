// Lints about raw pointers: null ones, ones cast from `&`, and references made through them unnoticed.
import type { Diagnostic } from '../../source/diagnostic';
import { type Expression, isFreeze, type TypedBody, type Variable } from '../../types';
import { calledFunction, expressionsOf, isWrittenByUser, letStatementsOf } from '../walk';
import { lintImplicitReference } from './implicit-references';
import { lintError } from './lint';

type Initializers = ReadonlyMap<Variable, Expression>;

const NEEDS_NON_NULL = /^((read|write)(_unaligned|_volatile)?|from_raw_parts(_mut)?)$/;

export function lintPointers(body: TypedBody): Diagnostic[] {
  const expressions = expressionsOf(body).filter(isWrittenByUser);
  if (!expressions.some(({ ty }) => ty.kind === 'ptr')) return [];
  const initializers = new Map<Variable, Expression>();
  for (const { pattern, initializer } of letStatementsOf(body)) {
    if (pattern.kind === 'binding' && !pattern.variable.mutable && initializer)
      initializers.set(pattern.variable, initializer);
  }
  const addressed = new Set(
    expressions.flatMap((expression) => (expression.kind === 'raw-borrow' ? [expression.place] : [])),
  );
  return expressions.flatMap((expression) =>
    addressed.has(expression)
      ? []
      : (lintExpression(expression, initializers) ?? lintImplicitReference(expression) ?? []),
  );
}

function lintExpression(expression: Expression, initializers: Initializers): Diagnostic | undefined {
  switch (expression.kind) {
    case 'assign':
    case 'compound-assign':
      return lintWriteThroughCast(expression.target, initializers);
    case 'borrow':
      return expression.mutable && !expression.isAdjustment
        ? lintWriteThroughCast(expression.place, initializers)
        : undefined;
    case 'deref':
      return isNullPointer(expression.operand)
        ? lintError('deref_nullptr', 'this dereferences a null pointer', expression.span)
        : undefined;
    case 'call':
      return lintNullArgument(expression, expression.args.at(0));
    default:
      return undefined;
  }
}

function lintNullArgument(call: Expression, first: Expression | undefined): Diagnostic | undefined {
  const callee = calledFunction(call)?.definition;
  if (!first || callee?.parent?.kind !== 'module' || callee.isUser) return undefined;
  if (!NEEDS_NON_NULL.test(callee.name) || !isNullPointer(first)) return undefined;
  return lintError('invalid_null_arguments', `\`${callee.name}\` must never be given a null pointer`, call.span);
}

function isNullPointer(pointer: Expression): boolean {
  if (pointer.kind === 'cast') return pointer.ty.kind === 'ptr' && isNullPointer(pointer.operand);
  if (pointer.kind === 'literal') return pointer.literal.kind === 'int' && pointer.literal.value === 0n;
  const callee = calledFunction(pointer)?.definition;
  return callee !== undefined && !callee.isUser && /^null(_mut)?$/.test(callee.name);
}

/** `*(shared as *const T as *mut T) = …`, also by way of immutable variables. */
function lintWriteThroughCast(place: Expression, initializers: Initializers): Diagnostic | undefined {
  if (place.kind !== 'deref' || place.operand.ty.kind !== 'ptr') return undefined;
  const originOf = (pointer: Expression): Expression => {
    if (pointer.kind === 'cast' && pointer.operand.ty.kind === 'ptr') return originOf(pointer.operand);
    const initializer = pointer.kind === 'variable' ? initializers.get(pointer.variable) : undefined;
    return initializer ? originOf(initializer) : pointer;
  };
  const source = originOf(place.operand);
  if (source.kind !== 'raw-borrow' || !source.isAdjustment || source.place.kind !== 'deref') return undefined;
  const { ty } = source.place.operand;
  if (ty.kind !== 'ref' || ty.mutable || ty.pointee.flags !== 0 || !isFreeze(ty.pointee)) return undefined;
  const message = 'writing to what a `&` reference points to is undefined behaviour, whatever it is cast to';
  return lintError('invalid_reference_casting', message, place.span);
}
