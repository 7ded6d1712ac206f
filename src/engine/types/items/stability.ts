// Notes where the user's text names a part of the library that needs a nightly compiler.
import type { Definition } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import { attributeArguments } from '../../syntax/attributes';
import { arenaOf, memoize } from '../arena';

export const unstableFeature: (definition: Definition) => string | undefined = memoize((definition: Definition) => {
  const feature = attributeArguments(definition.attributes, 'unstable')
    .join()
    .match(/feature="(\w+)"/)?.[1];
  const { parent } = definition;
  return feature ?? (parent?.kind === 'impl' || parent?.kind === 'trait' ? unstableFeature(parent) : undefined);
});

export function noteUse(user: Definition, used: Definition, span: Span): void {
  if (used.isUser || !user.isUser || !span.file.isUser) return;
  const feature = unstableFeature(used);
  if (!feature) return;
  const { unstableUses } = arenaOf(user);
  if (!unstableUses.some((use) => use.span.start === span.start)) unstableUses.push({ span, feature });
}
