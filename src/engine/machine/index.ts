// The door of the machine: a deterministic interpreter for frame plans. It knows nothing of steps or pictures.
export { evaluateConstant, evaluateInteger } from './constant-evaluation';
export type { Frame } from './frame';
export type { Inspector, ThreadView } from './inspector';
export { type Checkpoint, Machine } from './machine';
export type { Block } from './memory/block';
export type { Observer, SiteContext, SitePolicy } from './observer';
export type { MachineOutcome, PanicRecord } from './outcome';
export type { OutputPiece, Stream } from './output';
export type { Program } from './settings';
