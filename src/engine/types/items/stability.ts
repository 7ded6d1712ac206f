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

const GLOBAL_ONLY_COLLECTIONS = /^(?:VecDeque|LinkedList|BinaryHeap|(?:BTree|Hash)(?:Map|Set))$/;

/** Whether real std gives `used` one more parameter than we do. Without the feature, one more is a plain mistake. */
export function lacksAllocatorParameter(used: Definition, user: Definition): boolean {
  return !used.isUser && GLOBAL_ONLY_COLLECTIONS.test(used.name) && user.crate.features.includes('allocator_api');
}
