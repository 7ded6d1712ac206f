// Keeps track of the snippet's definitions, and resolves all of them.
import type { Definition, ImplDefinition, TraitDefinition } from './definitions';
import { ImplTable } from './impl-table';
import { checkImports } from './import-checks';
import { checkMemberNames } from './member-checks';
import type { NameTable } from './name-table';
import type { Registry } from './scope';
import { hasMember, recordBlock } from './traits-in-scope';

export class UserRegistry implements Registry {
  readonly definitions: Definition[] = [];
  readonly impls = new ImplTable();
  private readonly uncheckedTables: NameTable[] = [];
  private readonly traits: TraitDefinition[] = [];
  private resolvedCount = 0;

  addDefinition(definition: Definition): void {
    this.definitions.push(definition);
    if (definition.kind === 'trait') this.traits.push(definition);
    if (definition.kind === 'module' && definition.scope.rib.kind === 'items')
      this.uncheckedTables.push(definition.scope.rib.table);
  }

  addImpl(impl: ImplDefinition): void {
    this.definitions.push(impl);
  }

  addBlock(table: NameTable, owner: Definition): void {
    recordBlock(table, owner);
    this.uncheckedTables.push(table);
  }

  traitsWithMember(name: string): TraitDefinition[] {
    return this.traits.filter((trait) => hasMember(trait, name));
  }

  checkImports(): void {
    for (const table of this.uncheckedTables.splice(0)) checkImports(table);
  }

  /** Resolving a definition can add more: its members, and the items in its body. */
  resolveAll(): void {
    for (; this.resolvedCount < this.definitions.length; this.resolvedCount++) {
      this.checkImports();
      this.resolve(this.definitions[this.resolvedCount]);
    }
    this.checkImports();
  }

  private resolve(definition: Definition): void {
    checkMemberNames(definition);
    if (definition.kind === 'impl') this.impls.add(definition, definition.item);
    if ('members' in definition) for (const member of definition.members) this.definitions.push(member);
    if (definition.kind === 'enum') for (const variant of definition.variants) this.definitions.push(variant);
    if ('hasBody' in definition && definition.hasBody) void definition.body;
  }
}
