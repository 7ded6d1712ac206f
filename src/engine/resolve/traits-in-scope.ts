// The traits whose methods a body may call.
import type { Definition, TraitDefinition } from './definitions';
import { importTarget, preludeOf } from './lookup';
import { isWithin } from './modules';
import type { Binding, NameTable } from './name-table';
import type { Rib } from './scope';

const blockTables = new WeakMap<Definition, NameTable[]>();
const traitsOfOwner = new WeakMap<Definition, readonly TraitDefinition[]>();
const memberNames = new WeakMap<TraitDefinition, ReadonlySet<string>>();

/** Notes a block in the body of `owner`. What it imports counts for the whole body. */
export function recordBlock(table: NameTable, owner: Definition): void {
  const tables = blockTables.get(owner) ?? [];
  tables.push(table);
  blockTables.set(owner, tables);
  traitsOfOwner.delete(owner);
}

/** The traits in scope anywhere in the body of `owner` that have a member called `name`. */
export function traitsInScope(owner: Definition, name: string): readonly TraitDefinition[] {
  const traits = traitsOfOwner.get(owner) ?? collectTraits(owner);
  traitsOfOwner.set(owner, traits);
  return traits.filter((trait) => hasMember(trait, name));
}

export function hasMember(trait: TraitDefinition, name: string): boolean {
  const names = memberNames.get(trait) ?? new Set(trait.members.map((member) => member.name));
  memberNames.set(trait, names);
  return names.has(name);
}

function collectTraits(owner: Definition): TraitDefinition[] {
  const tables = [...(blockTables.get(owner) ?? [])];
  for (let rib: Rib | undefined = owner.scope.rib; rib; rib = rib.parent) {
    if (rib.kind === 'items') tables.push(rib.table);
  }
  tables.push(preludeOf(owner.scope).table);
  const traits = new Set(tables.flatMap(traitsOfTable));
  const { parent } = owner;
  if (parent?.kind === 'impl' && parent.trait) traits.add(parent.trait);
  return [...traits];
}

function traitsOfTable(table: NameTable): readonly TraitDefinition[] {
  table.traits ??= traitBindings(table, new Set()).flatMap(({ entity }) => (entity.kind === 'trait' ? entity : []));
  return table.traits;
}

function traitBindings(table: NameTable, visited: Set<NameTable>): Binding[] {
  if (visited.has(table)) return [];
  visited.add(table);
  const imported = [...table.imports.values()].flat().flatMap((entry): Binding[] => {
    const entity = importTarget(entry, 'type');
    return entity ? [{ entity, visibleIn: entry.visibleIn }] : [];
  });
  const globbed = table.globs.flatMap((glob) => {
    const source = importTarget(glob, 'type');
    const bindings = source?.kind === 'module' ? traitBindings(source.table, visited) : [];
    return bindings
      .filter(({ visibleIn }) => isWithin(glob.scope.module, visibleIn))
      .map(({ entity }) => ({ entity, visibleIn: glob.visibleIn }));
  });
  return [...table.declared.type.values(), ...imported, ...globbed].filter(({ entity }) => entity.kind === 'trait');
}
