// Reports a constant that would hand every user the same changeable temporary (E0492, E0764).
import type { Diagnostic } from '../source/diagnostic';
import { type Expression, isFreeze, isPlace, type TypedBody } from '../types';
import { childrenOf, descendants } from './walk';

const KEEPS_TEMPORARIES = new Set<Expression['kind']>(['borrow', 'cast', 'tuple', 'array', 'adt']);

export function checkConstantBorrows({ owner, value }: TypedBody): Diagnostic[] {
  if ((owner.kind !== 'const' && owner.kind !== 'static') || owner.item.isMutable) return [];
  return descendants(value, ({ kind, isAdjustment }) => isAdjustment || KEEPS_TEMPORARIES.has(kind)).flatMap(
    (borrow): Diagnostic[] => {
      if (borrow.kind !== 'borrow' || borrow.isAdjustment || isPlace(borrow.place)) return [];
      const { place, span } = borrow;
      const help = 'Declare the value as a `static` of its own, with a `Mutex` or an atomic if it has to change.';
      const isEmpty = place.kind === 'array' && place.elements.length === 0;
      if (borrow.mutable && !isEmpty)
        return [{ code: 'E0764', message: `a \`${owner.kind}\` cannot hold a \`&mut\` to a temporary`, span, help }];
      if (!holdsCell(place)) return [];
      const message = `a \`${owner.kind}\` cannot refer to a temporary that can be changed through a \`&\``;
      return [{ code: 'E0492', message, span, help }];
    },
  );
}

/** rustc goes by the value where it can see it, so `None` holds no cell whatever its type. */
function holdsCell(value: Expression): boolean {
  if (value.kind === 'call') return value.ty.flags === 0 && !isFreeze(value.ty);
  return (
    (value.kind === 'adt' || value.kind === 'tuple' || value.kind === 'array') && childrenOf(value).some(holdsCell)
  );
}
