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
  /** Whether it brings a trait into scope, for those that have been asked about. */
  readonly traits = new WeakMap<TraitDefinition, boolean>();
  private reader: ((name: string | undefined) => void) | undefined;

  /** A library module is filled on demand: `reader` adds the items that may bind a name. */
  setReader(reader: (name: string | undefined) => void): void {
    this.reader = reader;
  }

  /** Makes sure that whatever binds `name`, or with no name everything, is in the table. */
  read(name: string | undefined): void {
    this.reader?.(name);
  }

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
    this.read(undefined);
    return [...this.declared[namespace].keys(), ...this.imports.keys()];
  }
}
