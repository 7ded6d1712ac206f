// The error that ends lexing or parsing.
import { CompileError, type Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';

export function syntaxError(message: string, span: Span, details: Partial<Diagnostic> = {}): CompileError {
  return new CompileError({ message, span, ...details });
}

/** The empty span just after `span`. */
export function spanAfter(span: Span): Span {
  return { ...span, start: span.end };
}

/** From the start of `first` to the end of `last`. Where a macro's text meets its arguments, the macro's text wins. */
export function joinSpans(first: Span, last: Span): Span {
  if (first.expansion === last.expansion && first.file === last.file && first.start <= last.start) {
    return { file: first.file, start: first.start, end: last.end, expansion: first.expansion };
  }
  return first.expansion || !last.expansion ? first : last;
}
