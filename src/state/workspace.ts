// The whole view: the main pane, the one it is compared with, the lesson, and how it is all presented.
import { create } from 'zustand';
import { DEFAULT_SETTINGS, type Settings } from '../common/settings';
import type { Lesson } from '../lessons/model';
import type { LinkPosition, LinkState } from '../link';
import { createPane, type Pane } from './pane';
import { positionOf } from './pane-model';

export interface Comparison {
  readonly pane: Pane;
  /** What the second program is, when it is offered as a fix or by a lesson. */
  readonly title: string | undefined;
  readonly explanation: string | undefined;
}

interface Workspace {
  readonly pane: Pane;
  readonly comparison: Comparison | undefined;
  readonly lesson: Lesson | undefined;
  /** The source as it was opened. Any other is the reader's own. */
  readonly openedSource: string | undefined;
  readonly notices: readonly string[];
  readonly isReadOnly: boolean;
}

export const useWorkspace = create<Workspace>(() => ({
  pane: createPane(),
  comparison: undefined,
  lesson: undefined,
  openedSource: undefined,
  notices: [],
  isReadOnly: false,
}));

export const EMPTY_PROGRAM = 'fn main() {\n    \n}\n';
let latestOpening = 0;

/** Shows what a link says. One that names no program gets the opening lesson. */
export async function openView(link: LinkState, notices: readonly string[] = []): Promise<void> {
  latestOpening += 1;
  const opening = latestOpening;
  const lesson = await lessonFor(link);
  if (opening !== latestOpening) return;
  const isUnknown = link.lesson !== undefined && lesson?.id !== link.lesson;
  const source = link.source ?? lesson?.source ?? EMPTY_PROGRAM;
  const settings = { ...DEFAULT_SETTINGS, ...lesson?.settings, ...link.settings };
  const { pane } = useWorkspace.getState();
  const opensAtStart = source === lesson?.source && lesson.opensAt === 'start' && !link.comparison;
  closeComparison();
  pane
    .getState()
    .load({ source, settings }, link.position ?? (opensAtStart ? { kind: 'step', step: 1 } : undefined), link.autoplay);
  useWorkspace.setState({
    lesson,
    openedSource: pane.getState().source,
    notices: isUnknown ? [...notices, `There is no lesson called “${link.lesson}”.`] : notices,
    isReadOnly: link.readonly === true,
  });
  if (link.comparison) openComparison(link.comparison);
}

async function lessonFor(link: LinkState): Promise<Lesson | undefined> {
  if (link.lesson === undefined && link.source !== undefined) return undefined;
  const { findLesson, FIRST_LESSON } = await import('../lessons');
  const named = link.lesson === undefined ? undefined : findLesson(link.lesson);
  return named ?? (link.source === undefined ? FIRST_LESSON : undefined);
}

export interface ComparisonRequest {
  readonly source?: string;
  readonly settings?: Partial<Settings>;
  readonly position?: LinkPosition;
  readonly title?: string;
  readonly explanation?: string;
}

/** The second pane has the first one's source and settings, but for those given. */
export function openComparison({ source, settings, position, title, explanation }: ComparisonRequest): void {
  const { pane: first, comparison } = useWorkspace.getState();
  const original = first.getState();
  const pane = comparison?.pane ?? createPane();
  pane
    .getState()
    .load({ source: source ?? original.source, settings: { ...original.settings, ...settings } }, position);
  useWorkspace.setState({ comparison: { pane, title, explanation } });
}

export function closeComparison(): void {
  useWorkspace.getState().comparison?.pane.getState().close();
  useWorkspace.setState({ comparison: undefined });
}

/** Makes the second pane's program the main one. */
export function adoptComparison(): void {
  const { pane, comparison } = useWorkspace.getState();
  if (!comparison) return;
  const { source, settings } = comparison.pane.getState();
  closeComparison();
  pane.getState().edit(source);
  pane.getState().configure(settings);
}

export function notify(notice: string): void {
  useWorkspace.setState({ notices: [notice] });
}

export function dismissNotices(): void {
  useWorkspace.setState({ notices: [] });
}

/** The link to what is on show. A step picked for the reader is left out unless `pinsStep`. */
export function currentView(pinsStep: boolean): LinkState {
  const { pane, comparison, lesson } = useWorkspace.getState();
  const first = pane.getState();
  const second = comparison?.pane.getState();
  return {
    lesson: lesson?.id,
    source: first.source === lesson?.source && !pinsStep ? undefined : first.source,
    settings: differences(first.settings, { ...DEFAULT_SETTINGS, ...lesson?.settings }),
    position: first.isParked && !pinsStep ? undefined : positionOf(first),
    comparison: second && {
      source: second.source === first.source ? undefined : second.source,
      settings: differences(second.settings, first.settings),
      position: second.isParked && !pinsStep ? undefined : positionOf(second),
    },
  };
}

export function differences(settings: Settings, base: Settings): Partial<Settings> {
  return Object.fromEntries(Object.entries(settings).filter(([key, value]) => value !== base[key as keyof Settings]));
}

// One snippet under two settings stays one snippet: an edit to the first pane is made to the second too.
useWorkspace.getState().pane.subscribe((now, before) => {
  const second = useWorkspace.getState().comparison?.pane.getState();
  if (!second || now.source === before.source || second.source !== before.source) return;
  if (Object.keys(differences(second.settings, now.settings)).length > 0) second.edit(now.source);
});
