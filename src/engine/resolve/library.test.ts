import { expect, test, vi } from 'vitest';
import { libraryPaths } from '../library/sources';
import { spanLine, spanText } from '../source/span';
import {
  type Definition,
  definitionPath,
  type ImplDefinition,
  libraryDefinition,
  libraryDefinitions,
  type TypeHead,
} from '.';
import { headOf } from './impl-table';
import { checkImports } from './import-checks';
import { STANDARD_CRATES } from './library-gaps';
import { declaresMember } from './library-outline';

function everything(): readonly Definition[] {
  for (const path of libraryPaths()) if (/^\w+\/lib\.rs$/.test(path)) libraryDefinition(path.split('/')[0]);
  return libraryDefinitions();
}

function placeOf({ span }: Definition): string {
  return `${span.file.name}:${spanLine(span)}`;
}

test('every import, signature and body resolves', { timeout: 60_000 }, () => {
  function resolve(definition: Definition): unknown {
    if (definition.kind === 'module') return checkImports(definition.table);
    if ('members' in definition) return [definition.item, definition.members.map(resolve)];
    if (definition.kind === 'enum') return [definition.item, definition.variants.map(resolve)];
    return 'hasBody' in definition && definition.hasBody ? definition.body : definition.item;
  }
  expect(() => everything().forEach(resolve)).not.toThrow();
});

test('the outline sees every member of a trait or an inherent impl', { timeout: 60_000 }, () => {
  const unseen = everything().flatMap((definition) => {
    const isSearched = definition.kind === 'trait' || (definition.kind === 'impl' && !definition.trait);
    if (!isSearched || definition.span.expansion) return [];
    return definition.members.filter(({ name }) => !declaresMember(spanText(definition.span), name)).map(placeOf);
  });
  expect(unseen).toEqual([]);
});

test('each impl is found on demand, by its trait and its head', { timeout: 120_000 }, async () => {
  const expected = everything().flatMap((impl) => {
    if (impl.kind !== 'impl' || impl.parent?.kind !== 'module' || !STANDARD_CRATES.includes(impl.crate.name)) return [];
    const { selfType } = impl.item;
    const referent = selfType.kind === 'reference' ? headOf(selfType.target, impl.scope) : undefined;
    return { place: placeOf(impl), trait: impl.trait, head: headOf(selfType, impl.scope), referent };
  });
  vi.resetModules();
  const fresh = await import('.');
  const again = <Head extends TypeHead | undefined>(head: Head): Head =>
    typeof head === 'object' ? (fresh.libraryDefinition(definitionPath(head)) as Head) : head;
  const missed = expected.filter(({ place, trait, head, referent }) => {
    const { libraryImpls: impls } = fresh;
    const ofHead = (known: TypeHead): readonly ImplDefinition[] =>
      trait ? impls.ofTrait(again(trait), again(known), again(referent)) : impls.inherent(again(known));
    const found = head ? ofHead(head) : trait && impls.blanket(again(trait));
    return !found?.some((impl) => placeOf(impl) === place);
  });
  expect(missed.map(({ place }) => place)).toEqual([]);
});
