// Source files, and the ranges in them that every later phase carries along.

/** One text: the user's snippet, or a file of the library. Offsets count UTF-16 code units. */
export class SourceFile {
  private starts: number[] | undefined;

  constructor(
    /** `main.rs` for the snippet, or a library path such as `alloc/boxed.rs`. */
    readonly name: string,
    readonly text: string,
    readonly isUser: boolean,
  ) {}

  /** The 1-based line and column of an offset. */
  position(offset: number): { line: number; column: number } {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  private lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    this.starts = starts;
    return starts;
  }
}

/** One use of a macro. Tokens that come from the macro's own text point to it; its arguments do not. */
export interface Expansion {
  readonly macroName: string;
  readonly callSite: Span;
}

export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly expansion: Expansion | undefined;
}

/** The nearest place in the user's own text, going out through the library's macros. */
export function userSpan(span: Span): Span | undefined {
  let current: Span | undefined = span;
  while (current && !current.file.isUser) current = current.expansion?.callSite;
  return current;
}

/** The outermost macro call that produced this span, as `line!()` and panic locations report it. */
export function outermostSpan(span: Span): Span {
  let current = span;
  while (current.expansion) current = current.expansion.callSite;
  return current;
}

export function spanText(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

export function spanLine(span: Span): number {
  return span.file.position(span.start).line;
}
