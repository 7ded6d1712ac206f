// Lints that look at one expression or pattern at a time.
import type { Diagnostic } from '../../source/diagnostic';
import {
  type Expression,
  isFreeze,
  isLibraryAdt,
  type Pattern,
  type TypedBody,
  typeName,
  variantsOf,
} from '../../types';
import {
  calledFunction,
  expressionsOf,
  isWrittenByUser,
  letStatementsOf,
  patternsIn,
  rootOfPlace,
  subpatternsOf,
} from '../walk';
import { lintError } from './lint';

export function lintMisuses(body: TypedBody): Diagnostic[] {
  const expressions = expressionsOf(body);
  const discardedGuards = letStatementsOf(body).filter(({ pattern: { kind, ty }, initializer }) => {
    const isGuard = ty.kind === 'adt' && !ty.definition.isUser && /^(Mutex|RwLock\w+)Guard$/.test(ty.definition.name);
    return kind === 'wildcard' && isGuard && initializer?.kind === 'call';
  });
  return [
    ...expressions.flatMap((expression) => lintExpression(expression) ?? []),
    ...expressions.flatMap(patternsIn).flatMap(subpatternsOf).flatMap(lintBinding),
    ...discardedGuards.map(({ pattern }) =>
      lintError(
        'let_underscore_lock',
        '`let _` drops the guard at once, so nothing stays locked',
        pattern.span,
        'Give it a name, such as `_guard`.',
      ),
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
      return lintBorrow(expression.place, expression.mutable);
    case 'assign':
    case 'compound-assign':
      return lintWriteThroughCast(expression.target);
    case 'call':
      return isWrittenByUser(expression) ? lintCall(expression, expression.args) : undefined;
    default:
      return undefined;
  }
}

function lintBorrow(place: Expression, isMutable: boolean): Diagnostic | undefined {
  const root = rootOfPlace(place);
  const isIndexed = (inner: Expression): boolean =>
    inner.kind === 'index' || (inner.kind === 'field' && isIndexed(inner.base));
  if (
    root.kind === 'static' &&
    root.definition.kind === 'static' &&
    root.definition.item.isMutable &&
    !isIndexed(place)
  ) {
    if (!isWrittenByUser(root)) return undefined;
    const message = `a reference to the mutable static \`${root.definition.name}\` could be undermined by any write to it`;
    return lintError(
      'static_mut_refs',
      message,
      place.span,
      'Copy the value out, use `&raw const`, or use an atomic or a `Mutex`.',
    );
  }
  return isMutable ? lintWriteThroughCast(place) : undefined;
}

/** `*(shared as *const T as *mut T) = …`. */
function lintWriteThroughCast(place: Expression): Diagnostic | undefined {
  if (place.kind !== 'deref' || place.operand.ty.kind !== 'ptr' || place.operand.kind !== 'cast') return undefined;
  let source: Expression = place.operand;
  while (source.kind === 'cast' && source.operand.ty.kind === 'ptr') source = source.operand;
  if (source.kind !== 'raw-borrow' || !source.isAdjustment || source.place.kind !== 'deref') return undefined;
  const reference = source.place.operand.ty;
  if (reference.kind !== 'ref' || reference.mutable || reference.pointee.flags !== 0 || !isFreeze(reference.pointee))
    return undefined;
  return lintError(
    'invalid_reference_casting',
    'writing to what a `&` reference points to is undefined behaviour, whatever it is cast to',
    place.span,
  );
}

const NEEDS_NON_NULL =
  /^(read|read_unaligned|read_volatile|write|write_unaligned|write_volatile|replace|from_raw_parts(_mut)?)$/;

function lintCall(call: Expression, [first]: readonly Expression[]): Diagnostic | undefined {
  const callee = calledFunction(call);
  if (!callee || callee.definition.isUser || callee.definition.parent?.kind !== 'module' || !first) return undefined;
  const { name } = callee.definition;
  if (name === 'drop' && isLibraryAdt(first.ty, 'ManuallyDrop')) {
    const help = 'Use `ManuallyDrop::into_inner` or `ManuallyDrop::drop`.';
    return lintError(
      'undropped_manually_drops',
      'dropping a `ManuallyDrop` does not drop what is inside it',
      call.span,
      help,
    );
  }
  if (
    name === 'transmute' &&
    first.ty.kind === 'ref' &&
    !first.ty.mutable &&
    call.ty.kind === 'ref' &&
    call.ty.mutable
  ) {
    return lintError('mutable_transmutes', 'turning a `&` into a `&mut` is undefined behaviour', call.span);
  }
  if (NEEDS_NON_NULL.test(name) && callee.definition.parent.name !== 'mem' && isNullPointer(first)) {
    return lintError('invalid_null_arguments', `\`${name}\` must never be given a null pointer`, call.span);
  }
  return undefined;
}

function isNullPointer(pointer: Expression): boolean {
  if (pointer.kind === 'cast') return isNullPointer(pointer.operand);
  const callee = calledFunction(pointer)?.definition;
  return callee !== undefined && !callee.isUser && /^null(_mut)?$/.test(callee.name);
}

/** A bare `Red` binds a new variable unless the variant has been imported. */
function lintBinding(pattern: Pattern): Diagnostic[] {
  if (pattern.kind !== 'binding' || pattern.subpattern || pattern.variable.mutable) return [];
  const ty = pattern.ty.kind === 'ref' ? pattern.ty.pointee : pattern.ty;
  const { name } = pattern.variable;
  if (ty.kind !== 'adt' || ty.definition.kind !== 'enum') return [];
  if (!variantsOf(ty.definition).some((variant) => variant.name === name && variant.form === 'unit')) return [];
  const message = `\`${name}\` here is a new variable that matches anything, and not the variant of that name`;
  return [{ code: 'E0170', message, span: pattern.span, help: `Write \`${ty.definition.name}::${name}\`.` }];
}
