// From a view to the link that opens it.
import { escapeMarkup } from '../common/markup';
import type { Settings } from '../common/settings';
import { exactSize } from '../common/sizes';
import { pack } from './compression';
import { FORMAT_VERSION, type LinkPosition, type LinkState, type PaneSuffix } from './model';

const EMBED_TITLE = 'Boxlens: where this Rust program puts things';

type Pair = readonly [key: string, value: string | undefined];

/**
 * The fragment, without its `#`. The source comes last: a link that is cut off then fails to inflate
 * and says so, instead of quietly losing its settings.
 */
export function encodeLink(state: LinkState): string {
  const { comparison } = state;
  const pairs: Pair[] = [
    ['v', String(FORMAT_VERSION)],
    ['embed', state.embed ? '1' : undefined],
    ['theme', state.theme],
    ['autoplay', state.autoplay ? '1' : undefined],
    ['readonly', state.readonly ? '1' : undefined],
    ['lesson', state.lesson && encodeURIComponent(state.lesson)],
    ...settingPairs(state.settings ?? {}, ''),
    positionPair(state.position, ''),
    ['compare', comparison && comparison.source === undefined ? '1' : undefined],
    ...settingPairs(comparison?.settings ?? {}, '2'),
    positionPair(comparison?.position, '2'),
    ['z2', comparison?.source === undefined ? undefined : pack(comparison.source)],
    ['z', state.source === undefined ? undefined : pack(state.source)],
  ];
  return pairs.flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`)).join('&');
}

function settingPairs(settings: Partial<Settings>, suffix: PaneSuffix): Pair[] {
  const flag = (value: boolean | undefined): string | undefined =>
    value === undefined ? value : String(Number(value));
  const noLimit = 'heapLimit' in settings ? 'none' : undefined;
  return [
    [`profile${suffix}`, settings.profile],
    [`stack${suffix}`, settings.stack === undefined ? undefined : exactSize(settings.stack)],
    [`heap${suffix}`, settings.heapLimit === undefined ? noLimit : exactSize(settings.heapLimit)],
    [`oom${suffix}`, settings.oom],
    [`library${suffix}`, flag(settings.stepIntoLibrary)],
    [`anyway${suffix}`, flag(settings.runAnyway)],
  ];
}

function positionPair(position: LinkPosition | undefined, suffix: PaneSuffix): Pair {
  switch (position?.kind) {
    case undefined:
      return [`step${suffix}`, undefined];
    case 'end':
      return [`step${suffix}`, 'end'];
    case 'step':
      return [`step${suffix}`, String(position.step)];
    case 'line':
      return [`line${suffix}`, position.nth === 1 ? String(position.line) : `${position.line}.${position.nth}`];
  }
}

/** `base` is the page's address; its own query and fragment are dropped. */
export function linkUrl(base: string, state: LinkState): string {
  return `${base.replace(/[?#].*$/s, '')}#${encodeLink(state)}`;
}

/** The iframe for a link that has `embed=1`. */
export function embedHtml(
  url: string,
  { title = EMBED_TITLE, height = 1000 }: { title?: string; height?: number } = {},
): string {
  const attributes = [
    `src="${escapeMarkup(url)}"`,
    `title="${escapeMarkup(title)}"`,
    'loading="lazy"',
    'sandbox="allow-scripts allow-popups allow-popups-to-escape-sandbox"',
    'allow="clipboard-write"',
    `style="width: 100%; height: ${height}px; border: 0"`,
  ];
  return `<iframe ${attributes.join(' ')}></iframe>`;
}
