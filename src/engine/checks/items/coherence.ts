// Checks impls against each other and against other crates: the orphan rule, overlap and duplicate members.
import { type Definition, type ImplDefinition, libraryImpls, type UserCrate } from '../../resolve';
import { type Diagnostic, UnsupportedError } from '../../source/diagnostic';
import {
  findPart,
  genericsOf,
  HAS_ERROR,
  HAS_PROJECTION,
  headOf,
  holds,
  implementedTrait,
  isBox,
  knownTraitName,
  ownPredicates,
  type Predicate,
  substitutePredicate,
  type Ty,
  typeName,
  typeOf,
} from '../../types';
import { libraryName } from '../library-names';
import { namedItem } from '../written-types';
import { headOfItem } from './spans';

export function checkCoherence(impl: ImplDefinition, crate: UserCrate): Diagnostic | undefined {
  const header = headerOf(impl);
  if (header.some((ty) => ty.flags & (HAS_ERROR | HAS_PROJECTION))) return undefined;
  const [selfTy] = header;
  const head = headOf(selfTy);
  const { trait } = impl;
  if (!trait)
    return checkInherentOwner(impl, selfTy) ?? (head && checkDuplicateMembers(impl, crate.impls.inherent(head)));
  const orphan = trait.isUser ? undefined : checkOrphanRule(impl, header);
  if (orphan) return orphan;
  const own = head && head !== 'reference' ? crate.impls.ofTrait(trait, head) : crate.impls.all(trait);
  const rivals = [
    ...own.filter((other) => comesBefore(other, impl)),
    ...(trait.isUser ? [] : libraryImpls.blanket(trait)),
  ];
  const rival = rivals.find((other) => covers(other, impl) || (other.isUser && covers(impl, other)));
  if (!rival) return undefined;
  const [alias, rivalAlias] = [impl, rival].map(libraryAliasOf);
  if (alias && rivalAlias && alias !== rivalAlias) {
    throw new UnsupportedError(
      `impls of one trait for both \`${alias.name}\` and \`${rivalAlias.name}\``,
      headOfItem(impl),
    );
  }
  const source = rival.isUser ? '' : ', by a blanket impl in the standard library';
  return {
    code: 'E0119',
    message: `\`${typeName(selfTy)}\` already implements \`${trait.name}\`${source}`,
    span: headOfItem(impl),
    related: rival.isUser ? [{ span: headOfItem(rival), message: 'the other impl' }] : [],
  };
}

/** Some types that are distinct in real Rust are aliases of one struct in our library. */
function libraryAliasOf({ item: { selfType } }: ImplDefinition): Definition | undefined {
  const named = selfType.kind === 'path' ? namedItem(selfType.path) : undefined;
  return named?.kind === 'typeAlias' && !named.isUser ? named : undefined;
}

/** Derived impls count as coming after the written ones. */
function comesBefore(a: ImplDefinition, b: ImplDefinition): boolean {
  return (Number(a.item.isDerived) - Number(b.item.isDerived) || a.span.start - b.span.start || a.id - b.id) < 0;
}

function headerOf(impl: ImplDefinition): readonly Ty[] {
  return implementedTrait(impl)?.args ?? [typeOf(impl)];
}

/** `&T`, `Box<T>` and `Pin<T>` belong to whoever `T` belongs to. */
function withoutWrappers(ty: Ty): Ty {
  const isWrapper = ty.kind === 'ref' || isBox(ty) || libraryName(ty) === 'Pin';
  return isWrapper ? withoutWrappers(ty.args[0]) : ty;
}

function isDefinedByUser(ty: Ty): boolean {
  return (ty.kind === 'adt' && ty.definition.isUser) || (ty.kind === 'dyn' && ty.shape.principal?.isUser === true);
}

function checkInherentOwner(impl: ImplDefinition, ty: Ty): Diagnostic | undefined {
  if (isDefinedByUser(ty)) return undefined;
  return {
    code: ty.kind === 'adt' || ty.kind === 'dyn' ? 'E0116' : ty.kind === 'param' ? 'E0118' : 'E0390',
    message: `methods can be added only to a type of your own, and \`${typeName(ty)}\` is not one`,
    span: headOfItem(impl),
    help: 'Define a trait with the methods and implement that, or wrap the type in a struct.',
  };
}

function checkOrphanRule(impl: ImplDefinition, header: readonly Ty[]): Diagnostic | undefined {
  const types = header.map(withoutWrappers);
  const decisive = types.find((ty) => isDefinedByUser(ty) || ty.kind === 'param');
  if (decisive && decisive.kind !== 'param') return undefined;
  const span = headOfItem(impl);
  const trait = `\`${impl.trait?.name}\``;
  const help = 'Wrap the type in a struct of your own, and implement the trait for that.';
  return decisive
    ? {
        code: 'E0210',
        message: `${trait} is not your trait, so it cannot be implemented for every \`${decisive.name}\``,
        span,
        help,
      }
    : {
        code: 'E0117',
        message: `neither ${trait} nor \`${typeName(header[0])}\` is defined in this program`,
        span,
        help,
      };
}

function checkDuplicateMembers(impl: ImplDefinition, siblings: readonly ImplDefinition[]): Diagnostic | undefined {
  const error = (member: Definition, twin: Definition): Diagnostic => ({
    code: 'E0592',
    message: `\`${member.name}\` is defined twice for this type`,
    span: headOfItem(member),
    related: [{ span: headOfItem(twin), message: 'the other definition' }],
    help: 'Rust has no overloading: give each a name of its own.',
  });
  const byName = new Map<string, Definition>();
  for (const member of impl.members) {
    const twin = byName.get(member.name);
    if (twin) return error(member, twin);
    byName.set(member.name, member);
  }
  for (const other of siblings) {
    if (!comesBefore(impl, other) || !(covers(other, impl) || covers(impl, other))) continue;
    for (const twin of other.members) {
      const member = byName.get(twin.name);
      if (member) return error(member, twin);
    }
  }
  return undefined;
}

/** Whether `general` applies to the types that `specific` is for. Impls that overlap only in part are let through. */
function covers(general: ImplDefinition, specific: ImplDefinition): boolean {
  const found: (Ty | undefined)[] = [];
  const matches = (pattern: Ty, ty: Ty): boolean => {
    if (pattern.kind !== 'param')
      return pattern.tag === ty.tag && pattern.args.every((part, index) => matches(part, ty.args[index]));
    found[pattern.index] ??= ty;
    return found[pattern.index] === ty;
  };
  const target = headerOf(specific);
  if (!headerOf(general).every((pattern, index) => matches(pattern, target[index]))) return false;
  const args = genericsOf(general).identity.flatMap((_, index) => found[index] ?? []);
  if (args.length < genericsOf(general).identity.length) return false;
  return ownPredicates(general).every((bound) => mayHold(substitutePredicate(bound, args), specific));
}

/** A bound that is false today still counts if another crate could make it true. */
function mayHold(bound: Predicate, scope: ImplDefinition): boolean {
  if (holds(bound, scope)) return true;
  if (bound.kind !== 'trait' || /^(Sized|Fn|FnMut|FnOnce|FnPtr|Tuple)$/.test(knownTraitName(bound.trait) ?? ''))
    return false;
  if (bound.args[0].kind === 'param') return true;
  return !bound.trait.isUser && !bound.args.some((ty) => findPart(ty, isDefinedByUser));
}
