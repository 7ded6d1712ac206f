// Declares variables, and gives them their values when a pattern matches.
import type { Span } from '../../source/span';
import { needsDrop, type Pattern, referenceTy, type Variable } from '../../types';
import type { LocalId, Place, Rvalue } from '../body';
import { derefPlace, use } from '../places';
import { alternativesOf, variablesOf } from './alternatives';
import type { Lowering } from './lowering';
import { consume } from './operands';
import { type Binding, bindingsOf, testPattern } from './pattern-tests';
import type { Exit, Scope } from './scopes';

/** The variable that a pattern such as `x` or `mut x` binds to the whole value. */
export function plainVariable(pattern: Pattern): Variable | undefined {
  return pattern.kind === 'binding' && pattern.mode === 'value' && !pattern.subpattern ? pattern.variable : undefined;
}

/** A guard that is lowered once for each alternative declares its variables more than once. */
export function declareVariable({ graph, variables }: Lowering, variable: Variable, isDeferred: boolean): Place {
  const { ty, span } = variable;
  const place =
    variables.get(variable) ?? graph.addLocal({ ty, role: 'variable', span, variable, scoped: true, isDeferred });
  variables.set(variable, place);
  return place;
}

export function beginStorage({ graph }: Lowering, place: Place): void {
  graph.push({ kind: 'storage-live', local: place.local, span: graph.locals[place.local].span });
}

export function scheduleValue({ scopes, owner }: Lowering, scope: Scope, place: Place): void {
  if (needsDrop(place.ty, owner)) scopes.scheduleDrop(scope, place);
}

interface MatchOptions {
  /** The scope that owns the pattern's variables. */
  readonly scope: Scope;
  /** The expression that is matched. A parameter has none. */
  readonly scrutinee?: Span;
  /** Unset for a pattern that always matches. */
  readonly onFailure?: Exit;
  /** Lowers the arm's guard, which takes the given exit when it fails. */
  readonly guard?: (onFalse: Exit) => void;
}

/** Goes on with the pattern's variables bound. Nothing is moved out of the place until the guard has held. */
export function matchPattern(
  lowering: Lowering,
  place: Place,
  pattern: Pattern,
  { scope, scrutinee, onFailure, guard }: MatchOptions,
): void {
  const { graph, scopes } = lowering;
  const lastResort = onFailure ? scopes.pathTo(onFailure) : graph.addBlock();
  const variables = variablesOf(pattern).map((variable) => declareVariable(lowering, variable, guard !== undefined));
  const scheduleVariables = (): void => {
    for (const variable of variables) {
      scopes.scheduleStorage(scope, variable);
      scheduleValue(lowering, scope, variable);
    }
  };
  // What a guard binds is dropped before the pattern's variables, although it gets its value first.
  if (guard) scheduleVariables();
  const alternatives = alternativesOf(pattern, guard !== undefined);
  const firstNewLocal = graph.locals.length;
  const matched = graph.addBlock();
  for (const [index, alternative] of alternatives.entries()) {
    const next = index === alternatives.length - 1 ? lastResort : graph.addBlock();
    testPattern(lowering, place, alternative, next, scrutinee ?? pattern.span);
    const bindings = bindingsOf(place, alternative);
    if (guard) withGuardBindings(lowering, bindings, () => guard({ depth: scope.depth, block: next }));
    for (const binding of bindings) bind(lowering, binding);
    graph.goto(matched, pattern.span, next);
  }
  graph.current = matched;
  if (!guard) scheduleVariables();
  else if (alternatives.length > 1) deferLocalsFrom(lowering, firstNewLocal);
}

/** Each alternative has its own copy of the guard, and gives values only to the temporaries of that copy. */
function deferLocalsFrom({ graph: { locals } }: Lowering, first: LocalId): void {
  for (let local = first; local < locals.length; local++) locals[local] = { ...locals[local], isDeferred: true };
}

function bind(lowering: Lowering, binding: Binding): void {
  const place = declareVariable(lowering, binding.pattern.variable, false);
  beginStorage(lowering, place);
  lowering.graph.assign(place, boundValue(lowering, binding), binding.pattern.span);
}

function boundValue(lowering: Lowering, { pattern, source }: Binding): Rvalue {
  if (pattern.mode === 'value') return use(consume(lowering, source, pattern.span));
  return { kind: 'borrow', place: source, mode: pattern.mode === 'ref' ? 'shared' : 'mutable' };
}

/** A guard sees each variable through a shared reference to the part that it will bind. */
function withGuardBindings(lowering: Lowering, bindings: readonly Binding[], lowerGuard: () => void): void {
  const { graph, variables } = lowering;
  const declared = bindings.map(({ pattern }) => declareVariable(lowering, pattern.variable, false));
  for (const { pattern, source } of bindings) {
    const { variable, mode, span } = pattern;
    const reference = graph.temporary(mode === 'value' ? referenceTy(source.ty, false) : variable.ty, span);
    graph.assign(reference, { kind: 'borrow', place: source, mode: mode === 'ref-mut' ? 'two-phase' : 'shared' }, span);
    variables.set(variable, mode === 'value' ? derefPlace(reference) : reference);
  }
  lowerGuard();
  for (const [index, { pattern }] of bindings.entries()) variables.set(pattern.variable, declared[index]);
}
