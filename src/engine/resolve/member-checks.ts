// Reports names that are declared twice inside an item, and impl members that their trait does not have.
import { UnsupportedError } from '../source/diagnostic';
import type { Span } from '../source/span';
import { closestName } from '../syntax/closest-name';
import type { GenericParameter } from '../syntax/items';
import type { Definition, ImplDefinition, MemberDefinition } from './definitions';
import type { Reporter } from './reporter';
import { realStdTraitHas } from './std-index';

const NOT_IN_TRAIT: Readonly<Record<MemberDefinition['kind'], string>> = {
  function: 'E0407',
  typeAlias: 'E0437',
  const: 'E0438',
  static: 'E0438',
};

export function checkMemberNames(definition: Definition): void {
  const { reporter } = definition.scope.crate;
  if (definition.kind === 'module') return;
  const { item } = definition;
  if ('generics' in item)
    reportRepeats(
      item.generics.parameters.map(({ name }) => name),
      'E0403',
      'generic parameter',
      reporter,
    );
  if ('generics' in item) checkShadowedParameters(definition, item.generics.parameters);
  if ('fields' in definition) reportRepeats(definition.fields, 'E0124', 'field', reporter);
  if (definition.kind === 'enum') reportRepeats(definition.variants, 'E0428', 'variant', reporter);
  if (definition.kind === 'trait' || (definition.kind === 'impl' && definition.trait)) {
    const values = definition.members.filter((member) => member.kind !== 'typeAlias');
    reportRepeats(values, definition.kind === 'trait' ? 'E0428' : 'E0201', 'item', reporter);
  }
  if (definition.kind === 'impl') checkAgainstTrait(definition, reporter);
}

function checkShadowedParameters({ parent, scope }: Definition, parameters: readonly GenericParameter[]): void {
  if (parent?.kind !== 'impl' && parent?.kind !== 'trait') return;
  for (const { kind, name } of parameters) {
    if (!parent.item.generics.parameters.some((outer) => outer.name.name === name.name)) continue;
    const message = `the \`${parent.kind}\` around this already has a parameter called \`${name.name}\``;
    scope.crate.reporter.error(kind === 'lifetime' ? 'E0496' : 'E0403', message, name.span);
  }
}

function reportRepeats(
  named: readonly { name: string; span: Span }[],
  code: string,
  noun: string,
  reporter: Reporter,
): void {
  const seen = new Map<string, Span>();
  for (const { name, span } of named) {
    const earlier = seen.get(name);
    seen.set(name, earlier ?? span);
    if (!earlier) continue;
    const related = [{ span: earlier, message: 'first declared here' }];
    reporter.report(code === 'E0124' ? 'later' : 'name', {
      code,
      message: `there is another ${noun} called \`${name}\``,
      span,
      related,
    });
  }
}

function checkAgainstTrait({ trait, members }: ImplDefinition, reporter: Reporter): void {
  if (!trait) return;
  const declared = new Set(trait.members.map(({ name }) => name));
  for (const { name, span, kind } of members) {
    if (declared.has(name)) continue;
    if (!trait.isUser && realStdTraitHas(trait.name, name))
      throw new UnsupportedError(`\`${trait.name}::${name}\``, span);
    const meant = closestName(name, declared);
    reporter.report('name', {
      code: NOT_IN_TRAIT[kind],
      message: `the trait \`${trait.name}\` has no item called \`${name}\``,
      span,
      help: meant ? `Did you mean \`${meant}\`?` : 'Move it to an `impl` block without a trait.',
    });
  }
}
