// What a lesson is. Code in its texts stands between backticks.
import type { Settings } from '../common/settings';

export interface Lesson {
  /** Stands in links, so it never changes. */
  readonly id: string;
  readonly chapter: string;
  readonly title: string;
  readonly text: string;
  readonly tryThis: string;
  readonly source: string;
  readonly settings: Partial<Settings>;
  /** Whether it opens on its first step, or on its most telling one. */
  readonly opensAt: 'start' | 'result';
  /** A second pane, one click away: the fix, or the same code under other settings. */
  readonly comparison?: { readonly label: string; readonly source?: string; readonly settings?: Partial<Settings> };
  readonly needsNightly: boolean;
}
