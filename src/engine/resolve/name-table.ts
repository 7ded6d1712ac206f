// The names that a module or a block declares and imports.
import type { Span } from '../source/span';
import type { Import } from '../syntax/items';
import type { ModuleDefinition, TraitDefinition } from './definitions';
import type { Entity, Namespace, Scope } from './scope';

export interface Binding {
  readonly entity: Entity;
  readonly visibleIn: ModuleDefinition | undefined;
}

export interface DeclaredBinding extends Binding {
  readonly span: Span;
}

export interface ImportEntry {
  readonly syntax: Import;
  readonly scope: Scope;
  readonly visibleIn: ModuleDefinition | undefined;
  /** Set while it is being followed, so that an import never resolves through itself. */
  isResolving: boolean;
  /** What it has been found to name. A glob keeps the module or enum under `type`. */
  readonly targets: Partial<Record<Namespace, Entity>>;
}

export const NAMESPACES: readonly Namespace[] = ['type', 'value', 'macro'];

export class NameTable {
  readonly declared: Readonly<Record<Namespace, Map<string, DeclaredBinding>>> = {
    type: new Map(),
    value: new Map(),
    macro: new Map(),
  };
  readonly imports = new Map<string, ImportEntry[]>();
  readonly globs: ImportEntry[] = [];
  /** The traits that it brings into scope, once they have been asked for. */
  traits: readonly TraitDefinition[] | undefined;

  /** Returns the earlier binding when the name is taken. */
  declare(namespace: Namespace, name: string, binding: DeclaredBinding): DeclaredBinding | undefined {
    const earlier = this.declared[namespace].get(name);
    if (!earlier && name !== '_') this.declared[namespace].set(name, binding);
    return earlier;
  }

  addImport(syntax: Import, scope: Scope, visibleIn: ModuleDefinition | undefined): void {
    const entry: ImportEntry = { syntax, scope, visibleIn, isResolving: false, targets: {} };
    if (!syntax.name) {
      this.globs.push(entry);
      return;
    }
    const sameName = this.imports.get(syntax.name.name);
    if (sameName) sameName.push(entry);
    else this.imports.set(syntax.name.name, [entry]);
  }

  /** The names that it may bind in a namespace, apart from those of globs. */
  names(namespace: Namespace): string[] {
    return [...this.declared[namespace].keys(), ...this.imports.keys()];
  }
}
