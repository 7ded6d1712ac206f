// From the engine's spans to the plain ranges that views get.
import type { InlinedCall } from '../ir';
import type { Diagnostic } from '../source/diagnostic';
import { type Span, userSpan } from '../source/span';
import type { SourceRange } from './model';
import type { Problem } from './outcome';

export function rangeOf({ file, start, end }: Span): SourceRange {
  const { line, column } = file.position(start);
  const last = file.position(end);
  const range = { start, end, line, column, endLine: last.line, endColumn: last.column };
  return file.isUser ? range : { ...range, libraryFile: file.name };
}

/** The user's own text behind a span, going out through macros and, in release, through inlined calls. */
export function writtenSpan(span: Span | undefined, inlined?: InlinedCall): Span | undefined {
  const own = span && userSpan(span);
  return own || !inlined ? own : writtenSpan(inlined.callSite, inlined.parent);
}

export function writtenRange(span: Span | undefined, inlined?: InlinedCall): SourceRange | undefined {
  const own = writtenSpan(span, inlined);
  return own && rangeOf(own);
}

export function problemOf({ code, message, span, related = [], help, fix }: Diagnostic): Problem {
  const topOfFile = { start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return {
    code,
    message,
    range: writtenRange(span) ?? topOfFile,
    related: related.flatMap((note) => {
      const range = writtenRange(note.span);
      return range ? [{ range, message: note.message }] : [];
    }),
    help,
    fix: fix && { title: fix.title, edits: fix.edits.map((edit) => ({ range: rangeOf(edit.span), text: edit.text })) },
  };
}
