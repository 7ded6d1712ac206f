// Says why a trait bound is not met, or finds that the fault is a gap in our library.
import { realStdHasImpl } from '../../resolve';
import type { Definition } from '../../resolve/definitions';
import { type Diagnostic, UnsupportedError } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import { LIBRARY_ARENA } from '../arena';
import { predicateInputs, resolve, shallow } from '../fold';
import { genericsOf } from '../items/generics';
import { implementedTrait, typeOf } from '../items/lowering';
import { declaringTrait, knownTraitName } from '../known';
import { traitName, typeName } from '../names';
import { closureKindOfTrait, declaredCallSignature } from '../traits/builtin';
import { findImpls, headOf } from '../traits/impls';
import { MAX_TRAIT_DEPTH, type Solver } from '../traits/solver';
import type { Predicate, TraitReference } from '../ty';
import type { Obligation } from './inference';

function traitReferenceOf(goal: Predicate): TraitReference | undefined {
  if (goal.kind === 'trait') return { trait: goal.trait, args: goal.args.map(resolve) };
  const { definition, args } = goal.projection;
  const trait = declaringTrait(definition);
  return trait && { trait, args: args.slice(0, genericsOf(definition).parentCount).map(resolve) };
}

/** Follows the only impl that fits down to the bound that really fails. */
function rootCause(solver: Solver, goal: Predicate): Predicate {
  let cause = goal;
  for (let depth = 0; depth < MAX_TRAIT_DEPTH; depth++) {
    const reference = traitReferenceOf(cause);
    if (!reference) break;
    if (cause.kind === 'projection') {
      const asTrait: Predicate = { kind: 'trait', ...reference };
      if (solver.evaluate([asTrait]) !== 'no') break;
      cause = asTrait;
    }
    const nested = solver.reduceTrait(reference);
    const failing = typeof nested === 'string' ? undefined : nested.find((part) => solver.solve([part]) === 'no');
    if (!failing) break;
    cause = failing;
  }
  return cause;
}

/** Throws when real std may well meet the bound: our library's gap is never the user's mistake. */
export function refuseLibraryGap(solver: Solver, goal: Predicate, span: Span): void {
  const gap = solver.unifier.probe(() => {
    const cause = rootCause(solver, goal);
    const reference = cause.kind === 'trait' ? traitReferenceOf(cause) : undefined;
    return reference && isLibraryGap(reference)
      ? `\`impl ${traitName(reference)} for ${typeName(reference.args[0])}\``
      : undefined;
  });
  if (gap) throw new UnsupportedError(gap, span);
}

function isLibraryGap({ trait, args }: TraitReference): boolean {
  const [selfTy] = args;
  const head = headOf(selfTy);
  if (trait.isUser || trait.item.isAuto || !head || (typeof head !== 'string' && head.isUser)) return false;
  if (selfTy.kind === 'ref' || selfTy.kind === 'tuple' || closureKindOfTrait(trait) || !realStdHasImpl(trait, head))
    return false;
  const ours = findImpls(LIBRARY_ARENA, trait, selfTy, (impl) => typeOf(impl).kind !== 'param');
  if (ours.length === 0) return true;
  const argument = args.length > 1 ? headOf(args[1]) : undefined;
  if (!argument || !realStdHasImpl(trait, head, argument)) return false;
  return !ours.some((impl) => headOf(implementedTrait(impl)?.args[1] ?? selfTy) === argument);
}

export function describeUnmetBound(solver: Solver, obligation: Obligation, owner: Definition): Diagnostic {
  const { goal, span } = obligation;
  if (owner.isUser) refuseLibraryGap(solver, goal, span);
  return solver.unifier.probe(() => {
    const cause = rootCause(solver, goal);
    if (cause.kind === 'trait') return { ...describeTrait(cause), span, ...describeOrigin(obligation, cause) };
    const actual = typeName(solver.normalize(cause.projection, []));
    const subject = `\`${cause.projection.definition.name}\` of \`${typeName(cause.projection.args[0])}\``;
    return { code: 'E0271', message: `the ${subject} is \`${actual}\`, but \`${typeName(cause.ty)}\` is needed`, span };
  });
}

function describeOrigin(obligation: Obligation, cause: TraitReference): Pick<Diagnostic, 'related'> {
  let root = obligation;
  while (root.parent) root = root.parent;
  const reference = traitReferenceOf(root.goal);
  if (!reference || reference.trait === cause.trait) return {};
  const message = `needed for \`${typeName(predicateInputs(root.goal)[0])}\` to implement \`${traitName(reference)}\``;
  return { related: [{ span: root.span, message }] };
}

const DERIVABLE = new Set(['Clone', 'Copy', 'Debug', 'Default', 'Eq', 'Hash', 'Ord', 'PartialEq', 'PartialOrd']);

function describeTrait(reference: TraitReference): Omit<Diagnostic, 'span'> {
  const { trait, args } = reference;
  const selfTy = shallow(args[0]);
  const name = `\`${typeName(selfTy)}\``;
  const mismatch = closureKindOfTrait(trait) && describeCallMismatch(reference);
  if (mismatch) return mismatch;
  const code = 'E0277';
  switch (knownTraitName(trait)) {
    case 'Sized':
      return {
        code,
        message: `the size of ${name} is not known at compile time`,
        help: 'keep it behind a pointer, such as `&` or `Box`',
      };
    case 'Try':
      return { code, message: `\`?\` works on a \`Result\` or an \`Option\`, not on ${name}` };
    case 'FromResidual':
      return { code, message: `this \`?\` cannot pass its failure out of a function that returns ${name}` };
    case 'Iterator':
    case 'IntoIterator':
      return { code, message: `${name} is not an iterator` };
    default:
  }
  const canDerive = selfTy.kind === 'adt' && selfTy.definition.isUser && !trait.isUser && DERIVABLE.has(trait.name);
  const help = canDerive ? `add \`#[derive(${trait.name})]\` to \`${selfTy.definition.name}\`` : undefined;
  return { code, message: `${name} does not implement \`${traitName(reference)}\``, help };
}

function describeCallMismatch(reference: TraitReference): Omit<Diagnostic, 'span'> | undefined {
  const [callee, inputs] = reference.args.map(resolve);
  const signature = declaredCallSignature(callee);
  if (!signature || signature.isUnsafe || inputs.kind !== 'tuple') return undefined;
  if (signature.inputs.length !== inputs.args.length) {
    return {
      code: 'E0593',
      message: `this takes ${signature.inputs.length} arguments, but is called with ${inputs.args.length}`,
    };
  }
  const needed = `\`${traitName(reference)}\``;
  if (callee.kind === 'closure' && signature.inputs.every((input, index) => resolve(input) === inputs.args[index])) {
    return { code: 'E0525', message: `this closure is only \`${callee.closure.kind}\`, but ${needed} is needed` };
  }
  return {
    code: 'E0631',
    message: `this takes \`(${signature.inputs.map(typeName).join(', ')})\`, but ${needed} is needed`,
  };
}
