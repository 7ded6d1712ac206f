// Resolves the parts of an item that other items can depend on.
import type { Type } from '../syntax/ast';
import { findAttribute } from '../syntax/attributes';
import type { Item, Variant } from '../syntax/items';
import { parseType } from '../syntax/parse-types';
import { parseAll } from '../syntax/parser';
import type { Definition } from './definitions';
import type { Scope } from './scope';
import { resolveBounds, resolveGenerics, resolvePath, resolveType } from './types';

export function resolveSignature(item: Item | Variant, scope: Scope): void {
  if ('generics' in item) resolveGenerics(item.generics, scope);
  switch (item.kind) {
    case 'function':
      for (const parameter of item.parameters) parameter.type = resolveType(parameter.type, scope);
      item.result &&= resolveType(item.result, scope);
      break;
    case 'struct':
    case 'union':
    case 'variant':
      for (const field of item.fields) field.type = resolveType(field.type, scope);
      if (item.kind === 'variant') item.discriminant &&= scope.crate.resolver.constant(item.discriminant, scope);
      break;
    case 'trait':
      resolveBounds(item.supertraits, scope);
      break;
    case 'impl':
      if (item.trait) resolvePath(item.trait, 'trait', scope);
      item.selfType = resolveType(item.selfType, scope);
      break;
    case 'typeAlias':
      resolveBounds(item.bounds, scope);
      item.type &&= resolveType(item.type, scope);
      break;
    case 'const':
    case 'static':
      item.type = resolveType(item.type, scope);
      break;
    default:
      break;
  }
}

/** The types that an attribute such as `#[boxlens::copies(T, T)]` lists, resolved among the definition's generics. */
export function attributeTypes({ attributes, scope }: Definition, name: string): Type[] {
  const attribute = findAttribute(attributes, name);
  const group = attribute?.input[0];
  if (group?.kind !== 'group') return [];
  const types = parseAll(group.trees, group.span, scope.crate.configuration.configure, (cursor) =>
    cursor.separated(parseType),
  );
  return types.map((type) => resolveType(type, scope));
}
