// Bounds the work that macros may cause, since a few lines can expand without end.
import { LimitError } from '../source/diagnostic';
import type { Span } from '../source/span';

const MAX_TOKENS = 4_000_000;

export class ExpansionBudget {
  private spent = 0;

  constructor(private readonly isLimited: boolean) {}

  /** Counts tokens that were matched or written for the macro call at `span`. */
  spend(tokens: number, span: Span): void {
    this.spent += tokens;
    if (this.isLimited && this.spent > MAX_TOKENS) throw new LimitError('4 million tokens of macro expansion', span);
  }
}
