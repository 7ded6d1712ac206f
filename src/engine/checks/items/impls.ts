// Checks one impl by itself: its header, its supertraits, and the special rules for `Copy` and `Drop`.
import type { ImplDefinition } from '../../resolve';
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import {
  fieldTypes,
  findPart,
  genericsOf,
  HAS_ERROR,
  hasDestructor,
  holds,
  implementedTrait,
  isCopy,
  knownTraitName,
  ownPredicates,
  substitutePredicate,
  superPredicates,
  type TraitReference,
  type Ty,
  typeName,
  typeOf,
  variantsOf,
} from '../../types';
import { signatureTypes, writtenLifetimes } from '../written-types';
import { describeBound, unmetBoundError } from './bound-errors';
import { checkImplMembers } from './impl-members';
import { headOfItem } from './spans';

export function checkImpl(impl: ImplDefinition): Diagnostic[] {
  const reference = implementedTrait(impl);
  const header = reference?.args ?? [typeOf(impl)];
  if (header.some((ty) => ty.flags & HAS_ERROR) || impl.item.isNegative) return [];
  const error =
    checkParametersAreFixed(impl, header) ??
    checkLifetimesAreFixed(impl) ??
    (reference && checkTraitImpl(impl, reference));
  if (error) return [error];
  return reference && impl.trait && !impl.item.isDerived ? checkImplMembers(impl, impl.trait, reference.args) : [];
}

function checkParametersAreFixed(impl: ImplDefinition, header: readonly Ty[]): Diagnostic | undefined {
  const fixing = [
    ...header,
    ...ownPredicates(impl).flatMap((predicate) => (predicate.kind === 'projection' ? [predicate.ty] : [])),
  ];
  const loose = genericsOf(impl).parameters.find(
    ({ ty }) => !fixing.some((whole) => findPart(whole, (part) => part === ty)),
  );
  const span = impl.item.generics.parameters.find(({ name }) => name.name === loose?.name)?.name.span;
  return (
    loose && span && { code: 'E0207', message: `neither the trait nor the type says what \`${loose.name}\` is`, span }
  );
}

/** A lifetime that the header leaves open is harmless until an associated type uses it. */
function checkLifetimesAreFixed(impl: ImplDefinition): Diagnostic | undefined {
  const { generics, selfType, trait, span } = impl.item;
  if (!trait || ownPredicates(impl).some(({ kind }) => kind === 'projection')) return undefined;
  const fixed = [...writtenLifetimes(selfType), ...writtenLifetimes({ kind: 'path', path: trait, span })];
  const used = impl.members.flatMap((member) =>
    member.kind === 'typeAlias' ? signatureTypes(member).flatMap(writtenLifetimes) : [],
  );
  const loose = generics.parameters.find(({ name: { name } }) => used.includes(name) && !fixed.includes(name))?.name;
  const help = 'Give the type a lifetime parameter, and let it hold a reference to the data.';
  return (
    loose && {
      code: 'E0207',
      message: `neither the trait nor the type says what \`${loose.name}\` is`,
      span: loose.span,
      help,
    }
  );
}

function checkTraitImpl(impl: ImplDefinition, { trait, args }: TraitReference): Diagnostic | undefined {
  if (trait.kind !== 'trait') return undefined;
  const span = headOfItem(impl);
  if (impl.item.isUnsafe && !trait.item.isUnsafe) {
    return { code: 'E0199', message: `\`${trait.name}\` is a safe trait, so its impl takes no \`unsafe\``, span };
  }
  if (trait.item.isUnsafe && !impl.item.isUnsafe && !impl.item.isDerived) {
    return { code: 'E0200', message: `\`${trait.name}\` is an unsafe trait: write \`unsafe impl\``, span };
  }
  const known = knownTraitName(trait);
  const special = known === 'Copy' ? checkCopy(impl, args[0]) : known === 'Drop' ? checkDrop(impl, args[0]) : undefined;
  const demands = [...superPredicates(trait), ...ownPredicates(trait).slice(1)].map((demand) =>
    substitutePredicate(demand, args),
  );
  const unmet = demands.find((demand) => !holds(demand, impl));
  return special ?? (unmet && unmetBoundError(unmet, `an impl of \`${trait.name}\``, selfTypeSpan(impl)));
}

/** For a derived impl, the name in the type's declaration. */
function selfTypeSpan(impl: ImplDefinition): Span {
  const ty = typeOf(impl);
  return impl.item.isDerived && ty.kind === 'adt' ? headOfItem(ty.definition) : impl.item.selfType.span;
}

function checkCopy(impl: ImplDefinition, ty: Ty): Diagnostic | undefined {
  if (ty.kind !== 'adt') return undefined;
  const name = `\`${ty.definition.name}\``;
  const related = variantsOf(ty.definition).flatMap(({ index, fields }) =>
    fieldTypes(ty, index, impl).flatMap((field, at) =>
      isCopy(field, impl)
        ? []
        : [{ span: fields[at].definition.span, message: `\`${typeName(field)}\` is not \`Copy\`` }],
    ),
  );
  const span = selfTypeSpan(impl);
  if (related.length > 0)
    return { code: 'E0204', message: `${name} cannot be \`Copy\`, because one of its fields is not`, span, related };
  if (!hasDestructor(ty.definition)) return undefined;
  return {
    code: 'E0184',
    message: `${name} cannot be both \`Copy\` and \`Drop\`: every copy would run the destructor`,
    span,
  };
}

function checkDrop(impl: ImplDefinition, ty: Ty): Diagnostic | undefined {
  if (ty.kind !== 'adt') {
    return {
      code: 'E0120',
      message: 'only a struct, enum or union can implement `Drop`',
      span: impl.item.selfType.span,
    };
  }
  const span = headOfItem(impl);
  if (ty.args.some(({ kind }) => kind !== 'param')) {
    return {
      code: 'E0366',
      message: `\`Drop\` must be implemented for every \`${ty.definition.name}\`, whatever its arguments`,
      span,
    };
  }
  const declared = genericsOf(ty.definition).identity;
  const inTermsOfType = genericsOf(impl).identity.map((parameter) => declared[ty.args.indexOf(parameter)] ?? parameter);
  const extra = ownPredicates(impl).find((bound) => !holds(substitutePredicate(bound, inTermsOfType), ty.definition));
  const help = `Put the same bound on \`${ty.definition.name}\` itself.`;
  return (
    extra && { code: 'E0367', message: `a \`Drop\` impl may not add the bound ${describeBound(extra)}`, span, help }
  );
}
