// Lints that look at one expression or pattern at a time.
import type { Diagnostic } from '../../source/diagnostic';
import {
  type Expression,
  type ExpressionOf,
  isLibraryAdt,
  type Pattern,
  type TypedBody,
  typeName,
  variantsOf,
} from '../../types';
import { calledFunction, expressionsOf, isWrittenByUser, letStatementsOf, patternsIn, patternsWithin } from '../walk';
import { lintError, VARIANT_NAME_CODE } from './lint';

export function lintMisuses(body: TypedBody): Diagnostic[] {
  const expressions = expressionsOf(body);
  const operands = new Set(
    expressions.flatMap((call) =>
      call.kind === 'call' && call.origin !== 'call' && call.origin !== 'method' ? call.args : [],
    ),
  );
  return [
    ...expressions.flatMap((expression) =>
      expression.kind === 'borrow' && operands.has(expression) ? [] : (lintExpression(expression) ?? []),
    ),
    ...expressions.flatMap(patternsIn).flatMap(patternsWithin).flatMap(lintBinding),
    ...letStatementsOf(body).flatMap(({ pattern, initializer }) =>
      initializer?.kind === 'call' ? lintDiscardedGuard(pattern) : [],
    ),
  ];
}

function lintExpression(expression: Expression): Diagnostic | undefined {
  switch (expression.kind) {
    case 'literal':
      if (expression.literal.kind !== 'int' || !expression.literal.isOutOfRange || !isWrittenByUser(expression))
        return undefined;
      return lintError(
        'overflowing_literals',
        `this number does not fit in \`${typeName(expression.ty)}\``,
        expression.span,
      );
    case 'borrow':
      return lintBorrowOfStatic(expression.place);
    case 'call':
      return isWrittenByUser(expression) ? lintCall(expression) : undefined;
    default:
      return undefined;
  }
}

/** rustc looks only at a written `&` or a method's receiver, and only through fields. */
function lintBorrowOfStatic(place: Expression): Diagnostic | undefined {
  if (place.kind === 'field') return lintBorrowOfStatic(place.base);
  const definition = place.kind === 'static' && isWrittenByUser(place) ? place.definition : undefined;
  if (definition?.kind !== 'static' || !definition.item.isMutable) return undefined;
  const message = `a reference to the mutable static \`${definition.name}\` could be undermined by any write to it`;
  return lintError(
    'static_mut_refs',
    message,
    place.span,
    'Copy the value out, use `&raw const`, or use an atomic or a `Mutex`.',
  );
}

function lintCall(call: ExpressionOf<'call'>): Diagnostic | undefined {
  const callee = calledFunction(call)?.definition;
  const argument = call.args.at(0)?.ty;
  if (!callee || callee.isUser || callee.parent?.kind !== 'module' || !argument) return undefined;
  if (callee.name === 'drop' && isLibraryAdt(argument, 'ManuallyDrop')) {
    const help = 'Use `ManuallyDrop::into_inner` or `ManuallyDrop::drop`.';
    return lintError(
      'undropped_manually_drops',
      'dropping a `ManuallyDrop` does not drop what is inside it',
      call.span,
      help,
    );
  }
  const gainsMutability = argument.kind === 'ref' && !argument.mutable && call.ty.kind === 'ref' && call.ty.mutable;
  if (callee.name !== 'transmute' || !gainsMutability) return undefined;
  return lintError('mutable_transmutes', 'turning a `&` into a `&mut` is undefined behaviour', call.span);
}

function lintDiscardedGuard({ kind, ty, span }: Pattern): Diagnostic[] {
  const isGuard =
    ty.kind === 'adt' && !ty.definition.isUser && /^(Mutex|RwLockRead|RwLockWrite)Guard$/.test(ty.definition.name);
  if (kind !== 'wildcard' || !isGuard) return [];
  return [
    lintError(
      'let_underscore_lock',
      '`let _` drops the guard at once, so nothing stays locked',
      span,
      'Give it a name, such as `_guard`.',
    ),
  ];
}

/** A bare `Red` binds a new variable unless the variant has been imported. */
function lintBinding(pattern: Pattern): Diagnostic[] {
  if (pattern.kind !== 'binding' || pattern.subpattern || pattern.variable.mutable) return [];
  const ty = pattern.ty.kind === 'ref' ? pattern.ty.pointee : pattern.ty;
  const { name } = pattern.variable;
  if (ty.kind !== 'adt' || ty.definition.kind !== 'enum') return [];
  if (!variantsOf(ty.definition).some((variant) => variant.name === name && variant.form === 'unit')) return [];
  const message = `\`${name}\` here is a new variable that matches anything, and not the variant of that name`;
  return [{ code: VARIANT_NAME_CODE, message, span: pattern.span, help: `Write \`${ty.definition.name}::${name}\`.` }];
}
