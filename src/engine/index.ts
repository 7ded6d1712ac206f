// The engine's only door.
export { librarySource } from './library/sources';
export type { BoxingSite, Construction, Constructor } from './queries/boxing-sites';
export { Run, runProgram } from './run';
export { finish, type Task } from './task';
export type * from './trace/model';
export type * from './trace/outcome';
