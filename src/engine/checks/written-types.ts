// Walks over types as they are written in an item's signature.
import type { Definition } from '../resolve';
import type { Span } from '../source/span';
import type { Bound, Path, Type } from '../syntax/ast';
import { genericsSyntax } from '../types';

/** The types in the item's signature or fields, apart from those in its bounds. */
export function signatureTypes(item: Definition): Type[] {
  switch (item.kind) {
    case 'function':
      return [...item.item.parameters.map(({ type }) => type), ...(item.item.result ? [item.item.result] : [])];
    case 'struct':
    case 'union':
    case 'variant':
      return item.fields.map(({ type }) => type);
    case 'impl':
      return [item.item.selfType];
    case 'const':
    case 'static':
    case 'typeAlias':
      return item.item.type ? [item.item.type] : [];
    default:
      return [];
  }
}

export function pathTypes(path: Path): Type[] {
  const written = path.segments.flatMap(({ generics }) => [
    ...(generics?.arguments.flatMap((argument) => (argument.kind === 'type' ? [argument.type] : [])) ?? []),
    ...(generics?.constraints.flatMap(({ type }) => (type ? [type] : [])) ?? []),
  ]);
  return path.selfType ? [path.selfType, ...written] : written;
}

export function boundPaths(bounds: readonly Bound[]): Path[] {
  return bounds.flatMap((bound) => (bound.kind === 'trait' ? [bound.path] : []));
}

export function innerTypes(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'path':
      return pathTypes(type.path);
    case 'reference':
    case 'pointer':
      return [type.target];
    case 'tuple':
      return type.elements;
    case 'array':
    case 'slice':
      return [type.element];
    case 'function':
      return type.result ? [...type.parameters, type.result] : type.parameters;
    case 'dyn':
    case 'impl':
      return boundPaths(type.bounds).flatMap(pathTypes);
    default:
      return [];
  }
}

/** The type and all inside it. */
export function typesWithin(type: Type): Type[] {
  return [type, ...innerTypes(type).flatMap(typesWithin)];
}

/** The item that the whole path names. */
export function namedItem({ resolution, segments }: Path): Definition | undefined {
  return resolution?.target.kind === 'definition' && resolution.length === segments.length
    ? resolution.target.definition
    : undefined;
}

/** The names of the lifetimes that are written anywhere in the type. */
export function writtenLifetimes(type: Type): string[] {
  return typesWithin(type).flatMap((part) => {
    if (part.kind === 'reference') return part.lifetime ? [part.lifetime.name] : [];
    const bounds = part.kind === 'dyn' || part.kind === 'impl' ? part.bounds : [];
    const paths = part.kind === 'path' ? [part.path] : boundPaths(bounds);
    const lifetimes = [
      ...paths.flatMap(({ segments }) => segments.flatMap(({ generics }) => generics?.lifetimes ?? [])),
      ...bounds.flatMap((bound) => (bound.kind === 'lifetime' ? [bound.lifetime] : [])),
    ];
    return lifetimes.map(({ name }) => name);
  });
}

/** Whether the bounds name a lifetime or hold a reference. */
export function boundsMentionLifetime(bounds: readonly Bound[], span: Span): boolean {
  const type: Type = { kind: 'impl', bounds, span };
  return writtenLifetimes(type).length > 0 || typesWithin(type).some(({ kind }) => kind === 'reference');
}

/** The names of the lifetime parameters that the item itself declares. */
export function lifetimeNames(definition: Definition): string[] {
  const names: string[] = [];
  for (const { kind, name } of genericsSyntax(definition).parameters) if (kind === 'lifetime') names.push(name.name);
  return names;
}
