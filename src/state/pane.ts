// The store of one pane, and what a reader can do to it.
import { createStore, type StoreApi } from 'zustand/vanilla';
import { DEFAULT_SETTINGS } from '../common/settings';
import type { StepQuery } from '../engine';
import type { LinkPosition } from '../link';
import { openSession } from '../worker';
import { IS_EMBED } from './embedding';
import { isAtEnd, type PaneData, type PaneState, positionOf, stepCountOf } from './pane-model';
import { PaneRunner } from './pane-runner';

export type Pane = StoreApi<PaneState>;

const FIRST_STEP: LinkPosition = { kind: 'step', step: 1 };
const STEP_MILLISECONDS = 1400;

const NOT_RUN: Omit<PaneData, 'source' | 'settings' | 'speed'> = {
  run: undefined,
  picture: undefined,
  stepIndex: 0,
  isParked: true,
  progress: undefined,
  hints: undefined,
  advice: undefined,
  isPlaying: false,
  selection: undefined,
  pointedCode: undefined,
  litRange: undefined,
};

export function createPane(): Pane {
  const pane = createStore<PaneState>((set, get, store) => {
    const runner = new PaneRunner(store, () =>
      openSession(IS_EMBED && !get().settings.stepIntoLibrary ? 'compact' : 'complete'),
    );
    store.subscribe((now, before) => now.stepIndex !== before.stepIndex && runner.followStep());

    const goTo = (wanted: number): void => {
      if (stepCountOf(get()) === 0) return;
      set({ stepIndex: Math.max(0, Math.min(wanted, stepCountOf(get()) - 1)), isParked: false, isPlaying: false });
    };
    const seek = async (query: StepQuery): Promise<void> => {
      const found = await runner.findStep(query);
      if (found !== undefined) goTo(found);
    };

    return {
      ...NOT_RUN,
      source: '',
      settings: DEFAULT_SETTINGS,
      speed: 1,
      load({ source, settings }, position, autoplay = false) {
        // The editor keeps one kind of line end, and the engine's offsets must be into the very same text.
        set({ ...NOT_RUN, source: source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), settings });
        void runner.run({ position: position ?? (autoplay ? FIRST_STEP : undefined), autoplay });
      },
      edit(source) {
        if (source === get().source) return;
        set({ source, settings: { ...get().settings, runAnyway: false }, isPlaying: false, litRange: undefined });
        void runner.run({ position: positionToKeep(get()), isTyped: true });
      },
      configure(change) {
        set({ settings: { ...get().settings, ...change }, isPlaying: false });
        void runner.run({ position: change.stepIntoLibrary === undefined ? positionToKeep(get()) : positionOf(get()) });
      },
      replay(change) {
        set({ settings: { ...get().settings, ...change }, isPlaying: false });
        void runner.run({ position: FIRST_STEP, autoplay: true });
      },
      keepGoing() {
        set({ progress: stepCountOf(get()), isPlaying: false });
        void runner.keepGoing();
      },
      goTo,
      stepBy: (steps) => goTo(get().stepIndex + steps),
      async goToNext(kinds) {
        const query = { by: 'kind', kinds, direction: 1 } as const;
        const ahead = await runner.findStep({ ...query, from: get().stepIndex });
        if (ahead === undefined) await seek({ ...query, from: -1 });
        else goTo(ahead);
      },
      goToLine: (line) => seek({ by: 'line', line, from: get().stepIndex }),
      togglePlay() {
        const state = get();
        if (state.isPlaying || stepCountOf(state) < 2) return state.pause();
        set({
          isPlaying: true,
          isParked: false,
          stepIndex: state.isParked || isAtEnd(state) ? 0 : state.stepIndex + 1,
        });
      },
      pause: () => set({ isPlaying: false }),
      setSpeed: (speed) => set({ speed }),
      select: (node) => runner.select(node),
      showMoreBlocks: () => runner.showMoreBlocks(),
      pointAtCode: (pointedCode) => set({ pointedCode }),
      lightRange: (litRange) => set({ litRange }),
      close() {
        get().pause();
        void runner.close();
      },
    };
  });
  drivePlayback(pane);
  return pane;
}

/** After a change the reader keeps their place, unless it was picked for them or the ending has changed. */
function positionToKeep(pane: PaneData): LinkPosition | undefined {
  const position = positionOf(pane);
  if (pane.isParked || (position?.kind === 'step' && position.step === 1)) return undefined;
  return position?.kind === 'end' && pane.picture?.run.summary.outcome.kind !== 'exit' ? undefined : position;
}

function drivePlayback(pane: Pane): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  pane.subscribe((now, before) => {
    if (now.isPlaying === before.isPlaying && now.stepIndex === before.stepIndex && now.speed === before.speed) return;
    clearTimeout(timer);
    if (!now.isPlaying) return;
    if (isAtEnd(now)) now.pause();
    else timer = setTimeout(() => pane.setState({ stepIndex: now.stepIndex + 1 }), STEP_MILLISECONDS / now.speed);
  });
}
