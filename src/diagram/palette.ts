// The colours of the page, the editor and exported pictures: one hue for each idea.

const LIGHT = {
  canvas: '#f6f7f9',
  surface: '#ffffff',
  sunken: '#eef0f4',
  line: '#e0e4ea',
  outline: '#b9c0cc',
  ink: '#1a2130',
  muted: '#586274',
  stack: '#2b59d0',
  stackSoft: '#e9effd',
  stackMid: '#b4c7f5',
  heap: '#07725a',
  heapSoft: '#e1f5ee',
  heapMid: '#9bd9c4',
  moving: '#875200',
  movingSoft: '#fff1d2',
  movingMid: '#eeb241',
  failure: '#bb2233',
  failureSoft: '#fdecee',
  failureMid: '#f1a9b1',
  keyword: '#8430c4',
  type: '#08688a',
  string: '#27701d',
  number: '#a3430b',
};

export type Colour = keyof typeof LIGHT;
export type Theme = 'light' | 'dark';

const DARK: Record<Colour, string> = {
  canvas: '#0f131a',
  surface: '#171c26',
  sunken: '#212836',
  line: '#2a3242',
  outline: '#4b566b',
  ink: '#e7ebf3',
  muted: '#a0abbe',
  stack: '#8cafff',
  stackSoft: '#1b2848',
  stackMid: '#34508f',
  heap: '#5cd6ae',
  heapSoft: '#12302a',
  heapMid: '#206651',
  moving: '#f6c768',
  movingSoft: '#372c14',
  movingMid: '#b5872b',
  failure: '#ff949c',
  failureSoft: '#391c23',
  failureMid: '#8c3540',
  keyword: '#d2a4fa',
  type: '#70cdec',
  string: '#9ed88c',
  number: '#f6ae7b',
};

export const PALETTES: Readonly<Record<Theme, Readonly<Record<Colour, string>>>> = { light: LIGHT, dark: DARK };

/** An idea that has a strong, a middle and a soft colour. */
export type Tone = 'stack' | 'heap' | 'moving' | 'failure' | 'plain';

export function toneColours(tone: Tone): { strong: Colour; mid: Colour; soft: Colour } {
  if (tone === 'plain') return { strong: 'muted', mid: 'outline', soft: 'sunken' };
  return { strong: tone, mid: `${tone}Mid`, soft: `${tone}Soft` };
}
