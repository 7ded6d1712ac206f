// What a link says.
import type { Settings } from '../common/settings';

export type LinkPosition =
  /** From 1, as people count. */
  | { readonly kind: 'step'; readonly step: number }
  | { readonly kind: 'end' }
  | { readonly kind: 'line'; readonly line: number; readonly nth: number };

export interface LinkState {
  readonly source?: string;
  readonly lesson?: string;
  /** Only what the link sets; a lesson or the defaults give the rest. */
  readonly settings?: Partial<Settings>;
  readonly position?: LinkPosition;
  /** The second pane. It has the first one's source and settings, but for those given here. */
  readonly comparison?: {
    readonly source?: string;
    readonly settings?: Partial<Settings>;
    readonly position?: LinkPosition;
  };
  readonly embed?: boolean;
  readonly theme?: 'light' | 'dark';
  readonly autoplay?: boolean;
  readonly readonly?: boolean;
}

export type DecodedLink =
  /** `notices` tell of parts that were ignored, such as a size that is no size. */
  | { readonly ok: true; readonly state: LinkState; readonly notices: readonly string[] }
  /** `state` holds the presentation alone, so that a broken embed still looks like an embed. */
  | { readonly ok: false; readonly message: string; readonly state: LinkState };

export const FORMAT_VERSION = 1;

/** The second pane's keys are the first one's with a `2`. */
export type PaneSuffix = '' | '2';
