// Words the error for a borrow that outlives what it borrows.
import type { Diagnostic, RelatedSpan } from '../source/diagnostic';
import { mentionSpan, type Subject } from './accesses';
import type { Conflict } from './loans';
import { placeName, pointersTo, prefixOf, quotePlace } from './places';
import { blame } from './regions/constraints';

/** `isUsedLater` says whether a local keeps the borrow alive, as opposed to the caller or a `'static` bound. */
export function danglingError(
  { body }: Subject,
  { loan, access }: Conflict,
  isUsedLater: boolean,
  reason: readonly RelatedSpan[],
): Diagnostic {
  const { borrow, reached, escapesTo } = loan;
  const cause = isUsedLater || escapesTo === undefined ? undefined : blame(reached, escapesTo);
  const name = quotePlace(body, borrow.place);
  const local = body.locals[borrow.place.local];
  const isTemporary = placeName(body, borrow.place) === undefined;
  const dropped = { span: access.span, message: `${isTemporary ? 'the temporary' : name} is dropped here` };

  if (pointersTo(body, borrow.place).length > 0) {
    const message = `${name} is still borrowed when its owner's destructor runs, which may change it`;
    return { code: 'E0713', message, span: borrow.span, related: [dropped, ...reason] };
  }
  if (borrow.capture && (cause?.kind === 'return' || cause?.kind === 'hidden' || cause?.kind === 'argument')) {
    const head = { ...borrow.span, end: borrow.span.start };
    return {
      code: 'E0373',
      message: `this closure borrows ${name}, but it may be called after the function that owns ${name} has returned`,
      span: borrow.span,
      related: [{ span: mentionSpan(borrow), message: 'borrowed here' }, ...reason],
      help: `Write \`move\` before the closure, so that it owns ${name}.`,
      fix: { title: 'Make it a `move` closure', edits: [{ span: head, text: 'move ' }] },
    };
  }
  if (cause?.kind === 'return') {
    const owner = isTemporary ? 'a temporary' : quotePlace(body, prefixOf(body, borrow.place, 0));
    const isReferenceItself = cause.span.start === borrow.span.start && cause.span.end === borrow.span.end;
    return {
      code: 'E0515',
      message: `this returns a borrow of ${owner}, which is dropped when the function returns`,
      span: cause.span,
      related: isReferenceItself ? [] : [{ span: isTemporary ? local.span : borrow.span, message: 'borrowed here' }],
      help: 'Return an owned value instead.',
    };
  }
  if (isTemporary) {
    return {
      code: 'E0716',
      message: 'this temporary is dropped while it is still borrowed',
      span: local.span,
      related: [dropped, ...reason],
      help: 'Give it a variable of its own with `let`, so that it lives to the end of the block.',
    };
  }
  return {
    code: 'E0597',
    message: `${name} is dropped while it is still borrowed`,
    span: mentionSpan(borrow),
    related: [dropped, ...reason],
    help: isUsedLater
      ? `Declare ${name} before whatever holds the borrow, or hand over an owned value.`
      : 'No local variable lives that long. Hand over an owned value instead.',
  };
}
