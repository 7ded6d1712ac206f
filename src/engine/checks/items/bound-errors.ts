// Words an unmet bound on an item.
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import { knownTraitName, type Predicate, traitName, typeName } from '../../types';

export function describeBound(predicate: Predicate): string {
  return predicate.kind === 'trait'
    ? `\`${typeName(predicate.args[0])}: ${traitName(predicate)}\``
    : `\`${typeName(predicate.projection)} = ${typeName(predicate.ty)}\``;
}

/** `who` completes "… needs". */
export function unmetBoundError(predicate: Predicate, who: string, span: Span): Diagnostic {
  if (predicate.kind !== 'trait') return { code: 'E0271', message: `${who} needs ${describeBound(predicate)}`, span };
  const subject = `\`${typeName(predicate.args[0])}\``;
  if (knownTraitName(predicate.trait) === 'Sized') {
    const help = 'Put it behind a pointer, such as `&` or `Box`.';
    return { code: 'E0277', message: `${who} needs a size known at compile time, and ${subject} has none`, span, help };
  }
  return {
    code: 'E0277',
    message: `${who} needs ${subject} to implement \`${traitName(predicate)}\`, and it does not`,
    span,
  };
}
