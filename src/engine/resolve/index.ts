// The door to the front end: source text in, definitions with resolved, macro-free syntax out.
import type { Expression } from '../syntax/ast';
import type { BodyOwner } from './definitions';

export { closestName } from '../syntax/closest-name';
export * from './definitions';
export { libraryDefinition, libraryDefinitions, libraryImpls } from './library';
export { definitionPath, isVisibleFrom } from './modules';
export { resolveProgram } from './program';
export { attributeTypes } from './signatures';
export { isRealStdType, realStdHasImpl, realStdHasMember } from './std-index';
export { traitsInScope, traitsWithMember } from './traits-in-scope';

/** A function's block or a constant's value, resolved and free of macros. The parameters' patterns are now resolved too. */
export function bodyOf(owner: BodyOwner): Expression {
  return owner.body;
}
