// Says why a method or associated item was not found.
import { closestName, definitionPath, isVisibleFrom, traitsInScope, traitsWithMember } from '../../resolve';
import type { TraitDefinition } from '../../resolve/definitions';
import type { Identifier } from '../../syntax/ast';
import { resolve } from '../fold';
import { typeName } from '../names';
import { inherentImpls } from '../traits/impls';
import { implementsGoal } from '../traits/solver';
import { HAS_ERROR, type Ty } from '../ty';
import type { BodyContext } from './context';
import { refuseMissingMember } from './library-gaps';
import { type Candidate, inherentCandidates, isMethod } from './probe';

export function reportAmbiguousMember(body: BodyContext, candidates: readonly Candidate[], name: Identifier): void {
  const sources = candidates.map(({ container }) => (container.kind === 'trait' ? `\`${container.name}\`` : 'an impl'));
  body.error(
    'E0034',
    `\`${name.name}\` could come from ${sources.join(' or ')}`,
    name.span,
    'name the one you mean, as in `Trait::name(…)`',
  );
}

/** `types` are those that were searched, the written one first. */
export function reportMissingMember(
  body: BodyContext,
  types: readonly Ty[],
  name: Identifier,
  what: 'method' | 'associated item',
): void {
  const { owner, inference } = body;
  if (types.some((ty) => resolve(ty).flags & HAS_ERROR)) {
    body.hasErrors = true;
    return;
  }
  const last = types[types.length - 1];
  if (last.kind === 'variable' && (last.family === 'any' || types.slice(0, -1).every(({ kind }) => kind === 'ref'))) {
    if (last.family === 'any') body.known(last, name.span);
    else
      body.error(
        'E0689',
        `\`${name.name}\` needs to know which number type this is`,
        name.span,
        'give it a type, as in `2.0_f64` or `let n: i32`',
      );
    return;
  }
  const inherent = types.flatMap((ty) => inherentCandidates(body, ty, name.name));
  if (inherent.some(({ member }) => member.isUser && !isVisibleFrom(member, owner, name.span))) {
    body.error('E0624', `the ${what} \`${name.name}\` is private`, name.span);
    return;
  }
  const inScope = traitsInScope(owner, name.name);
  const unimported = traitsWithMember(owner, name.name).find(
    (trait) => !inScope.includes(trait) && types.some((ty) => inference.mayHold(implementsGoal(trait, ty))),
  );
  if (owner.isUser && !unimported && !inherent.some(({ member }) => !member.visibleIn)) {
    for (const ty of types) refuseMissingMember(inference.solver, ty, name, inScope);
  }
  const help = unimported
    ? `bring its trait into scope: \`use ${importPath(unimported)};\``
    : explain(body, types, name, inherent, inScope);
  body.error('E0599', `\`${typeName(types[0])}\` has no ${what} \`${name.name}\``, name.span, help);
}

function importPath(trait: TraitDefinition): string {
  const [, ...rest] = definitionPath(trait).split('::');
  if (trait.isUser) return ['crate', ...rest].join('::');
  return `${['core', 'alloc'].includes(trait.crate.name) ? 'std' : trait.crate.name}::${rest[0]}::${trait.name}`;
}

function explain(
  body: BodyContext,
  types: readonly Ty[],
  name: Identifier,
  inherent: readonly Candidate[],
  inScope: readonly TraitDefinition[],
): string | undefined {
  if (inherent.some(({ member }) => !isMethod(member)))
    return `it has no \`self\`: call it as \`Type::${name.name}(…)\``;
  if (inherent.length > 0) return 'it exists only for other type arguments, or under bounds that are not met here';
  if (inScope.length > 0) return `it belongs to \`${inScope[0].name}\`, which this type does not implement`;
  const { arena } = body.inference.solver.environment;
  const members = types.flatMap((ty) => inherentImpls(arena, ty)).flatMap((impl) => impl.members);
  const variants = types.flatMap((ty) =>
    ty.kind === 'adt' && ty.definition.kind === 'enum' ? ty.definition.variants : [],
  );
  const visible = [...members, ...variants].filter((member) => isVisibleFrom(member, body.owner));
  const similar = closestName(
    name.name,
    visible.map((member) => member.name),
  );
  return similar && `did you mean \`${similar}\`?`;
}
