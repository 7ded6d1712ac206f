// The engine's only door.
export type * from './trace/model';
export type * from './trace/outcome';
