// Finds where rustc shows a write to a function's result.
import { childrenOf, expressionsOf } from '../checks';
import type { Span } from '../source/span';
import type { Expression, TypedBody } from '../types';

/** A `&mut`, or a pointer to a `dyn`, is coerced once more as it leaves the body. That shows at the last expression. */
export function resultSpan(typed: TypedBody, written: Span): Span {
  const { value, returnTy } = typed;
  if (encloses(written, value.span)) return lastOf(value).span;
  if (returnTy.args.at(0)?.kind !== 'dyn') return written;
  const isEarlyReturn = expressionsOf(typed).some(({ kind, span }) => kind === 'return' && encloses(span, written));
  return isEarlyReturn ? written : lastOf(value).span;
}

function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

function lastOf(expression: Expression): Expression {
  if (expression.kind === 'block') return expression.tail ? lastOf(expression.tail) : expression;
  const [inner] = expression.isAdjustment ? childrenOf(expression) : [];
  return inner ? lastOf(inner) : expression;
}
