// Words the error for an access that a borrow forbids.
import type { Diagnostic, RelatedSpan } from '../source/diagnostic';
import { type Access, reportedSpan, type Subject } from './accesses';
import { danglingError } from './dangling-errors';
import type { Extents } from './extents';
import { walkForward } from './flow';
import { isDropOfLocal } from './liveness';
import type { Conflict, Loan } from './loans';
import { quotePlace } from './places';
import { blame } from './regions/constraints';
import { STATIC } from './regions/region-type';

/** One error for each offending expression, and one for each borrow that outlives its owner. */
export function conflictErrors(subject: Subject, conflicts: readonly Conflict[], extents: Extents): Diagnostic[] {
  const reported = new Set<Loan | string>();
  const errors: Diagnostic[] = [];
  for (const conflict of conflicts.toSorted((a, b) => a.access.point - b.access.point)) {
    const { access, loan } = conflict;
    const isDeath = access.kind === 'drop' || access.kind === 'storage-dead';
    const key = isDeath ? loan : `${access.place.local}:${(access.reservation ?? access).span.start}`;
    if (reported.has(key)) continue;
    reported.add(key);
    const laterUse = findLaterUse(subject, conflict, extents);
    const reason = whyStillBorrowed(subject, loan, laterUse);
    errors.push(
      isDeath
        ? danglingError(subject, conflict, laterUse !== undefined, reason)
        : accessError(subject, conflict, reason),
    );
  }
  return errors;
}

/** The nearest use, at or after the conflict, of something that holds the borrow. */
function findLaterUse({ flow, accessesAt }: Subject, { loan, access }: Conflict, extents: Extents): Access | undefined {
  const region = [...loan.reached.keys()].find(
    (held) => held === loan.escapesTo || extents.isHeldAt(held, access.point),
  );
  if (region === undefined || region === loan.escapesTo) return undefined;
  const holderAccessAt = (point: number): Access | undefined =>
    accessesAt[point].find((other) => extents.liveness.isUseOf(region, other));
  let use = holderAccessAt(access.point);
  walkForward(flow, access.point, (point) => {
    use ??= holderAccessAt(point);
    return !use;
  });
  return use;
}

function whyStillBorrowed(
  { body }: Subject,
  { reached, escapesTo }: Loan,
  laterUse: Access | undefined,
): RelatedSpan[] {
  if (laterUse && isDropOfLocal(laterUse)) {
    const holder = quotePlace(body, laterUse.place, body.locals[laterUse.place.local].span);
    return [{ span: laterUse.span, message: `the borrow lasts until ${holder} is dropped here` }];
  }
  if (laterUse) return [{ span: laterUse.span, message: 'the borrow is still in use here' }];
  if (escapesTo === undefined) return [];
  const extent = escapesTo === STATIC ? "for `'static`, the rest of the program" : 'until after the function returns';
  return [{ span: blame(reached, escapesTo).span, message: `this needs the borrow to last ${extent}` }];
}

function accessError(
  subject: Subject,
  { loan: { borrow }, access }: Conflict,
  reason: readonly RelatedSpan[],
): Diagnostic {
  const { body } = subject;
  const name = quotePlace(body, access.place, access.kind === 'assign' ? undefined : access.span);
  const isShared = borrow.kind === 'borrow';
  const how = `${isShared ? 'borrowed' : 'borrowed as mutable'}${borrow.capture ? ' by this closure' : ' here'}`;
  const error = (code: string, message: string, label = how): Diagnostic => {
    const isEarlierTurn = borrow === access || borrow.point > access.point;
    const related = [
      { span: borrow.span, message: isEarlierTurn ? `${label}, in an earlier turn of the loop` : label },
      ...reason,
    ];
    return { code, message, span: reportedSpan(subject, access), related, help: adviceFor(borrow, access) };
  };
  switch (access.kind) {
    case 'move':
      return error('E0505', `${name} cannot be moved while it is borrowed`);
    case 'assign':
    case 'replace':
      return error('E0506', `${name} cannot be assigned to while it is borrowed`);
    case 'copy':
    case 'discriminant':
      return error('E0503', `${name} cannot be used while it is borrowed as mutable`);
    default: {
      const attempt = access.kind === 'borrow' ? 'borrowed' : 'borrowed as mutable';
      const obstacle = isShared
        ? 'a shared borrow'
        : access.kind === 'borrow'
          ? 'a mutable borrow'
          : 'another mutable borrow';
      return error(
        borrowConflictCode(borrow, access),
        `${name} cannot be ${attempt} while ${obstacle} of it is in use`,
        `first ${how}`,
      );
    }
  }
}

function adviceFor(borrow: Access, access: Access): string {
  if (borrow.capture)
    return 'A closure keeps what it borrows until its last call. Pass the value as an argument instead.';
  const isElement = borrow.place.projections.some(({ kind }) => kind === 'index');
  if (isElement && borrow.kind !== 'borrow' && access.kind === 'borrow-mut')
    return 'Indices are not told apart. `split_at_mut` lends two parts at once.';
  return 'A borrow lasts until its last use. Finish with it first, or copy out what you need.';
}

/** rustc has codes of its own for a closure that writes through a captured `&mut`. */
function borrowConflictCode(first: Access, second: Access): string {
  const [isFirstUnique, isSecondUnique] = [first, second].map(({ capture }) => capture?.mode === 'unique');
  if (isSecondUnique) return isFirstUnique ? 'E0524' : 'E0500';
  if (isFirstUnique) return 'E0501';
  return first.kind === 'borrow' || second.kind === 'borrow' ? 'E0502' : 'E0499';
}
