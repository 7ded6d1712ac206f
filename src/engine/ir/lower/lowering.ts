// What the parts of lowering share while they turn one typed body into IR.
import type { Definition } from '../../resolve/definitions';
import { outermostSpan, type Span } from '../../source/span';
import type { Expression, JumpTarget } from '../../types';
import type { Body, Place } from '../body';
import type { GraphBuilder } from '../graph-builder';
import type { VariablePlaces } from './captures';
import type { Exit, Scope, ScopeStack } from './scopes';

export interface Jumps {
  readonly destination: Place;
  readonly onBreak: Exit;
  readonly onContinue: Exit;
}

export interface Lowering {
  /** The item whose generic parameters the types mention. */
  readonly owner: Definition;
  readonly graph: GraphBuilder;
  readonly scopes: ScopeStack;
  readonly variables: VariablePlaces;
  readonly jumps: Map<JumpTarget, Jumps>;
  readonly onReturn: Exit;
  /** Expressions whose temporaries outlive their statement: to the end of a scope or, in a constant, for good. */
  readonly extended: Map<Expression, Scope | 'static'>;
  /** The destination of every `()` that nothing reads. */
  readonly discard: Place;
  readonly tracksCaller: boolean;
  /** Whether the body is that of a constant or a static. */
  readonly isConstant: boolean;
  /** Evaluates any expression into a place that holds nothing and that the expression does not read. */
  into(destination: Place, expression: Expression): void;
  /** Lowers a promoted expression as a body of its own. */
  constantBody(expression: Expression): Body;
}

/** The location that a panic at `span` reports, or nothing where it is that of the function's caller. */
export function locationAt(lowering: Lowering, span: Span): Span | undefined {
  return lowering.tracksCaller ? undefined : outermostSpan(span);
}

/** Evaluates an expression, and drops its temporaries. */
export function intoWithTemporaries(lowering: Lowering, destination: Place, expression: Expression): void {
  lowering.scopes.open(expression.span, true);
  lowering.into(destination, expression);
  lowering.scopes.close();
}
