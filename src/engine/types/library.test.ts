// A library body is checked only when a program reaches it, so this is what finds a mistake in the rest.
import { expect, test } from 'vitest';
import { libraryPaths } from '../library/sources';
import { evaluateInteger } from '../machine';
import { type Definition, libraryDefinition, libraryDefinitions } from '../resolve';
import { provideConstantEvaluator, typedBody } from '.';

function bodyOwners(): Definition[] {
  for (const path of libraryPaths()) if (/^\w+\/lib\.rs$/.test(path)) libraryDefinition(path.split('/')[0]);
  const definitions = libraryDefinitions().flatMap((item): readonly Definition[] =>
    'members' in item ? item.members : [item],
  );
  return definitions.filter((definition) => 'hasBody' in definition && definition.hasBody);
}

function mistakesIn(owner: Definition): string[] {
  try {
    typedBody(owner);
    return [];
  } catch (error) {
    return [`${owner.name}: ${error}`];
  }
}

test('every body of the library has the right types', { timeout: 180_000 }, () => {
  provideConstantEvaluator(evaluateInteger);
  const owners = bodyOwners();
  expect(owners.length).toBeGreaterThan(5000);
  expect(owners.flatMap(mistakesIn)).toEqual([]);
});
