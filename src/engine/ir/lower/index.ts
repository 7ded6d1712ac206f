// Lowers a typed body to the IR as written: generic, with every drop that a scope asks for.

import type { Definition } from '../../resolve/definitions';
import { UnsupportedError } from '../../source/diagnostic';
import { hasAttribute } from '../../syntax/attributes';
import {
  type Closure,
  closureTy,
  genericsOf,
  type Pattern,
  referenceTy,
  type Ty,
  type TypedBody,
  UNIT,
} from '../../types';
import type { Body, Place } from '../body';
import { elaborateDrops } from '../drops/elaborate';
import { GraphBuilder } from '../graph-builder';
import { matchPattern, plainVariable, scheduleValue } from './bindings';
import { resolveCaptures, VariablePlaces } from './captures';
import { lowerInto } from './expressions';
import { extendedTemporaries } from './extension';
import { intoWithTemporaries, type Lowering } from './lowering';
import { endOf, ScopeStack } from './scopes';

interface BodyKind {
  readonly closure?: Closure;
  readonly isConstant: boolean;
}

export function lowerBody(typed: Omit<TypedBody, 'closures'>, { closure, isConstant }: BodyKind): Body {
  const { owner, value, returnTy } = typed;
  const graph = GraphBuilder.forSignature({ inputs: [], output: returnTy }, value.span);
  const environment =
    closure && graph.addLocal({ ty: environmentTy(closure), role: 'parameter', span: closure.headSpan, scoped: false });
  const parameters = typed.parameters.map((pattern) =>
    graph.addLocal({
      ty: pattern.ty,
      role: 'parameter',
      span: pattern.span,
      variable: plainVariable(pattern),
      scoped: false,
    }),
  );
  const parameterCount = graph.locals.length - 1;
  const lowering = startLowering(graph, owner, { closure, isConstant });
  if (isConstant) for (const expression of extendedTemporaries(value)) lowering.extended.set(expression, 'static');

  const scope = lowering.scopes.open(value.span, true);
  if (environment) scheduleValue(lowering, scope, environment);
  for (const [index, pattern] of typed.parameters.entries()) bindParameter(lowering, parameters[index], pattern);
  intoWithTemporaries(lowering, graph.returnPlace, value);
  graph.goto(lowering.scopes.pathTo(lowering.onReturn), value.span);

  const body = graph.finish(parameterCount);
  const { outer } = lowering.variables;
  if (closure) return resolveCaptures(body, closure, outer);
  if (outer.length > 0)
    throw new UnsupportedError('a constant that keeps a borrow of a value made from its local variables', value.span);
  return body;
}

function startLowering(graph: GraphBuilder, owner: Definition, { closure, isConstant }: BodyKind): Lowering {
  const scopes = new ScopeStack(graph);
  const lowering: Lowering = {
    owner,
    graph,
    scopes,
    variables: new VariablePlaces(),
    jumps: new Map(),
    onReturn: scopes.exitTo(graph.addBlock(false, { kind: 'return', span: endOf(graph.span) })),
    extended: new Map(),
    discard: graph.temporary(UNIT, graph.span),
    tracksCaller: !closure && !isConstant && tracksCaller(owner),
    isConstant,
    into: (destination, expression) => lowerInto(lowering, destination, expression),
    constantBody: constantLowerer(owner),
  };
  return lowering;
}

/** Made apart from the `Lowering`, which the promoted constants of a finished body must not keep alive. */
function constantLowerer(owner: Definition): Lowering['constantBody'] {
  return (value) =>
    elaborateDrops(lowerBody({ owner, parameters: [], returnTy: value.ty, value }, { isConstant: true }), owner);
}

/** An impl's method inherits the attribute from the trait's declaration. */
function tracksCaller({ attributes, parent, name }: Definition): boolean {
  if (hasAttribute(attributes, 'track_caller')) return true;
  const declaration =
    parent?.kind === 'impl' ? parent.trait?.members.find((member) => member.name === name) : undefined;
  return declaration !== undefined && hasAttribute(declaration.attributes, 'track_caller');
}

function environmentTy(closure: Closure): Ty {
  const ty = closureTy(closure, genericsOf(closure.owner).identity);
  return closure.kind === 'FnOnce' ? ty : referenceTy(ty, closure.kind === 'FnMut');
}

/** What a pattern leaves of its parameter is dropped after the pattern's variables. */
function bindParameter(lowering: Lowering, parameter: Place, pattern: Pattern): void {
  const scope = lowering.scopes.innermost;
  scheduleValue(lowering, scope, parameter);
  const variable = plainVariable(pattern);
  if (variable) lowering.variables.set(variable, parameter);
  else matchPattern(lowering, parameter, pattern, { scope });
}
