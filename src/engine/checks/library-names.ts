// Names the library's types, for the rules and advice that apply to one of them.
import type { Ty } from '../types';

/** Empty for anything but a struct, enum or union of the library. */
export function libraryName(ty: Ty | undefined): string {
  return ty?.kind === 'adt' && !ty.definition.isUser ? ty.definition.name : '';
}
