// Finds what a name stands for in a module or in a scope. Imports are followed on demand; nothing is reported here.
import type { Identifier } from '../syntax/ast';
import type { GenericParameter } from '../syntax/items';
import type { Definition, ModuleDefinition, PrimitiveName } from './definitions';
import { isWithin, parentModule } from './modules';
import type { Binding, ImportEntry, NameTable } from './name-table';
import type { Entity, Namespace, Rib, Scope } from './scope';

interface ParameterEntity {
  readonly kind: 'genericParameter';
  readonly parameter: GenericParameter;
  readonly owner: Definition;
  /** It belongs to an item around the current one, and so cannot be used. */
  readonly isOutOfReach: boolean;
}

/** How far a path could be followed without knowing any types. */
export interface Walk {
  /** What the first `length` segments name. Absent when the first is unknown. */
  readonly entity: Entity | ParameterEntity | undefined;
  readonly length: number;
  /** The first segment that names something private. */
  readonly privateSegment: Identifier | undefined;
}

/** A path or an import. */
export interface PathLike {
  readonly isGlobal: boolean;
  readonly segments: readonly Identifier[];
}

export const PRIMITIVES: ReadonlyMap<string, Entity> = new Map(
  'i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 bool char str'
    .split(' ')
    .map((name) => [name, { kind: 'primitive', name: name as PrimitiveName }]),
);

export function walkPath(
  { isGlobal, segments }: PathLike,
  namespace: Namespace,
  scope: Scope,
  count = segments.length,
): Walk {
  const [first] = segments;
  let entity = isGlobal ? lookupCrate(first.name, scope) : lookupFirst(first, count === 1 ? namespace : 'type', scope);
  if (!entity) return { entity, length: 0, privateSegment: undefined };
  let privateSegment: Identifier | undefined;
  let length = 1;
  for (; length < count && entity.kind !== 'genericParameter'; length++) {
    const segment = segments[length];
    const binding = lookupMember(entity, segment.name, length === count - 1 ? namespace : 'type');
    if (!binding) break;
    if (!isWithin(scope.module, binding.visibleIn) && !isLibraryText(segment)) privateSegment ??= segment;
    entity = binding.entity;
  }
  // A module named after a primitive does not hide it: `str::len` and `u8::from` still work after `use std::str`.
  const isHidingPrimitive =
    entity.kind === 'module' && length === 1 && count > 1 && !isGlobal && PRIMITIVES.has(first.name);
  return { entity: isHidingPrimitive ? PRIMITIVES.get(first.name) : entity, length, privateSegment };
}

/** Written by the library or the compiler, to which privacy does not apply. */
export function isLibraryText({ span, mark }: Identifier): boolean {
  return !span.file.isUser || mark?.macro.crateName === 'core';
}

function lookupFirst(segment: Identifier, namespace: Namespace, scope: Scope): Walk['entity'] {
  if (namespace === 'type') {
    switch (segment.name) {
      case 'crate':
        return scope.crate.root;
      case '$crate':
        return scope.crate.environment.crateRoot(segment.mark?.macro.crateName ?? '') ?? scope.crate.root;
      case 'self':
        return scope.module;
      case 'super':
        return parentModule(scope.module);
    }
  }
  return lookupInRibs(segment.name, namespace, scope.rib) ?? lookupGlobal(segment.name, namespace, scope);
}

/** Looks in the ribs from `innermost` out to, but not in, `outermost`. */
export function lookupInRibs(name: string, namespace: Namespace, innermost: Rib, outermost?: Rib): Walk['entity'] {
  let isOutOfReach = false;
  for (let rib: Rib | undefined = innermost; rib && rib !== outermost; rib = rib.parent) {
    if (rib.kind === 'boundary') {
      isOutOfReach = true;
    } else if (rib.kind === 'items') {
      const binding = lookupInTable(rib.table, name, namespace);
      if (binding) return binding.entity;
    } else if (namespace !== 'macro') {
      const kind = namespace === 'type' ? 'type' : 'const';
      const parameter = rib.parameters.find((candidate) => candidate.name.name === name && candidate.kind === kind);
      if (parameter) return { kind: 'genericParameter', parameter, owner: rib.owner, isOutOfReach };
    }
  }
  return undefined;
}

function lookupGlobal(name: string, namespace: Namespace, scope: Scope): Entity | undefined {
  const { environment, globals } = scope.crate;
  if (namespace === 'macro')
    return environment.exportedMacro('std', name) ?? lookupInTable(globals, name, namespace)?.entity;
  const known = namespace === 'type' ? (PRIMITIVES.get(name) ?? lookupExternPrelude(name, scope)) : undefined;
  return known ?? lookupInTable(preludeOf(scope).table, name, namespace)?.entity;
}

function lookupExternPrelude(name: string, scope: Scope): Entity | undefined {
  const { crate } = scope;
  const declared = crate.globals.imports.has(name) ? lookupInTable(crate.globals, name, 'type') : undefined;
  if (declared) return declared.entity;
  return name === 'alloc' && crate.isUser ? undefined : crate.environment.crateRoot(name);
}

function lookupCrate(name: string, scope: Scope): Entity | undefined {
  return scope.crate.environment.crateRoot(name) ?? lookupExternPrelude(name, scope);
}

