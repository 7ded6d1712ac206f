// The three ways in which a program does not run: it is wrong, we lack something, or it is too much.
import type { Span } from './span';

export interface RelatedSpan {
  readonly span: Span;
  /** A short label such as "moved here". */
  readonly message: string;
}

/** A change to the user's text that mends an error. */
export interface SuggestedFix {
  readonly title: string;
  readonly edits: readonly { readonly span: Span; readonly text: string }[];
}

/** A mistake that rustc also rejects. Code in `message` and `help` stands between backticks. */
export interface Diagnostic {
  /** rustc's code, such as `E0382`, where it has one. */
  readonly code?: string;
  readonly message: string;
  /** Starts on the line of rustc's primary span. */
  readonly span: Span;
  readonly related?: readonly RelatedSpan[];
  readonly help?: string;
  readonly fix?: SuggestedFix;
}

/** Thrown where a phase cannot go on after a mistake. Phases that can, collect diagnostics instead. */
export class CompileError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Thrown for valid Rust that the engine cannot run. Never the user's mistake. */
export class UnsupportedError extends Error {
  constructor(
    /** A noun phrase such as "`async` functions" or "`std::fs::File`". */
    readonly feature: string,
    readonly span: Span | undefined,
  ) {
    super(`unsupported: ${feature}`);
  }
}

/** Thrown when a program goes past one of the engine's own limits. */
export class LimitError extends Error {
  constructor(
    /** A noun phrase that names the limit and its figure, such as "128 nested macro calls". */
    readonly limit: string,
    readonly span: Span | undefined,
  ) {
    super(`limit: ${limit}`);
  }
}
