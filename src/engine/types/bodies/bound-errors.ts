// Says why a trait bound is not met.
import type { Definition } from '../../resolve/definitions';
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import { predicateInputs, resolve, shallow } from '../fold';
import { knownTraitName } from '../known';
import { traitName, typeName } from '../names';
import { closureKindOfTrait, declaredCallSignature } from '../traits/builtin';
import { failureChain, traitReferenceOf } from '../traits/failures';
import type { Solver } from '../traits/solver';
import type { TraitReference } from '../ty';
import type { Obligation } from './inference';
import { refuseMissingImpl } from './library-gaps';

/** The span is that of the obligation, unless one is given. */
type Description = Omit<Diagnostic, 'span'> & { readonly span?: Span };

export function describeUnmetBound(solver: Solver, obligation: Obligation, owner: Definition): Diagnostic {
  const { goal, span } = obligation;
  if (owner.isUser) refuseMissingImpl(solver, goal, span);
  return solver.unifier.probe(() => {
    const cause = failureChain(solver, goal).at(-1) ?? goal;
    if (cause.kind === 'trait') return { span, ...describeOrigin(obligation, cause), ...describeTrait(cause) };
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

function describeTrait(reference: TraitReference): Description {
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

function describeCallMismatch(reference: TraitReference): Description | undefined {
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
    return {
      code: 'E0525',
      span: callee.closure.headSpan,
      message: `this closure is only \`${callee.closure.kind}\`, but ${needed} is needed`,
    };
  }
  return {
    code: 'E0631',
    message: `this takes \`(${signature.inputs.map(typeName).join(', ')})\`, but ${needed} is needed`,
  };
}
