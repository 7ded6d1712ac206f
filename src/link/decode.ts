// From a URL to the view that it holds.
import { abridge } from '../common/prose';
import { MAX_SOURCE_BYTES, parseOomPolicy, parseProfile, type Settings } from '../common/settings';
import { formatSize, parseSize } from '../common/sizes';
import { unpack } from './compression';
import { type DecodedLink, FORMAT_VERSION, type LinkPosition, type LinkState, type PaneSuffix } from './model';
import { readParameters } from './parameters';

const FAULTS = {
  damaged: 'This link is cut off or damaged, so its code cannot be read. Copy the whole link again.',
  'too-large': `The code in this link is larger than the ${formatSize(MAX_SOURCE_BYTES)} that Boxlens takes.`,
  newer: 'This link was made by a newer version of Boxlens. Reload the page, or open it on a newer site.',
};

class UnreadableLink extends Error {}

/** Never throws. Takes a whole URL, or its part from `?` or `#` on. */
export function decodeLink(href: string): DecodedLink {
  const reader = new LinkReader(parametersOf(href));
  const presentation = reader.presentation();
  try {
    return { ok: true, state: { ...reader.content(), ...presentation }, notices: reader.notices };
  } catch (error) {
    if (!(error instanceof UnreadableLink)) throw error;
    return { ok: false, message: error.message, state: presentation };
  }
}

/** The query is the Rust Playground's form. The fragment, which the page keeps up to date, wins over it. */
function parametersOf(href: string): Map<string, string> {
  const hash = href.indexOf('#');
  const beforeFragment = hash < 0 ? href : href.slice(0, hash);
  const question = beforeFragment.indexOf('?');
  const fragment = readParameters(hash < 0 ? '' : href.slice(hash + 1));
  if (question < 0 || ['z', 'code', 'lesson'].some((key) => fragment.has(key))) return fragment;
  return new Map([...readParameters(beforeFragment.slice(question + 1)), ...fragment]);
}

function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

function unlessEmpty<Fields extends object>(fields: Fields): Fields | undefined {
  return Object.keys(fields).length > 0 ? fields : undefined;
}

function parseFlag(text: string): boolean | undefined {
  if (text === '1' || text === 'true') return true;
  return text === '0' || text === 'false' ? false : undefined;
}

export function parseStep(text: string): LinkPosition | undefined {
  if (text === 'end') return { kind: 'end' };
  return /^[1-9]\d*$/.test(text) ? { kind: 'step', step: Number(text) } : undefined;
}

function parseLine(text: string): LinkPosition | undefined {
  const match = /^([1-9]\d*)(?:\.([1-9]\d*))?$/.exec(text);
  return match ? { kind: 'line', line: Number(match[1]), nth: Number(match[2] ?? 1) } : undefined;
}

class LinkReader {
  readonly notices: string[] = [];

  constructor(private readonly parameters: ReadonlyMap<string, string>) {}

  presentation(): LinkState {
    return withoutAbsent({
      embed: this.read('embed', parseFlag),
      theme: this.read('theme', (text) => (text === 'light' || text === 'dark' ? text : undefined)),
      autoplay: this.read('autoplay', parseFlag),
      readonly: this.read('readonly', parseFlag),
    });
  }

  content(): LinkState {
    const version = this.parameters.get('v') || String(FORMAT_VERSION);
    if (Number(version) > FORMAT_VERSION) throw new UnreadableLink(FAULTS.newer);
    if (Number(version) !== FORMAT_VERSION) throw new UnreadableLink(FAULTS.damaged);
    const edition = this.parameters.get('edition');
    if (edition && edition !== '2024') {
      this.notices.push(`This link asks for edition ${abridge(edition, 12)}. Boxlens runs it as edition 2024.`);
    }
    const second = this.pane('2');
    const comparison = this.read('compare', parseFlag) ? second : unlessEmpty(second);
    return withoutAbsent({ ...this.pane(''), lesson: this.parameters.get('lesson') || undefined, comparison });
  }

  private pane(suffix: PaneSuffix): Pick<LinkState, 'source' | 'settings' | 'position'> {
    return withoutAbsent({
      source: this.source(suffix),
      settings: unlessEmpty(this.settings(suffix)),
      position: this.read(`line${suffix}`, parseLine) ?? this.read(`step${suffix}`, parseStep),
    });
  }

  private source(suffix: PaneSuffix): string | undefined {
    const packed = this.parameters.get(`z${suffix}`);
    if (packed !== undefined) {
      const unpacked = unpack(packed);
      if ('fault' in unpacked) throw new UnreadableLink(FAULTS[unpacked.fault]);
      return unpacked.source;
    }
    const source = this.parameters.get(`code${suffix}`);
    if (new TextEncoder().encode(source).length > MAX_SOURCE_BYTES) throw new UnreadableLink(FAULTS['too-large']);
    return source;
  }

  private settings(suffix: PaneSuffix): Partial<Settings> {
    const hasNoHeapLimit = this.parameters.get(`heap${suffix}`) === 'none';
    const settings = withoutAbsent({
      profile: this.read(`profile${suffix}`, parseProfile) ?? this.read(`mode${suffix}`, parseProfile),
      stack: this.read(`stack${suffix}`, (text) => parseSize(text) || undefined),
      heapLimit: hasNoHeapLimit ? undefined : this.read(`heap${suffix}`, parseSize),
      oom: this.read(`oom${suffix}`, parseOomPolicy),
      stepIntoLibrary: this.read(`library${suffix}`, parseFlag),
      runAnyway: this.read(`anyway${suffix}`, parseFlag),
    });
    return hasNoHeapLimit ? { ...settings, heapLimit: undefined } : settings;
  }

  private read<Result>(key: string, parse: (text: string) => Result | undefined): Result | undefined {
    const text = this.parameters.get(key);
    if (text === undefined) return undefined;
    const result = parse(text);
    if (result === undefined)
      this.notices.push(`This link's “${key}=${abridge(text, 24)}” is not valid, and is ignored.`);
    return result;
  }
}
