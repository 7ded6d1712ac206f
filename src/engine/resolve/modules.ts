// The tree of modules: what contains what, who may see what, and the path of a definition.
import type { Span } from '../source/span';
import type { Visibility } from '../syntax/items';
import type { Definition, ModuleDefinition } from './definitions';
import type { Scope } from './scope';

export function parentModule(module: ModuleDefinition): ModuleDefinition | undefined {
  return module.parent?.scope.module;
}

export function isWithin(module: ModuleDefinition, ancestor: ModuleDefinition | undefined): boolean {
  if (!ancestor) return true;
  for (let current: ModuleDefinition | undefined = module; current; current = parentModule(current)) {
    if (current === ancestor) return true;
  }
  return false;
}

/** Whether code in `from` may name a definition or a field. The library's own text, at `span`, may name anything. */
export function isVisibleFrom(
  target: { readonly visibleIn: ModuleDefinition | undefined },
  from: Definition,
  span?: Span,
): boolean {
  return !from.isUser || span?.file.isUser === false || isWithin(from.scope.module, target.visibleIn);
}

/** The module inside which something declared in `scope` may be named; nothing when it is public. */
export function visibilityRoot(visibility: Visibility, { module, crate }: Scope): ModuleDefinition | undefined {
  if (visibility.kind !== 'restricted') return visibility.kind === 'private' ? module : undefined;
  let current: Definition | undefined = module;
  for (const { name } of visibility.path.segments) {
    if (name === 'crate' || name === '$crate') current = crate.root;
    else if (name === 'super') current = current && parentModule(current.scope.module);
    else if (name !== 'self') current = childTowards(current, name, module);
  }
  if (current?.kind === 'module') return current;
  crate.reporter.error(
    'E0742',
    'visibility can only be limited to a module that contains the item',
    visibility.path.span,
  );
  return undefined;
}

function childTowards(
  parent: Definition | undefined,
  name: string,
  descendant: ModuleDefinition,
): ModuleDefinition | undefined {
  for (let current: ModuleDefinition | undefined = descendant; current; current = parentModule(current)) {
    if (current.name === name && parentModule(current) === parent) return current;
  }
  return undefined;
}

/** `alloc::vec::Vec`, `main::Point`: where it is defined, as `type_name` prints it. A method is under its type's name. */
export function definitionPath(definition: Definition): string {
  const { parent } = definition;
  return parent
    ? `${definitionPath(parent)}::${definition.kind === 'impl' ? implName(definition) : definition.name}`
    : definition.name;
}

function implName({ item: { selfType } }: Extract<Definition, { kind: 'impl' }>): string {
  return selfType.kind === 'path' ? selfType.path.segments[selfType.path.segments.length - 1].name : '<impl>';
}