export function preludeOf({ crate }: Scope): ModuleDefinition {
  let module: Entity | undefined = crate.environment.crateRoot(crate.name === 'core' ? 'core' : 'std');
  for (const name of ['prelude', 'rust_2024']) module = module && lookupMember(module, name, 'type')?.entity;
  if (module?.kind !== 'module') throw new Error('the library has no prelude');
  return module;
}

/** Looks inside a module, an enum or a trait. Members of other things need types. */
export function lookupMember(container: Entity, name: string, namespace: Namespace): Binding | undefined {
  switch (container.kind) {
    case 'module':
      if (name === 'super') return publicBinding(parentModule(container));
      return (
        lookupInTable(container.table, name, namespace) ??
        (namespace === 'macro' ? exportedMacro(container, name) : undefined)
      );
    case 'enum':
      return namespace === 'macro' ? undefined : publicBinding(variantNamed(container, name));
    case 'trait':
      if (namespace === 'macro') return undefined;
      return publicBinding(
        container.members.find(
          (member) => member.name === name && (member.kind === 'typeAlias') === (namespace === 'type'),
        ),
      );
    default:
      return undefined;
  }
}

const variantsByName = new WeakMap<Definition, ReadonlyMap<string, Definition>>();

function variantNamed(definition: Extract<Definition, { kind: 'enum' }>, name: string): Definition | undefined {
  const variants =
    variantsByName.get(definition) ?? new Map(definition.variants.map((variant) => [variant.name, variant]));
  variantsByName.set(definition, variants);
  return variants.get(name);
}

function exportedMacro(module: ModuleDefinition, name: string): Binding | undefined {
  if (module.parent || module.isUser) return undefined;
  return publicBinding(module.scope.crate.environment.exportedMacro(module.name, name));
}

function publicBinding(entity: Entity | undefined): Binding | undefined {
  return entity && { entity, visibleIn: undefined };
}

export function lookupInTable(
  table: NameTable,
  name: string,
  namespace: Namespace,
  visited?: Set<NameTable>,
): Binding | undefined {
  table.read(name);
  const declared = table.declared[namespace].get(name);
  if (declared) return declared;
  for (const entry of table.imports.get(name) ?? []) {
    const entity = importTarget(entry, namespace);
    if (entity) return { entity, visibleIn: entry.visibleIn };
  }
  if (table.globs.length === 0 || visited?.has(table)) return undefined;
  const seen = (visited ?? new Set<NameTable>()).add(table);
  for (const glob of table.globs) {
    const binding = lookupInGlob(glob, name, namespace, seen);
    if (binding) return binding;
  }
  return undefined;
}

/** Whether the innermost module or block that has the name gets it from globs that disagree. */
export function isAmbiguous(name: string, namespace: Namespace, innermost: Rib): boolean {
  for (let rib: Rib | undefined = innermost; rib; rib = rib.parent) {
    if (rib.kind !== 'items') continue;
    const { table } = rib;
    if (table.declared[namespace].has(name) || table.imports.has(name)) return false;
    const found = table.globs.flatMap((glob) => lookupInGlob(glob, name, namespace, new Set([table]))?.entity ?? []);
    if (found.length > 0) return found.some((entity) => entity !== found[0]);
  }
  return false;
}

function lookupInGlob(
  glob: ImportEntry,
  name: string,
  namespace: Namespace,
  visited: Set<NameTable>,
): Binding | undefined {
  const source = importTarget(glob, 'type');
  if (!source) return undefined;
  const binding =
    source.kind === 'module'
      ? (lookupInTable(source.table, name, namespace, visited) ??
        (namespace === 'macro' ? exportedMacro(source, name) : undefined))
      : lookupMember(source, name, namespace);
  if (!binding || !isWithin(glob.scope.module, binding.visibleIn)) return undefined;
  const isNarrower = binding.visibleIn !== undefined && isWithin(binding.visibleIn, glob.visibleIn);
  return isNarrower ? binding : { entity: binding.entity, visibleIn: glob.visibleIn };
}

/** What an import names in one namespace. For a glob, the `type` namespace holds what it imports from. */
export function importTarget(entry: ImportEntry, namespace: Namespace): Entity | undefined {
  const known = entry.targets[namespace];
  if (known || entry.isResolving || (entry.syntax.isTypeOnly && namespace !== 'type')) return known;
  const { entity, length } = walkImport(entry, namespace);
  if (length < entry.syntax.segments.length || entity?.kind === 'genericParameter') return undefined;
  entry.targets[namespace] = entity;
  return entity;
}

export function walkImport(entry: ImportEntry, namespace: Namespace): Walk {
  const { syntax, scope } = entry;
  if (syntax.segments.length === 0) return { entity: undefined, length: 0, privateSegment: undefined };
  const textual =
    namespace === 'macro' && syntax.segments.length === 1 ? textualMacro(syntax.segments[0].name, scope) : undefined;
  if (textual) return { entity: textual, length: 1, privateSegment: undefined };
  entry.isResolving = true;
  try {
    return walkPath(syntax, namespace, scope);
  } finally {
    entry.isResolving = false;
  }
}

export function textualMacro(name: string, scope: Scope): Entity | undefined {
  for (let link = scope.macros; link; link = link.parent) {
    if (link.macro.name === name) return link.macro;
  }
  return undefined;
}
