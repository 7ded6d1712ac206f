// Makes syntax nodes for code that the compiler writes itself.
import type { Span } from '../source/span';
import type { Expression, Literal, Path } from '../syntax/ast';
import { makePath } from '../syntax/parse-types';
import type { Mark } from '../syntax/tokens';

const COMPILER: Mark['macro'] = { crateName: 'core' };

/** A mark that no other name has, so that a generated variable captures nothing. */
export function freshMark(): Mark {
  return { macro: COMPILER, parent: undefined };
}

/** `span`, as written by the built-in macro `macroName`. */
export function generatedSpan(macroName: string, span: Span): Span {
  return { file: span.file, start: span.start, end: span.end, expansion: { macroName, callSite: span } };
}

/** A path from the root of a library crate, such as `core::fmt::Arguments`. Privacy does not apply to it. */
export function libraryPath(path: string, span: Span): Path {
  const mark = freshMark();
  return makePath(
    span,
    path.split('::').map((name) => ({ name, span, mark, generics: undefined })),
    true,
  );
}

export function libraryValue(path: string, span: Span): Expression {
  return { kind: 'path', span, path: libraryPath(path, span) };
}

export function libraryCall(path: string, values: Expression[], span: Span): Expression {
  return { kind: 'call', span, callee: libraryValue(path, span), arguments: values };
}

export function literal(value: Literal, span: Span): Expression {
  return { kind: 'literal', span, literal: value };
}

export function stringLiteral(value: string, span: Span): Expression {
  return literal({ kind: 'string', value }, span);
}

export function integerLiteral(value: number, suffix: string, span: Span): Expression {
  return literal({ kind: 'integer', value: BigInt(value), suffix }, span);
}

export function borrow(operand: Expression, span: Span): Expression {
  return { kind: 'borrow', span, isRaw: false, isMutable: false, operand };
}

export function unit(span: Span): Expression {
  return { kind: 'tuple', span, elements: [] };
}
