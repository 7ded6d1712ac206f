// Checks bodies on demand and whole crates, and evaluates the constants that types depend on.
import type { BodyOwner, Definition, TraitDefinition, UserCrate } from '../resolve/definitions';
import { CompileError, type Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';
import type * as ast from '../syntax/ast';
import { arenaOf, arenaOfCrate, freshId, memoizeAcyclic, report, type UnstableUse } from './arena';
import { checkBody, checkConstant } from './bodies/check-body';
import { anonymousConstantInstance, type Instance, resolveInstance } from './instances';
import { constTy, ERROR, flagsOf } from './intern';
import { discriminantsOf } from './items/discriminants';
import { supertraitBounds, traitAncestry, traitOfBound } from './items/generics';
import { implementedTrait, reportCycle, typeOf } from './items/lowering';
import { associatedTypeBounds, predicatesOf, superPredicates } from './items/predicates';
import { declaredFieldTypes, signatureOf } from './items/signatures';
import { bodyServices, provideBodyServices } from './late-bound';
import { emptyEnvironment } from './traits/environment';
import { HAS_PARAMETER, type Opaque, type Ty } from './ty';
import type { Expression, TypedBody } from './typed-tree';
import { forEachChild } from './walk';

export interface CheckedCrate {
  readonly diagnostics: readonly Diagnostic[];
  /** The bodies of the user's functions, constants and statics that have no type error. */
  readonly bodies: readonly TypedBody[];
  readonly unstableUses: readonly UnstableUse[];
}

/** Gives the value of an integer (signed as its type says), `bool` or `char` constant. */
export type ConstantEvaluator = (instance: Instance) => bigint;

/** Call once, before any checking. */
export function provideConstantEvaluator(evaluator: ConstantEvaluator): void {
  const value = memoizeAcyclic(evaluator, (instance) => {
    if (instance.kind === 'item') throw circularConstant(instance.definition.span);
    if (instance.kind === 'anonymous-constant') throw circularConstant(instance.constant.span);
    throw new Error('only a constant has a value');
  });
  provideBodyServices({ evaluate, hiddenType, typedBody, constantValue: value });
}

function circularConstant(span: Span): CompileError {
  return new CompileError({ code: 'E0391', message: 'this constant depends on itself', span });
}

/** The injected evaluator, cached. */
export function constantValue(instance: Instance): bigint {
  return bodyServices().constantValue(instance);
}

/** Lowers every signature and checks every body of the user's crate. */
export function checkCrate(crate: UserCrate): CheckedCrate {
  for (const definition of crate.definitions) lowerSignature(definition);
  const owners = crate.definitions.filter(hasBody).sort((left, right) => left.span.start - right.span.start);
  const bodies = owners.map(checkedBody).filter((body) => typeof body === 'object');
  const { diagnostics, unstableUses } = arenaOfCrate(crate);
  return { diagnostics, bodies, unstableUses };
}

function hasBody(definition: Definition): definition is BodyOwner {
  return 'hasBody' in definition && definition.hasBody;
}

/** For the mistakes that this reports. */
function lowerSignature(definition: Definition): void {
  predicatesOf(definition);
  switch (definition.kind) {
    case 'function':
      signatureOf(definition);
      break;
    case 'struct':
    case 'union':
    case 'variant':
      declaredFieldTypes(definition);
      break;
    case 'enum':
      discriminantsOf(definition);
      break;
    case 'trait':
      superPredicates(definition);
      if (isOwnSupertrait(definition)) reportCycle(definition);
      break;
    case 'impl':
      typeOf(definition);
      implementedTrait(definition);
      break;
    case 'typeAlias':
      if (definition.parent?.kind === 'trait') associatedTypeBounds(definition);
      else typeOf(definition);
      break;
    case 'const':
    case 'static':
      typeOf(definition);
      break;
    case 'module':
  }
}

function isOwnSupertrait(trait: TraitDefinition): boolean {
  return traitAncestry(trait).flatMap(supertraitBounds).map(traitOfBound).includes(trait);
}

const checkedBody = memoizeAcyclic<BodyOwner, TypedBody | 'failed' | 'in-progress'>(
  (owner) => reportingErrors(owner, () => checkBody(owner)) ?? 'failed',
  () => 'in-progress',
);

/** Evaluating a constant runs later phases, which throw their errors. */
function reportingErrors<Result>(owner: Definition, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    report(owner, error.diagnostic);
    return undefined;
  }
}

/** Cached. Throws `CompileError` for a user's body with errors, and a plain `Error` for the library's. */
export function typedBody(definition: Definition): TypedBody {
  if (!hasBody(definition)) throw new Error(`\`${definition.name}\` has no body`);
  const body = checkedBody(definition);
  if (typeof body === 'object') return body;
  const cycle = {
    code: 'E0391',
    message: `\`${definition.name}\` is needed to work out its own types`,
    span: definition.span,
  };
  throw new CompileError(body === 'failed' ? (arenaOf(definition).diagnostics[0] ?? cycle) : cycle);
}

function hiddenType(opaque: Opaque): Ty | undefined {
  const body = opaque.owner.hasBody ? checkedBody(opaque.owner) : undefined;
  if (body === 'failed') return ERROR;
  return typeof body === 'object' ? body.hiddenTypes?.get(opaque) : undefined;
}

const evaluated = new WeakMap<ast.Expression, Ty>();
const evaluating = new Set<ast.Expression>();

function evaluate(owner: Definition, expression: ast.Expression, ty: Ty): Ty {
  const known = evaluated.get(expression);
  if (known) return known;
  if (evaluating.has(expression)) throw circularConstant(expression.span);
  evaluating.add(expression);
  try {
    const value = reportingErrors(owner, () => evaluateUncached(owner, expression, ty)) ?? ERROR;
    evaluated.set(expression, value);
    return value;
  } finally {
    evaluating.delete(expression);
  }
}

function evaluateUncached(owner: Definition, expression: ast.Expression, ty: Ty): Ty | undefined {
  // The owner's bounds are left out: they may be what holds this expression, and it cannot depend on parameters anyway.
  const body = checkConstant(owner, expression, ty, emptyEnvironment(arenaOf(owner), false));
  if (!body) return undefined;
  const { value } = body;
  const { span } = expression;
  if (usesParameters(value)) {
    throw new CompileError({ message: 'a constant inside a type cannot be computed from generic parameters', span });
  }
  if (value.kind === 'literal' && value.literal.kind === 'int') return constTy(value.literal.value, owner);
  if (value.kind === 'constant') return constTy(constantValue(resolveInstance(value.definition, value.args)), owner);
  return constTy(constantValue(anonymousConstantInstance({ id: freshId(), owner, span, body: () => body }, [])), owner);
}

function usesParameters(expression: Expression): boolean {
  const flags = expression.ty.flags | (expression.kind === 'constant' ? flagsOf(expression.args) : 0);
  let found = expression.kind === 'const-parameter' || (flags & HAS_PARAMETER) !== 0;
  forEachChild(expression, (child) => {
    found ||= usesParameters(child);
  });
  return found;
}
