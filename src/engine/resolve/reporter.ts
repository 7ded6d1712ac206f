// Gathers a crate's resolution errors, in the order in which rustc reports them.
import { CompileError, type Diagnostic } from '../source/diagnostic';
import { outermostSpan, type Span, spanLine } from '../source/span';

const STAGES = ['expansion', 'import', 'name', 'unknown name', 'privacy', 'later'] as const;
export type Stage = (typeof STAGES)[number];

const MAX_DIAGNOSTICS = 50;

export class Reporter {
  /** Names that a failed import would have brought in. Their uses are not reported again. */
  readonly lostNames = new Set<string>();
  /** A macro or a glob import failed, so any name may be missing because of it. */
  hasLostNames = false;
  private readonly entries = new Map<string, { stage: Stage; diagnostic: Diagnostic }>();

  constructor(private readonly isUser: boolean) {}

  /** Once this holds, further errors are dropped, and need not be worked out. */
  get isFull(): boolean {
    return this.entries.size >= MAX_DIAGNOSTICS;
  }

  report(stage: Stage, diagnostic: Diagnostic): void {
    if (!this.isUser) throw libraryError(diagnostic.message, diagnostic.span);
    const key = `${diagnostic.span.start} ${diagnostic.message}`;
    if (!this.isFull) this.entries.set(key, { stage, diagnostic });
  }

  error(code: string | undefined, message: string, span: Span, stage: Stage = 'name'): void {
    this.report(stage, { code, message, span });
  }

  /** Runs a step that may throw a CompileError, which is then reported and leaves no result. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.report('expansion', error.diagnostic);
      return undefined;
    }
  }

  diagnostics(): Diagnostic[] {
    const rank = ({ stage }: { stage: Stage }): number => STAGES.indexOf(stage);
    const offset = ({ diagnostic }: { diagnostic: Diagnostic }): number => outermostSpan(diagnostic.span).start;
    return [...this.entries.values()]
      .sort((a, b) => rank(a) - rank(b) || offset(a) - offset(b))
      .map(({ diagnostic }) => diagnostic);
  }
}

/** A mistake in the library is our bug, and never a CompileError. */
export function libraryError(message: string, span: Span): Error {
  const place = (at: Span): string => `${at.file.name}:${spanLine(at)}`;
  return new Error(`${place(span)}: ${message}${span.expansion ? ` (expanded at ${place(outermostSpan(span))})` : ''}`);
}
