// The word and the colour for each kind of step.
import type { Tone } from '../diagram';
import type { StepKind } from '../engine';

export const STEP_KINDS: Readonly<Record<StepKind, { readonly word: string; readonly tone: Tone }>> = {
  call: { word: 'call', tone: 'stack' },
  return: { word: 'return', tone: 'stack' },
  initialize: { word: 'init', tone: 'plain' },
  write: { word: 'write', tone: 'plain' },
  move: { word: 'move', tone: 'moving' },
  copy: { word: 'copy', tone: 'moving' },
  borrow: { word: 'borrow', tone: 'plain' },
  allocate: { word: 'allocate', tone: 'heap' },
  reallocate: { word: 'resize', tone: 'heap' },
  'allocation-failure': { word: 'refused', tone: 'failure' },
  drop: { word: 'drop', tone: 'plain' },
  free: { word: 'free', tone: 'heap' },
  print: { word: 'print', tone: 'plain' },
  panic: { word: 'panic', tone: 'failure' },
  overflow: { word: 'overflow', tone: 'failure' },
  undefined: { word: 'undefined', tone: 'failure' },
  end: { word: 'end', tone: 'plain' },
};
