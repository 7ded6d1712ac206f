// The path through the lessons, by chapter.
import { BookOpen, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { LESSONS } from '../../lessons';
import { visit } from '../../state/navigation';
import { useWorkspace } from '../../state/workspace';
import { Prose } from '../prose';
import { PopoverButton, PopoverChoice } from './popover-button';

const CHAPTERS = [...new Set(LESSONS.map((lesson) => lesson.chapter))];

export function LessonPicker(): ReactNode {
  const current = useWorkspace((state) => state.lesson);
  const face = (
    <>
      <BookOpen size={15} aria-hidden />
      Lessons
      <ChevronDown className="wide-only" size={14} aria-hidden />
    </>
  );
  return (
    <PopoverButton title="Lessons" face={face}>
      <div className="lesson-list">
        {CHAPTERS.map((chapter) => (
          <div key={chapter}>
            <h2 className="panel-title">{chapter}</h2>
            {LESSONS.filter((lesson) => lesson.chapter === chapter).map((lesson) => (
              <PopoverChoice
                key={lesson.id}
                isCurrent={lesson === current}
                onChoose={() => visit({ lesson: lesson.id })}
              >
                <span className="muted">{LESSONS.indexOf(lesson) + 1}</span>{' '}
                <span>
                  <Prose>{lesson.title}</Prose>
                </span>
              </PopoverChoice>
            ))}
          </div>
        ))}
      </div>
    </PopoverButton>
  );
}
