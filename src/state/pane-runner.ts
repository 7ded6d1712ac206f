// Keeps a pane's run and picture in line with its program and step. Answers that come too late are dropped.
import type { StoreApi } from 'zustand/vanilla';
import type { NodeId, SnapshotOptions, StepQuery } from '../engine';
import type { LinkPosition } from '../link';
import type { EngineSession, RunReport } from '../worker';
import { mostTellingStep, stepAt } from './opening-step';
import type { PaneData, Picture, Program, Run, Selection } from './pane-model';

/** Half-typed code seldom compiles, so its errors wait for a pause in the typing. */
const ERROR_DELAY_MS = 350;
/** Advice takes further runs, which would hold up the next keystroke's. */
const ADVICE_DELAY_MS = 200;
const FIRST_BLOCK_LIMIT = 12;

export interface RunRequest {
  readonly position: LinkPosition | undefined;
  readonly isTyped?: boolean;
  readonly autoplay?: boolean;
}

type PaneStore = Pick<StoreApi<PaneData>, 'getState'> & { setState(change: Partial<PaneData>): void };

function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export class PaneRunner {
  /** Rises with each run asked for. */
  private ticket = 0;
  /** The run that the session holds, once it has finished. */
  private live: Run | undefined;
  private openedSession: Promise<EngineSession> | undefined;
  private isFetchingStep = false;
  private snapshotOptions: Required<SnapshotOptions> = { blockLimit: FIRST_BLOCK_LIMIT };

  constructor(
    private readonly store: PaneStore,
    private readonly openSession: () => Promise<EngineSession>,
  ) {}

  /** The engine is fetched when it is first needed. */
  private get session(): Promise<EngineSession> {
    this.openedSession ??= this.openSession();
    return this.openedSession;
  }

  run(request: RunRequest): Promise<void> {
    const { source, settings } = this.store.getState();
    this.snapshotOptions = { blockLimit: FIRST_BLOCK_LIMIT };
    return this.start({ source, settings }, request, (session, onProgress) =>
      session.run(source, settings, onProgress),
    );
  }

  async keepGoing(): Promise<void> {
    if (!this.live) return;
    await this.start(this.live, { position: { kind: 'end' } }, (session, onProgress) => session.keepGoing(onProgress));
  }

  /** Fetches one step at a time, so that fast scrubbing skips those it passes over. */
  async followStep(force = false): Promise<void> {
    const run = this.live;
    const { stepIndex, picture } = this.store.getState();
    if (!run || this.isFetchingStep || (!force && picture?.snapshot.step.index === stepIndex)) return;
    this.isFetchingStep = true;
    const next = await this.fetchPicture(run, stepIndex);
    const selection = next && (await this.fetchSelection(stepIndex, this.store.getState().selection?.node));
    this.isFetchingStep = false;
    if (next && this.live === run) this.store.setState({ picture: next, selection, litRange: undefined });
    if (this.live !== run || this.store.getState().stepIndex !== stepIndex) await this.followStep();
  }

  async findStep(query: StepQuery): Promise<number | undefined> {
    return this.live && (await this.session).query('findStep', query);
  }

  async select(node: NodeId | undefined): Promise<void> {
    this.store.setState({ selection: await this.fetchSelection(this.store.getState().stepIndex, node) });
  }

  showMoreBlocks(): Promise<void> {
    this.snapshotOptions = { blockLimit: this.snapshotOptions.blockLimit + 4 * FIRST_BLOCK_LIMIT };
    return this.followStep(true);
  }

  async close(): Promise<void> {
    this.ticket += 1;
    this.live = undefined;
    (await this.session).close();
  }

  private async start(
    program: Program,
    request: RunRequest,
    execute: (session: EngineSession, onProgress: (steps: number) => void) => Promise<RunReport | undefined>,
  ): Promise<void> {
    this.ticket += 1;
    this.live = undefined;
    const ticket = this.ticket;
    const isCurrent = (): boolean => ticket === this.ticket;
    const session = await this.session;
    if (!isCurrent()) return;
    const report = await execute(session, (progress) => isCurrent() && this.store.setState({ progress }));
    if (!report) return;
    const run: Run = { ...program, ...report };
    if (run.summary.stepCount === 0 && request.isTyped) await delay(ERROR_DELAY_MS);
    const opening = run.summary.stepCount > 0 && isCurrent() ? await this.open(run, request, session) : {};
    if (!isCurrent()) return;
    this.live = run.summary.stepCount > 0 ? run : undefined;
    this.store.setState({
      run,
      progress: undefined,
      hints: undefined,
      advice: undefined,
      selection: undefined,
      ...opening,
    });

    const hints = (await session.query('hints')) ?? { hovers: [], sizes: [] };
    if (isCurrent()) this.store.setState({ hints });
    if (request.isTyped) await delay(ADVICE_DELAY_MS);
    const advice = isCurrent() ? await session.advice() : undefined;
    if (isCurrent()) this.store.setState({ advice });
  }

  private async open(run: Run, request: RunRequest, session: EngineSession): Promise<Partial<PaneData>> {
    const asked = request.position && (await stepAt(request.position, run, session));
    const stepIndex = asked ?? mostTellingStep(run);
    const picture = await this.fetchPicture(run, stepIndex);
    return { stepIndex, picture, isParked: asked === undefined, isPlaying: request.autoplay === true };
  }

  private async fetchPicture(run: Run, stepIndex: number): Promise<Picture | undefined> {
    const session = await this.session;
    const view = await session.query('step', stepIndex, this.snapshotOptions);
    if (!view) return undefined;
    const shown = this.store.getState().picture;
    const isNext = shown?.run === run && shown.snapshot.step.index === stepIndex - 1;
    const file = view.snapshot.step.libraryRange?.libraryFile;
    const isSameFile = file === shown?.snapshot.step.libraryRange?.libraryFile;
    const libraryText = file && (isSameFile ? shown?.libraryText : await session.query('librarySource', file));
    return { ...view, run, libraryText, cameFrom: isNext ? shown.snapshot : undefined };
  }

  private async fetchSelection(stepIndex: number, node: NodeId | undefined): Promise<Selection | undefined> {
    if (node === undefined || !this.live) return undefined;
    const layout = await (await this.session).query('layoutOf', stepIndex, node, this.snapshotOptions);
    return layout && { node, layout };
  }
}
