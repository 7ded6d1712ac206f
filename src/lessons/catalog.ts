// Joins each lesson's words to its program: programs/ID.rs, and programs/ID.other.rs for a second pane.
import type { Lesson } from './model';

const programs = import.meta.glob<string>('./programs/*.rs', { query: '?raw', import: 'default', eager: true });

type Words = Pick<Lesson, 'id' | 'title' | 'text' | 'tryThis'> &
  Partial<Pick<Lesson, 'settings' | 'opensAt' | 'comparison'>>;

export function chapter(name: string, lessons: readonly Words[]): Lesson[] {
  return lessons.map(({ comparison, ...words }) => {
    const source = programs[`./programs/${words.id}.rs`];
    return {
      chapter: name,
      source,
      settings: {},
      opensAt: 'result',
      needsNightly: source.includes('#![feature('),
      comparison: comparison && { source: programs[`./programs/${words.id}.other.rs`], ...comparison },
      ...words,
    };
  });
}

export function programOf(id: string): string {
  return programs[`./programs/${id}.rs`];
}
