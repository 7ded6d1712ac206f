// What one pane knows: a program, its latest run, and the step on show.
import type { Settings } from '../common/settings';
import type { EditorHints, NodeId, Snapshot, SourceRange, StepKind, ValueLayout } from '../engine';
import type { Advice } from '../explain/model';
import type { LinkPosition } from '../link';
import type { RunReport, StepView } from '../worker';

export interface Program {
  readonly source: string;
  readonly settings: Settings;
}

export interface Run extends Program, RunReport {}

export interface Picture extends StepView {
  readonly run: Run;
  /** The snapshot before, when this one was reached by a single step forward. Only such a step is acted out. */
  readonly cameFrom: Snapshot | undefined;
  /** The text of the library file that the step is in. */
  readonly libraryText: string | undefined;
}

/** The place in the code that the mouse is over, and the word there. */
export interface CodePoint {
  readonly line: number;
  readonly column: number;
  readonly word: string | undefined;
}

export interface Selection {
  readonly node: NodeId;
  readonly layout: ValueLayout;
}

export interface PaneData extends Program {
  /** The latest run to finish, which may be of an older source. */
  readonly run: Run | undefined;
  /** From the latest run that had any steps. */
  readonly picture: Picture | undefined;
  /** The step asked for, from 0. The picture follows it. */
  readonly stepIndex: number;
  /** Whether the step was picked for the reader, and not by them. Play then starts from the beginning. */
  readonly isParked: boolean;
  /** The steps so far of a run that is taking a while. */
  readonly progress: number | undefined;
  readonly hints: EditorHints | undefined;
  readonly advice: Advice | undefined;
  readonly isPlaying: boolean;
  readonly speed: number;
  readonly selection: Selection | undefined;
  readonly pointedCode: CodePoint | undefined;
  /** The code behind the memory that the mouse is over. */
  readonly litRange: SourceRange | undefined;
}

export interface PaneActions {
  /** Shows another program. Without a position it opens on its most telling step. */
  load(program: Program, position?: LinkPosition, autoplay?: boolean): void;
  edit(source: string): void;
  configure(settings: Partial<Settings>): void;
  /** Runs under other settings, and plays from the start. */
  replay(settings: Partial<Settings>): void;
  keepGoing(): void;
  goTo(stepIndex: number): void;
  stepBy(steps: number): void;
  goToNext(kinds: readonly StepKind[]): void;
  goToLine(line: number): void;
  togglePlay(): void;
  pause(): void;
  setSpeed(speed: number): void;
  select(node: NodeId | undefined): void;
  showMoreBlocks(): void;
  pointAtCode(point: CodePoint | undefined): void;
  lightRange(range: SourceRange | undefined): void;
  close(): void;
}

export type PaneState = PaneData & PaneActions;

/** Whether the picture is left over from before an edit that does not run. */
export function isStale({ run, picture }: PaneData): boolean {
  return picture !== undefined && picture.run !== run;
}

export function stepCountOf({ run }: PaneData): number {
  return run?.summary.stepCount ?? 0;
}

export function isAtEnd(pane: PaneData): boolean {
  return pane.stepIndex >= stepCountOf(pane) - 1;
}

/** Where the pane is, in the terms that outlast a change in step numbering best. */
export function positionOf(pane: PaneData): LinkPosition | undefined {
  const { picture } = pane;
  if (!picture) return undefined;
  const { index } = picture.snapshot.step;
  if (index === picture.run.summary.stepCount - 1) return { kind: 'end' };
  return picture.position && index > 0 ? { kind: 'line', ...picture.position } : { kind: 'step', step: index + 1 };
}
