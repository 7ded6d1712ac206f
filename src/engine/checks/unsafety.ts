// Reports operations that need `unsafe` and lack it (E0133), and references to packed fields (E0793).
import { layoutOf, reprOf } from '../layout';
import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';
import { type Expression, isUnion, type TypedBody } from '../types';
import { descendants, expressionsOf, isWrittenByUser, patternsIn, patternsWithin } from './walk';

export function checkUnsafety(body: TypedBody): Diagnostic[] {
  const errors = expressionsOf(body).flatMap(checkPackedBorrow);
  const { owner } = body;
  if (owner.kind === 'function' && owner.item.isUnsafe) return errors;
  // Places that are only named, to take their address or to overwrite them.
  const unread = new Set<Expression>();
  const report = (what: string, span: Span): void => {
    const help = 'Put it in an `unsafe { … }` block, once you have made sure that it is sound.';
    errors.push({ code: 'E0133', message: `${what} is unsafe, and this is outside any \`unsafe\` block`, span, help });
  };
  for (const expression of descendants(body.value, (inner) => !(inner.kind === 'block' && inner.isUnsafe))) {
    if (expression.kind === 'raw-borrow') unread.add(expression.place);
    if (expression.kind === 'assign' && expression.target.kind === 'field') unread.add(expression.target);
    if (expression.kind === 'field' && expression.base.kind === 'field' && unread.has(expression))
      unread.add(expression.base);
    if (!isWrittenByUser(expression) || (expression.kind === 'block' && expression.isUnsafe)) continue;
    const operation = unread.has(expression) ? undefined : unsafeOperation(expression);
    if (operation) report(operation, expression.span);
    for (const pattern of patternsIn(expression).flatMap(patternsWithin)) {
      const readsUnion =
        pattern.kind === 'fields' &&
        isUnion(pattern.ty) &&
        pattern.fields.some((field) => field.pattern.kind !== 'wildcard');
      if (readsUnion) report('reading a field of a union', pattern.span);
    }
  }
  return errors;
}

function unsafeOperation(expression: Expression): string | undefined {
  switch (expression.kind) {
    case 'call': {
      const { ty } = expression.callee;
      if (ty.kind === 'fn-ptr') return ty.isUnsafe ? 'calling this function pointer' : undefined;
      const callee = ty.kind === 'fn-item' ? ty.definition : undefined;
      return callee?.kind === 'function' && callee.item.isUnsafe ? `calling \`${callee.name}\`` : undefined;
    }
    case 'deref':
      return expression.operand.ty.kind === 'ptr' ? 'dereferencing a raw pointer' : undefined;
    case 'static': {
      const { definition } = expression;
      return definition.kind === 'static' && definition.item.isMutable
        ? `using the mutable static \`${definition.name}\``
        : undefined;
    }
    case 'field':
      return isUnion(expression.base.ty) ? 'reading a field of a union' : undefined;
    default:
      return undefined;
  }
}

function checkPackedBorrow(expression: Expression): Diagnostic[] {
  if (expression.kind !== 'borrow' || !isWrittenByUser(expression.place)) return [];
  const { ty, span } = expression.place;
  for (let place = expression.place; place.kind === 'field' || place.kind === 'index'; place = place.base) {
    const pack =
      place.base.ty.kind === 'adt' && place.base.ty.definition.isUser
        ? reprOf(place.base.ty.definition).pack
        : undefined;
    if (pack === undefined || ty.flags !== 0 || layoutOf(ty).align <= pack) continue;
    const help = 'Copy the field out first, as in `{ value.field }`, or take `&raw const` and use `read_unaligned`.';
    return [
      { code: 'E0793', message: 'a field of a packed struct may be misaligned, so it cannot be borrowed', span, help },
    ];
  }
  return [];
}
