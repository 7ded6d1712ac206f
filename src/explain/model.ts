// The words that go with a run. Code in every text stands between backticks: see `splitProse`.
import type { Settings } from '../common/settings';
import type { Totals } from '../engine';

export interface Verdict {
  readonly tone: 'success' | 'failure' | 'warning' | 'neutral';
  /** A few words: "Stack overflow: needs 10 MiB, has 8 MiB". */
  readonly headline: string;
  /** One sentence. */
  readonly summary: string;
  /** Further sentences, most useful first. */
  readonly details: readonly string[];
  /** Opens the snippet in the Rust Playground, when it cannot run here. */
  readonly playgroundUrl?: string;
}

/** The user's own program, changed so that it needs less stack, and checked by running it. */
export interface Rewrite {
  /** "Build the Image in place with `new_uninit`". */
  readonly title: string;
  readonly explanation: string;
  /** The whole program. */
  readonly source: string;
  /** The lines of the original that change, for a quick fix. */
  readonly lines: readonly number[];
  readonly totals: Totals;
}

/** What to do about a run. It takes further runs to find, so it comes after the verdict. */
export interface Advice {
  readonly rewrite?: Rewrite;
  /** Suggestions that fit the cause, and what another profile would do. */
  readonly tips: readonly string[];
  /** For an overflow: the settings with a stack on which the program gets through. */
  readonly roomySettings?: Settings;
}
