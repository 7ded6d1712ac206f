// The library's crates, which are loaded piece by piece as they are needed and kept for all runs.
import { UnsupportedError } from '../source/diagnostic';
import { CrateNode } from './crate';
import type { Definition, ImplIndex, ModuleDefinition } from './definitions';
import { exportedMacro, LIBRARY_CONFIGURATION, libraryFile, moduleFile, wholeFile } from './library-files';
import { STANDARD_CRATES } from './library-gaps';
import { openLibraryModule } from './library-modules';
import { LibraryRegistry } from './library-registry';
import { lookupMember } from './lookup';
import { type Entity, type Environment, isDefinition } from './scope';

const crates = new Map<string, CrateNode>();
const definitionsByPath = new Map<string, Definition>();
const registry = new LibraryRegistry(() => STANDARD_CRATES.forEach(crateRoot));

/** The library's impls. The user's are in `UserCrate.impls`. */
export const libraryImpls: ImplIndex = registry;

export const LIBRARY: Environment = {
  crateRoot,
  exportedMacro,
  traitsWithMember: (name) => registry.traitsWithMember(name),
  openModule(scope) {
    const { name, span, isUser } = scope.module;
    if (isUser) throw new UnsupportedError(`modules in other files, such as \`mod ${name};\``, span);
    return openLibraryModule(moduleFile(scope.module), scope, registry);
  },
};

function crateRoot(name: string): ModuleDefinition | undefined {
  const known = crates.get(name);
  if (known) return known.root;
  const file = libraryFile(`${name}/lib.rs`);
  if (!file) return undefined;
  const crate = new CrateNode(name, wholeFile(file), LIBRARY_CONFIGURATION, LIBRARY, registry, (scope) =>
    openLibraryModule(file, scope, registry),
  );
  crates.set(name, crate);
  registry.addDefinition(crate.root);
  return crate.root;
}

/** A definition by any public or private path: `core::ops::Drop`, `core::option::Option::Some`, `core::ops::Deref::deref`. */
function findLibraryDefinition(path: string): Definition | undefined {
  const known = definitionsByPath.get(path);
  if (known) return known;
  const [crateName, ...names] = path.split('::');
  let entity: Entity | undefined = crateRoot(crateName);
  names.forEach((name, index) => {
    const asType = entity && lookupMember(entity, name, 'type')?.entity;
    const isLast = index === names.length - 1;
    // `mem::drop` and `ptr::read` may share their name with a private module.
    const asValue =
      entity && isLast && (!asType || asType.kind === 'module')
        ? lookupMember(entity, name, 'value')?.entity
        : undefined;
    entity = asValue ?? asType;
  });
  if (!entity || !isDefinition(entity)) return undefined;
  definitionsByPath.set(path, entity);
  return entity;
}

export function libraryDefinition(path: string): Definition {
  const definition = findLibraryDefinition(path);
  if (!definition) throw new Error(`the library has no \`${path}\``);
  return definition;
}

/** Every definition outside bodies, traits and impls, of the standard crates and of any other that has been named. */
export function libraryDefinitions(): readonly Definition[] {
  return registry.everything();
}
