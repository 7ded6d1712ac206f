// Compares the members of a trait impl with those that the trait declares.
import type {
  FunctionDefinition,
  ImplDefinition,
  MemberDefinition,
  TraitDefinition,
  TypeAliasDefinition,
} from '../../resolve';
import type { Diagnostic } from '../../source/diagnostic';
import {
  associatedTypeBounds,
  type GenericArguments,
  genericsOf,
  HAS_ERROR,
  HAS_OPAQUE,
  HAS_PROJECTION,
  holds,
  instantiate,
  ownPredicates,
  signatureOf,
  substitutePredicate,
  type Ty,
  typeName,
  typeOf,
} from '../../types';
import { describeBound } from './bound-errors';
import { headOfItem } from './spans';

export function checkImplMembers(impl: ImplDefinition, trait: TraitDefinition, args: GenericArguments): Diagnostic[] {
  const isSame = (a: MemberDefinition, b: MemberDefinition): boolean => a.name === b.name && a.kind === b.kind;
  const errors = impl.members.flatMap((member) => {
    const declared = trait.members.find((candidate) => isSame(candidate, member));
    return (declared ? checkMember(member, declared, args) : wrongKindError(member)) ?? [];
  });
  const missing = trait.members.filter(
    (declared) => isRequired(declared) && !impl.members.some((member) => isSame(member, declared)),
  );
  if (missing.length === 0) return errors;
  const names = missing.map(({ name }) => `\`${name}\``).join(', ');
  const related = missing
    .filter(({ isUser }) => isUser)
    .map((declared) => ({ span: headOfItem(declared), message: 'declared here' }));
  return [
    ...errors,
    { code: 'E0046', message: `this impl of \`${trait.name}\` lacks ${names}`, span: headOfItem(impl), related },
  ];
}

const WRONG_KIND_CODES = { const: 'E0323', static: 'E0323', function: 'E0324', typeAlias: 'E0325' };

/** Name resolution has already made sure that the trait has a member of this name. */
function wrongKindError(member: MemberDefinition): Diagnostic {
  const message = `the trait declares \`${member.name}\` as another kind of item`;
  return { code: WRONG_KIND_CODES[member.kind], message, span: headOfItem(member) };
}

function isRequired(declared: MemberDefinition): boolean {
  return declared.kind === 'typeAlias' ? declared.item.type === undefined : !declared.hasBody;
}

function checkMember(
  member: MemberDefinition,
  declared: MemberDefinition,
  traitArgs: GenericArguments,
): Diagnostic | undefined {
  const own = ownArguments(member);
  const args = [...traitArgs, ...own];
  const related = declared.isUser ? [{ span: headOfItem(declared), message: 'the trait declares it like this' }] : [];
  if (own.length !== ownArguments(declared).length) {
    const message = `\`${member.name}\` has ${own.length} type parameters here, and ${ownArguments(declared).length} in the trait`;
    return { code: 'E0049', message, span: headOfItem(member), related };
  }
  if (member.kind === 'function' && declared.kind === 'function') {
    const error = checkMethod(member, declared, args) ?? checkMethodBounds(member, declared, args);
    return error && { ...error, related };
  }
  if (member.kind === 'typeAlias' && declared.kind === 'typeAlias') return checkAssociatedType(member, declared, args);
  if (member.kind !== 'const' || !differ(typeOf(member), typeOf(declared), args, member)) return undefined;
  return {
    code: 'E0326',
    message: `\`${member.name}\` has another type in the trait`,
    span: member.item.type.span,
    related,
  };
}

function ownArguments(member: MemberDefinition): GenericArguments {
  const { identity, parentCount } = genericsOf(member);
  return identity.slice(parentCount);
}

/** Types that cannot be fully worked out are taken to agree. */
function differ(own: Ty, declared: Ty, args: GenericArguments, scope: MemberDefinition): boolean {
  const actual = instantiate(own, genericsOf(scope).identity, scope);
  const expected = instantiate(declared, args, scope);
  return actual !== expected && ((actual.flags | expected.flags) & (HAS_ERROR | HAS_OPAQUE | HAS_PROJECTION)) === 0;
}

function checkMethod(
  method: FunctionDefinition,
  declared: FunctionDefinition,
  args: GenericArguments,
): Diagnostic | undefined {
  const { name, item } = method;
  const span = headOfItem(method);
  if (item.hasSelf && !declared.item.hasSelf)
    return { code: 'E0185', message: `\`${name}\` takes \`self\` here, but not in the trait`, span };
  if (!item.hasSelf && declared.item.hasSelf)
    return { code: 'E0186', message: `\`${name}\` takes \`self\` in the trait, but not here`, span };
  const own = signatureOf(method);
  const wanted = signatureOf(declared);
  if (own.inputs.length !== wanted.inputs.length) {
    const message = `\`${name}\` takes ${own.inputs.length} parameters here, and ${wanted.inputs.length} in the trait`;
    return { code: 'E0050', message, span: item.parameters[0]?.span ?? span };
  }
  if (own.isUnsafe !== wanted.isUnsafe) {
    const where = own.isUnsafe ? 'here, but not in the trait' : 'in the trait, but not here';
    return { code: 'E0053', message: `\`${name}\` is \`unsafe\` ${where}`, span };
  }
  const wantedTypes = [...wanted.inputs, wanted.output];
  const index = [...own.inputs, own.output].findIndex((ty, at) => differ(ty, wantedTypes[at], args, method));
  if (index < 0) return undefined;
  const expected = typeName(instantiate(wantedTypes[index], args, method));
  const written = item.parameters.at(index)?.type ?? item.result;
  return {
    code: 'E0053',
    message: `the trait declares \`${name}\` with the type \`${expected}\` here`,
    span: written?.span ?? span,
  };
}

/** A method may not demand more of its type parameters than the trait does. */
function checkMethodBounds(
  method: FunctionDefinition,
  declared: FunctionDefinition,
  args: GenericArguments,
): Diagnostic | undefined {
  if (!declared.isUser) return undefined;
  const own = ownArguments(method);
  const back = [
    ...genericsOf(method).identity.slice(0, -own.length),
    ...genericsOf(declared).identity.slice(args.length - own.length),
  ];
  const extra = ownPredicates(method).find((predicate) => {
    const isOnOwnParameter =
      predicate.kind === 'trait' && predicate.args.length === 1 && own.includes(predicate.args[0]);
    return isOnOwnParameter && !holds(substitutePredicate(predicate, back), declared);
  });
  return (
    extra && {
      code: 'E0276',
      message: `the trait does not demand ${describeBound(extra)}, so its impl may not`,
      span: headOfItem(method),
    }
  );
}

function checkAssociatedType(
  member: TypeAliasDefinition,
  declared: TypeAliasDefinition,
  args: GenericArguments,
): Diagnostic | undefined {
  const value = typeOf(member);
  if (value.flags !== 0) return undefined;
  const unmet = associatedTypeBounds(declared).find(
    (bound) => bound.kind === 'trait' && bound.args.length === 1 && !holds(substitutePredicate(bound, args), member),
  );
  if (unmet?.kind !== 'trait') return undefined;
  const message = `\`${member.name}\` must implement \`${unmet.trait.name}\`, and \`${typeName(value)}\` does not`;
  return { code: 'E0277', message, span: member.item.type?.span ?? member.span };
}
