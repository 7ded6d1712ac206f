// Reports `dyn` types whose trait cannot be put in a vtable (E0038).
import type { Definition, MemberDefinition, TraitDefinition } from '../../resolve';
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import type { Type } from '../../syntax/ast';
import {
  type Expression,
  findPart,
  genericsOf,
  HAS_OPAQUE,
  holds,
  knownGoal,
  knownTraitName,
  signatureOf,
  superPredicates,
  type Ty,
  traitAncestry,
} from '../../types';
import { boundPaths, lifetimeNames, namedItem, typesWithin } from '../written-types';

export function checkTraitObjects(written: Type): Diagnostic[] {
  return typesWithin(written).flatMap((type) => {
    const trait = type.kind === 'dyn' ? boundPaths(type.bounds).map(namedItem).at(0) : undefined;
    return checkPrincipal(trait, type.span);
  });
}

/** For a trait object that only a body mentions. */
export function checkObjectCast(expression: Expression): Diagnostic[] {
  if (expression.kind !== 'cast' || expression.cast !== 'unsize') return [];
  const object = findPart(expression.ty, ({ kind }) => kind === 'dyn');
  return object?.kind === 'dyn' ? checkPrincipal(object.shape.principal, expression.span) : [];
}

function checkPrincipal(trait: Definition | undefined, span: Span): Diagnostic[] {
  const reason = trait?.kind === 'trait' ? obstacleToObject(trait) : undefined;
  if (!trait || !reason) return [];
  const help = `Use a generic parameter or an enum instead of \`dyn ${trait.name}\`, or mark the offending method \`where Self: Sized\`.`;
  return [{ code: 'E0038', message: `\`${trait.name}\` cannot be a trait object, because ${reason}`, span, help }];
}

function obstacleToObject(principal: TraitDefinition): string | undefined {
  const ancestry = traitAncestry(principal);
  if (ancestry.some((trait) => knownTraitName(trait) === 'Sized')) return 'it requires `Self: Sized`';
  for (const trait of ancestry.filter(({ isUser }) => isUser)) {
    if (superPredicates(trait).some((bound) => bound.kind === 'trait' && bound.args.slice(1).some(mentionsSelf))) {
      return 'a supertrait takes `Self` as an argument';
    }
    for (const member of trait.members) {
      const obstacle = obstacleIn(member);
      if (obstacle && !holds(knownGoal('Sized', genericsOf(trait).identity[0]), member))
        return `\`${member.name}\` ${obstacle}`;
    }
  }
  return undefined;
}

function obstacleIn(member: MemberDefinition): string | undefined {
  const { identity, parentCount } = genericsOf(member);
  const isGeneric = identity.length > parentCount;
  if (member.kind === 'typeAlias')
    return isGeneric || lifetimeNames(member).length > 0 ? 'is a generic associated type' : undefined;
  if (member.kind !== 'function') return 'is an associated constant';
  const { inputs, output } = signatureOf(member);
  if (!member.item.hasSelf) return 'has no `self` parameter';
  if (isGeneric) return 'is generic';
  if (output.flags & HAS_OPAQUE) return 'returns `impl Trait`';
  return [...inputs.slice(1), output].some(mentionsSelf) ? 'takes or returns `Self`' : undefined;
}

/** `Self::Item` is fixed by the object's type, so it does not count. */
function mentionsSelf(ty: Ty): boolean {
  return ty.kind === 'param' ? ty.index === 0 : ty.kind !== 'projection' && ty.args.some(mentionsSelf);
}
