// The lesson on show: its paragraph, something to try, and the way to its neighbours.
import { ArrowLeft, ArrowRight, ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { LESSONS } from '../../lessons';
import { visit } from '../../state/navigation';
import { useWorkspace } from '../../state/workspace';
import { IconButton } from '../icon-button';
import { usePane } from '../pane-context';
import { Prose } from '../prose';

export function LessonCard({ startsOpen }: { readonly startsOpen: boolean }): ReactNode {
  const lesson = useWorkspace((state) => state.lesson);
  const isEdited = usePane((pane) => pane.source !== lesson?.source);
  const [isOpen, setOpen] = useState(startsOpen);
  useEffect(() => {
    document.title = lesson ? `${lesson.title.replaceAll('`', '')} · Boxlens` : 'Boxlens: see where Rust puts things';
  }, [lesson]);
  if (!lesson) return null;
  const index = LESSONS.indexOf(lesson);
  const [previous, next] = [LESSONS[index - 1], LESSONS[index + 1]];
  return (
    <section className="lesson" aria-label="Lesson">
      <header>
        <div>
          <p className="eyebrow">
            Lesson {index + 1} of {LESSONS.length}
            {lesson.needsNightly && <span className="note note-nightly">needs nightly</span>}
            {isEdited && (
              <button type="button" className="link" onClick={() => visit({ lesson: lesson.id })}>
                Reset the code
              </button>
            )}
          </p>
          <h2>
            <Prose>{lesson.title}</Prose>
          </h2>
        </div>
        <IconButton
          icon={ArrowLeft}
          label="Previous lesson"
          disabled={!previous}
          onClick={() => visit({ lesson: previous.id })}
        />
        <IconButton icon={ArrowRight} label="Next lesson" disabled={!next} onClick={() => visit({ lesson: next.id })} />
        <IconButton
          icon={isOpen ? ChevronUp : ChevronDown}
          label="Lesson text"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      </header>
      {isOpen && (
        <>
          <p>
            <Prose>{lesson.text}</Prose>
          </p>
          <p className="try-this">
            <b>Try this.</b> <Prose>{lesson.tryThis}</Prose>
          </p>
        </>
      )}
    </section>
  );
}
