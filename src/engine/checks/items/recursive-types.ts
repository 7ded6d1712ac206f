// Reports structs and enums that contain themselves with no pointer in between (E0072).
import type { Definition, FieldDefinition } from '../../resolve';
import type { Diagnostic } from '../../source/diagnostic';
import type { Path, Type } from '../../syntax/ast';
import type { GenericParameter } from '../../syntax/items';
import { genericsSyntax } from '../../types';
import { namedItem } from '../written-types';
import { headOfItem } from './spans';

/** The user's types, and the item's own type parameters, that lie directly in its bytes. */
type Contents = Set<Definition | GenericParameter>;

const contentsCache = new WeakMap<Definition, Contents>();

export function checkTypesAreFinite(definitions: readonly Definition[]): Diagnostic[] {
  const errors: Diagnostic[] = [];
  const finished = new Set<Definition>();
  const path: Definition[] = [];
  const visit = (adt: Definition): void => {
    if (path.includes(adt)) errors.push(infiniteSizeError(adt, path.slice(path.indexOf(adt))));
    if (finished.has(adt) || path.includes(adt)) return;
    path.push(adt);
    for (const inner of contentsOf(adt)) if ('isUser' in inner) visit(inner);
    path.pop();
    finished.add(adt);
  };
  for (const definition of definitions) if (fieldsOf(definition).length > 0) visit(definition);
  return errors;
}

function fieldsOf(adt: Definition): readonly FieldDefinition[] {
  if (adt.kind === 'enum') return adt.variants.flatMap(({ fields }) => fields);
  return adt.kind === 'struct' || adt.kind === 'union' ? adt.fields : [];
}

function contentsOf(item: Definition): Contents {
  let contents = contentsCache.get(item);
  if (!contents) {
    contents = new Set();
    contentsCache.set(item, contents);
    const types = item.kind === 'typeAlias' ? [item.item.type] : fieldsOf(item).map(({ type }) => type);
    for (const type of types) addContents(type, contents);
  }
  return contents;
}

function addContents(type: Type | undefined, contents: Contents): Contents {
  if (type?.kind === 'array' || type?.kind === 'slice') addContents(type.element, contents);
  if (type?.kind === 'tuple') for (const element of type.elements) addContents(element, contents);
  if (type?.kind === 'path') addPathContents(type.path, contents);
  return contents;
}

function addPathContents(path: Path, contents: Contents): void {
  const target = path.resolution?.length === path.segments.length ? path.resolution.target : undefined;
  if (target?.kind === 'genericParameter') contents.add(target.parameter);
  if (target?.kind === 'selfType') contents.add(target.owner);
  const item = namedItem(path);
  if (!item || item.parent?.kind === 'trait') return;
  if (item.kind === 'typeAlias') {
    for (const inner of contentsOf(item)) if ('isUser' in inner) contents.add(inner);
  } else if (item.isUser) {
    contents.add(item);
  }
  const parameters = genericsSyntax(item).parameters.filter(({ kind }) => kind !== 'lifetime');
  for (const [index, argument] of (path.segments.at(-1)?.generics?.arguments ?? []).entries()) {
    if (argument.kind === 'type' && contentsOf(item).has(parameters[index])) addContents(argument.type, contents);
  }
}

function infiniteSizeError(adt: Definition, cycle: readonly Definition[]): Diagnostic {
  const next = cycle[1] ?? adt;
  const field = fieldsOf(adt).find(({ type }) => addContents(type, new Set()).has(next));
  const through = cycle.length > 1 ? ` by way of \`${next.name}\`` : '';
  return {
    code: 'E0072',
    message: `\`${adt.name}\` contains itself${through}, so its size would be infinite`,
    span: headOfItem(adt),
    related: field ? [{ span: field.type.span, message: 'stored in place here' }] : [],
    help: `Put the inner value behind a pointer, such as \`Box<${next.name}>\`, whose size is fixed.`,
  };
}
