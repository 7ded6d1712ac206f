// The reader's own edits. Each sitting has a draft to itself, so editing a lesson or a link overwrites none.
import { DEFAULT_SETTINGS } from '../common/settings';
import type { Program } from './pane-model';
import { readStored, writeStored } from './storage';

const MOST_DRAFTS = 12;

export interface Draft extends Program {
  readonly id: string;
  readonly savedAt: number;
  /** The lesson that it began as. */
  readonly lesson?: string;
}

/** Newest first. */
export function readDrafts(): Draft[] {
  const stored = readStored('drafts');
  if (!Array.isArray(stored)) return [];
  return stored.filter(isDraft).map((draft) => ({ ...draft, settings: { ...DEFAULT_SETTINGS, ...draft.settings } }));
}

export function saveDraft(draft: Draft): void {
  const others = readDrafts().filter((other) => other.id !== draft.id && other.source !== draft.source);
  writeStored('drafts', [draft, ...others].slice(0, MOST_DRAFTS));
}

function isDraft(value: unknown): value is Draft {
  const { id, source, savedAt }: Partial<Draft> = Object(value);
  return typeof id === 'string' && typeof source === 'string' && typeof savedAt === 'number';
}
