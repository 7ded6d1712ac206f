// Tells a name that is real Rust, but that our library lacks, from a mistake.
import { UnsupportedError } from '../source/diagnostic';
import { closestName } from '../syntax/closest-name';
import type { ModuleDefinition } from './definitions';
import { importTarget, type PathLike, type Walk } from './lookup';
import { pathText } from './path-roles';
import type { Rib, Scope } from './scope';
import { isRealStdModule, realStdModuleHas, realStdTraitHas } from './std-index';

export const STANDARD_CRATES: readonly string[] = ['core', 'alloc', 'std'];

/** Throws an UnsupportedError when the segment at which `walk` stopped exists in real Rust. */
export function rejectLibraryGap(path: PathLike, { entity, length }: Walk, scope: Scope, isImport: boolean): void {
  const { name, span } = path.segments[length];
  if (entity?.kind === 'module' || entity?.kind === 'trait') {
    // What is behind such a feature gate is hidden from the documentation, and so from the index.
    const usesInternals = !entity.isUser && scope.crate.features.some((feature) => feature.includes('internals'));
    const isReal =
      entity.kind === 'module' ? mayHold(entity, name) : !entity.isUser && realStdTraitHas(entity.name, name);
    if (isReal || usesInternals) throw new UnsupportedError(`\`${pathText(path)}\``, span);
  }
  if (entity) return;
  const isInPrelude = realStdModuleHas('rust_2024', name) && /^[A-Z]|_of/.test(name);
  if (name === 'f16' || name === 'f128' || isInPrelude || globsMayHold(name, scope)) {
    throw new UnsupportedError(`\`${name}\``, span);
  }
  const isPrefix = isImport || path.segments.length > 1;
  if (isPrefix && looksLikeCrate(name, scope)) throw new UnsupportedError(`the crate \`${name}\``, span);
}

/** The bundled crates have no index, so anything may be missing from them. */
function mayHold(module: ModuleDefinition, name: string): boolean {
  if (module.isUser) return false;
  return !STANDARD_CRATES.includes(module.crate.name) || realStdModuleHas(module.parent ? module.name : 'std', name);
}

function globsMayHold(name: string, scope: Scope): boolean {
  for (let rib: Rib | undefined = scope.rib; rib; rib = rib.parent) {
    for (const glob of rib.kind === 'items' ? rib.table.globs : []) {
      const source = importTarget(glob, 'type');
      if (source?.kind === 'module' && mayHold(source, name)) return true;
    }
  }
  return false;
}

/** A lower-case name that is no module of std or of the snippet, no variable, and no misspelling of a module. */
function looksLikeCrate(name: string, { crate, body }: Scope): boolean {
  if (!/^[a-z][a-z\d_]*$/.test(name) || name === 'super' || body?.lastDeclared(name)) return false;
  const modules = [...STANDARD_CRATES, ...moduleNames(crate.root)];

  return !isRealStdModule(name) && !modules.includes(name) && !closestName(name, modules);
}

function moduleNames(module: ModuleDefinition): string[] {
  return [...module.table.declared.type.values()].flatMap(({ entity }) =>
    entity.kind === 'module' ? [entity.name, ...moduleNames(entity)] : [],
  );
}
