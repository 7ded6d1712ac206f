// Ties the view to the address bar and to the drafts. Opening something adds to the history; editing does not.
import { decodeLink, encodeLink, type LinkState } from '../link';
import { type Draft, readDrafts, saveDraft } from './drafts';
import { IS_EMBED } from './embedding';
import type { Pane } from './pane';
import { preferTheme } from './theme';
import {
  type ComparisonRequest,
  closeComparison,
  currentView,
  openComparison,
  openView,
  useWorkspace,
} from './workspace';

/** Browsers refuse more than about three changes of address a second. */
const ADDRESS_INTERVAL_MS = 400;

/** The draft that this sitting's edits go to, once there is one. */
let draftId: string | undefined;
let pendingWrite: ReturnType<typeof setTimeout> | undefined;
/** The fragment that the view was opened from or last written to. */
let knownFragment = '';
let isOpening = false;

/** An embed only reads its address: it must not add to its host's history, or to the reader's drafts. */
export async function startNavigation(): Promise<void> {
  const { pane } = useWorkspace.getState();
  watch(pane);
  pane.subscribe((now, before) => (now.source !== before.source || now.settings !== before.settings) && keepDraft());
  useWorkspace.subscribe(({ comparison }, before) => {
    if (comparison && comparison.pane !== before.comparison?.pane) watch(comparison.pane);
  });
  addEventListener('hashchange', () => location.hash !== knownFragment && openAddress());

  // After a reload the draft may be a few keystrokes ahead of the address.
  const resumed = readDrafts().find((draft) => draft.id === history.state?.draftId);
  await openAddress(resumed);
}

/** Opens a lesson, a draft or a file as a new entry in the history. */
export async function visit(link: LinkState): Promise<void> {
  flushAddress();
  await open(link, []);
  writeAddress('pushState');
}

export function visitDraft(draft: Draft): Promise<void> {
  return visit(draftLink(draft));
}

export function startComparing(request: ComparisonRequest): void {
  flushAddress();
  openComparison(request);
  writeAddress('pushState');
}

export function stopComparing(finish: () => void = closeComparison): void {
  flushAddress();
  finish();
  writeAddress('pushState');
}

async function openAddress(resumed?: Draft): Promise<void> {
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  knownFragment = location.hash;
  const decoded = decodeLink(location.href);
  const { state } = decoded;
  if (state.theme) preferTheme(state.theme);
  const namesProgram = state.source !== undefined || state.lesson !== undefined;
  const latest = namesProgram || IS_EMBED ? undefined : readDrafts()[0];
  // An embed whose link is broken must not show a lesson as if it were the author's program.
  const fallback = decoded.ok || !IS_EMBED ? latest && draftLink(latest) : { source: '' };
  const link = resumed ? { ...state, source: resumed.source } : { ...fallback, ...withoutBlanks(state) };
  await open(link, decoded.ok ? decoded.notices : [decoded.message]);
}

function withoutBlanks(state: LinkState): LinkState {
  const isBlank = (value: unknown): boolean => value === undefined || JSON.stringify(value) === '{}';
  return Object.fromEntries(Object.entries(state).filter(([, value]) => !isBlank(value)));
}

async function open(link: LinkState, notices: readonly string[]): Promise<void> {
  isOpening = true;
  await openView(link, notices);
  isOpening = false;
  const { source } = useWorkspace.getState().pane.getState();
  draftId = readDrafts().find((draft) => draft.source === source)?.id;
}

function draftLink({ source, settings, lesson }: Draft): LinkState {
  return { source, settings, lesson };
}

function keepDraft(): void {
  const { pane, openedSource, lesson } = useWorkspace.getState();
  const { source, settings } = pane.getState();
  if (IS_EMBED || isOpening || (draftId === undefined && source === openedSource)) return;
  const isNew = draftId === undefined;
  draftId ??= `${Date.now()}`;
  saveDraft({ id: draftId, savedAt: Date.now(), source, settings, lesson: lesson?.id });
  if (isNew) writeAddress('replaceState');
}

function watch(pane: Pane): void {
  pane.subscribe((now, before) => {
    const hasStepped = now.picture !== before.picture && now.picture?.run === before.picture?.run;
    if (isOpening || (now.source === before.source && now.settings === before.settings && !hasStepped)) return;
    pendingWrite ??= setTimeout(flushAddress, ADDRESS_INTERVAL_MS);
  });
}

function flushAddress(): void {
  if (pendingWrite !== undefined) writeAddress('replaceState');
}

function writeAddress(method: 'pushState' | 'replaceState'): void {
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  // The reader has gone elsewhere, and the event that says so is still on its way.
  if (IS_EMBED || location.hash !== knownFragment) return;
  const { state } = decodeLink(location.href);
  const fragment = encodeLink({
    ...currentView(false),
    theme: state.theme,
    readonly: useWorkspace.getState().isReadOnly,
  });
  history[method]({ draftId }, '', `${location.pathname}#${fragment}`);
  knownFragment = location.hash;
}
