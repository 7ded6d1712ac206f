// The library's items that the language itself leans on.
import { definitionPath, libraryDefinition } from '../resolve';
import type { Definition, MemberDefinition, TraitDefinition, TypeAliasDefinition } from '../resolve/definitions';
import { memoize } from './arena';
import type { GenericArguments, Predicate, Ty } from './ty';

const TRAIT_MODULES = {
  Sized: 'marker',
  Copy: 'marker',
  Unsize: 'marker',
  Tuple: 'marker',
  FnPtr: 'marker',
  Clone: 'clone',
  Drop: 'ops',
  Deref: 'ops',
  DerefMut: 'ops',
  Index: 'ops',
  IndexMut: 'ops',
  CoerceUnsized: 'ops',
  Fn: 'ops',
  FnMut: 'ops',
  FnOnce: 'ops',
  Try: 'ops',
  FromResidual: 'ops',
  Neg: 'ops',
  Not: 'ops',
  PartialEq: 'cmp',
  PartialOrd: 'cmp',
  Iterator: 'iter',
  IntoIterator: 'iter',
} as const;

export type KnownTrait = keyof typeof TRAIT_MODULES;

const knownTraits = new Map<KnownTrait, TraitDefinition>();

export function libraryTrait(path: string): TraitDefinition {
  const trait = libraryDefinition(path);
  if (trait.kind !== 'trait') throw new Error(`\`${path}\` is not a trait`);
  return trait;
}

export function knownTrait(name: KnownTrait): TraitDefinition {
  let trait = knownTraits.get(name);
  if (!trait) {
    trait = libraryTrait(`core::${TRAIT_MODULES[name]}::${name}`);
    knownTraits.set(name, trait);
  }
  return trait;
}

/** Which known trait this is, if any. Loads nothing. */
export function knownTraitName(trait: Definition): KnownTrait | undefined {
  return trait.crate.name === 'core' && Object.hasOwn(TRAIT_MODULES, trait.name)
    ? (trait.name as KnownTrait)
    : undefined;
}

export function traitGoal(trait: TraitDefinition, args: GenericArguments): Predicate {
  return { kind: 'trait', trait, args };
}

export function knownGoal(name: KnownTrait, ...args: Ty[]): Predicate {
  return traitGoal(knownTrait(name), args);
}

type Container = { readonly members: readonly MemberDefinition[] };

const membersByName = memoize((container: Container) => {
  const values = new Map<string, MemberDefinition>();
  const types = new Map<string, TypeAliasDefinition>();
  for (const member of container.members) {
    if (member.kind === 'typeAlias') types.set(member.name, member);
    else values.set(member.name, member);
  }
  return { values, types };
});

/** A function or constant of a trait or an impl. */
export function findValueMember(container: Container, name: string): MemberDefinition | undefined {
  return membersByName(container).values.get(name);
}

export function findTypeMember(container: Container, name: string): TypeAliasDefinition | undefined {
  return membersByName(container).types.get(name);
}

function missingMember(trait: TraitDefinition, name: string): never {
  throw new Error(`the library lacks \`${definitionPath(trait)}::${name}\``);
}

export function methodOf(trait: TraitDefinition, name: string): MemberDefinition {
  return findValueMember(trait, name) ?? missingMember(trait, name);
}

export function associatedTypeOf(trait: TraitDefinition, name: string): TypeAliasDefinition {
  return findTypeMember(trait, name) ?? missingMember(trait, name);
}

/** The trait that declares this member, if a trait does. */
export function declaringTrait(member: Definition): TraitDefinition | undefined {
  return member.parent?.kind === 'trait' ? member.parent : undefined;
}

const ADT_CRATES = {
  Box: 'alloc',
  String: 'alloc',
  CString: 'alloc',
  CStr: 'core',
  PhantomData: 'core',
  ManuallyDrop: 'core',
  UnsafeCell: 'core',
  Pin: 'core',
} as const;

export function isLibraryAdt(ty: Ty, name: keyof typeof ADT_CRATES): boolean {
  return ty.kind === 'adt' && ty.definition.name === name && ty.definition.crate.name === ADT_CRATES[name];
}

export function isBox(ty: Ty): boolean {
  return isLibraryAdt(ty, 'Box');
}

/** What a built-in `*` gives: for a reference, raw pointer or `Box`. */
export function pointeeOf(ty: Ty): Ty | undefined {
  return ty.kind === 'ref' || ty.kind === 'ptr' || isBox(ty) ? ty.args[0] : undefined;
}
