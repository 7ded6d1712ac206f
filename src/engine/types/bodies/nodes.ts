// Makes nodes of the typed tree.
import type { Definition } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import { ERROR, functionItemTy, UNIT } from '../intern';
import type { GenericArguments, Ty } from '../ty';
import type {
  CallOrigin,
  CastKind,
  Expression,
  ExpressionHeader,
  ExpressionKind,
  Pattern,
  PatternKind,
} from '../typed-tree';

export function node<Kind extends ExpressionKind>(kind: Kind, ty: Ty, span: Span): Kind & ExpressionHeader {
  return Object.assign(kind, { ty, span, isAdjustment: false });
}

/** A node that the checker puts around `inner`. */
export function adjustment<Kind extends ExpressionKind>(
  kind: Kind,
  ty: Ty,
  inner: Expression,
): Kind & ExpressionHeader {
  return Object.assign(kind, { ty, span: inner.span, isAdjustment: true });
}

export function implicitCast(cast: CastKind, operand: Expression, ty: Ty): Expression {
  return adjustment({ kind: 'cast', cast, operand }, ty, operand);
}

export function errorNode(span: Span): Expression {
  return node({ kind: 'error' }, ERROR, span);
}

export function unitNode(span: Span): Expression {
  return node({ kind: 'tuple', elements: [] }, UNIT, span);
}

export function functionNode(definition: Definition, args: GenericArguments, span: Span): Expression {
  return node({ kind: 'function' }, functionItemTy(definition, args), span);
}

export function callKind(
  callee: Expression,
  args: Expression[],
  origin: CallOrigin,
): Extract<ExpressionKind, { kind: 'call' }> {
  return { kind: 'call', callee, args, origin, nameSpan: callee.span };
}

export function patternNode<Kind extends PatternKind>(kind: Kind, ty: Ty, span: Span): Kind & { ty: Ty; span: Span } {
  return Object.assign(kind, { ty, span });
}

/** Turns a node that is already in the tree into another, for a choice that had to wait for inference. */
export function rewrite(target: Expression, replacement: ExpressionKind): void;
export function rewrite(target: Pattern, replacement: PatternKind): void;
export function rewrite(target: Expression | Pattern, replacement: ExpressionKind | PatternKind): void {
  Object.assign(target, replacement);
}
