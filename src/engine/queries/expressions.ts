// Flattens typed bodies into lists.
import { type Expression, forEachChild, type Pattern, subpatterns, type TypedBody } from '../types';

export interface Contents {
  /** Each stands before its parts. */
  readonly expressions: readonly Expression[];
  readonly patterns: readonly Pattern[];
}

/** Everything in a body, and in its closures. */
export function contentsOf(body: TypedBody): Contents {
  const expressions = [body.value];
  const patterns = [...body.parameters];
  for (const node of expressions) {
    forEachChild(
      node,
      (child) => expressions.push(child),
      (pattern) => patterns.push(pattern),
    );
    if (node.kind !== 'closure') continue;
    expressions.push(node.closure.body.value);
    patterns.push(...node.closure.body.parameters);
  }
  for (const pattern of patterns) patterns.push(...subpatterns(pattern));
  return { expressions, patterns };
}
