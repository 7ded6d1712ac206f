// The messages between the page and the engine's worker.
import type { Settings } from '../common/settings';
import type {
  EditorHints,
  LinePosition,
  NodeId,
  RunSummary,
  Snapshot,
  SnapshotOptions,
  StepQuery,
  TimelinePoint,
  ValueLayout,
} from '../engine';
import type { Advice, Verdict } from '../explain/model';

export interface RunReport {
  readonly summary: RunSummary;
  readonly verdict: Verdict;
  /** At most a few hundred columns, evenly spread over the steps. */
  readonly timeline: readonly TimelinePoint[];
}

export interface StepView {
  readonly snapshot: Snapshot;
  /** What happened, with code between backticks. */
  readonly sentence: string;
  readonly position: LinePosition | undefined;
}

/** What can be asked about a finished run. */
export interface RunQueries {
  step(index: number, options?: SnapshotOptions): StepView;
  findStep(query: StepQuery): number | undefined;
  layoutOf(index: number, node: NodeId, options?: SnapshotOptions): ValueLayout | undefined;
  hints(): EditorHints;
  librarySource(path: string): string | undefined;
}

/** A session holds one run at a time, and each request names the session that it is for. */
export type Request = { readonly id: number; readonly session: number } & (
  | { readonly type: 'run'; readonly source: string; readonly settings: Settings }
  | { readonly type: 'continue' }
  | { readonly type: 'advise' }
  | { readonly type: 'query'; readonly name: keyof RunQueries; readonly parameters: readonly unknown[] }
  | { readonly type: 'close' }
);

export type Answer = RunReport | Advice | ReturnType<RunQueries[keyof RunQueries]>;

export type Response = { readonly id: number } & (
  | { readonly type: 'answer'; readonly answer: Answer }
  | { readonly type: 'progress'; readonly steps: number }
  | { readonly type: 'superseded' }
  | { readonly type: 'fault'; readonly message: string }
);
