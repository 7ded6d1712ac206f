// The traits whose methods a body may call.
import type { Definition, TraitDefinition } from './definitions';
import { importTarget, preludeOf } from './lookup';
import { isWithin } from './modules';
import type { Binding, NameTable } from './name-table';
import type { Rib } from './scope';

const blockTables = new WeakMap<Definition, NameTable[]>();
const memberNames = new WeakMap<TraitDefinition, ReadonlySet<string>>();

/** Notes a block in the body of `owner`. What it imports counts for the whole body. */
export function recordBlock(table: NameTable, owner: Definition): void {
  const tables = blockTables.get(owner) ?? [];
  tables.push(table);
  blockTables.set(owner, tables);
}

export function hasMember(trait: TraitDefinition, name: string): boolean {
  const names = memberNames.get(trait) ?? new Set(trait.members.map((member) => member.name));
  memberNames.set(trait, names);
  return names.has(name);
}

/** The traits with a member called `name`, whether in scope or not. */
export function traitsWithMember({ scope: { crate } }: Definition, name: string): readonly TraitDefinition[] {
  const library = crate.environment.traitsWithMember(name);
  return crate.isUser ? [...crate.registry.traitsWithMember(name), ...library] : library;
}

/** The traits in scope anywhere in the body of `owner` that have a member called `name`. */
export function traitsInScope(owner: Definition, name: string): readonly TraitDefinition[] {
  const candidates = traitsWithMember(owner, name);
  if (candidates.length === 0) return candidates;
  const { scope, parent } = owner;
  const tables = [preludeOf(scope).table, ...(blockTables.get(owner) ?? [])];
  for (let rib: Rib | undefined = scope.rib; rib; rib = rib.parent) {
    if (rib.kind === 'items') tables.push(rib.table);
  }
  const implemented = parent?.kind === 'impl' ? parent.trait : undefined;
  return candidates.filter((trait) => trait === implemented || tables.some((table) => bringsIntoScope(table, trait)));
}

function bringsIntoScope(table: NameTable, trait: TraitDefinition): boolean {
  const isInScope = table.traits.get(trait) ?? bindingsOf(trait, table, new Set()).length > 0;
  table.traits.set(trait, isInScope);
  return isInScope;
}

/** How visible each binding of the trait in a table is. It may be there under any name, or as `_`. */
function bindingsOf(trait: TraitDefinition, table: NameTable, visited: Set<NameTable>): Pick<Binding, 'visibleIn'>[] {
  if (visited.has(table)) return [];
  visited.add(table);
  table.read(trait.name);
  const declared = table.declared.type.get(trait.name);
  // In the library an import spells the trait's own name, which spares following all the others.
  const imported = [...table.imports.values()]
    .flat()
    .filter(
      (entry) =>
        (entry.scope.crate.isUser || entry.syntax.segments.at(-1)?.name === trait.name) &&
        importTarget(entry, 'type') === trait,
    );
  const globbed = table.globs.filter((glob) => {
    const source = importTarget(glob, 'type');
    return (
      source?.kind === 'module' &&
      bindingsOf(trait, source.table, visited).some(({ visibleIn }) => isWithin(glob.scope.module, visibleIn))
    );
  });
  return [...(declared?.entity === trait ? [declared] : []), ...imported, ...globbed];
}
