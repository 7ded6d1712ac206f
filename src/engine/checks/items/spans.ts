// Where errors about a whole item are shown.
import type { Definition } from '../../resolve';
import type { Span } from '../../source/span';

/** The item up to its body, so that a marker does not cover many lines. */
export function headOfItem({ span }: Definition): Span {
  const length = span.file.text.slice(span.start, span.end).search(/\s*[{\n]/);
  return length > 0 ? { ...span, end: span.start + length } : span;
}
