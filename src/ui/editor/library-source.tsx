// The library's own code around the step, while stepping into it.
import type { ReactNode } from 'react';
import { usePane, usePaneName } from '../pane-context';
import { Listing } from './listing';

const LINES_AROUND = 12;

export function LibrarySource(): ReactNode {
  const picture = usePane((pane) => (pane.picture?.run === pane.run ? pane.picture : undefined));
  const name = usePaneName('Library source');
  const range = picture?.snapshot.step.libraryRange;
  if (!range || !picture.libraryText) return null;
  const firstLine = Math.max(1, range.line - LINES_AROUND);
  const excerpt = picture.libraryText.split('\n').slice(firstLine - 1, range.line + LINES_AROUND);
  return (
    <section className="library-source" aria-label={name}>
      <p className="panel-title">
        Inside the library <code>{range.libraryFile}</code>
      </p>
      <Listing
        key={`${range.libraryFile} ${firstLine}`}
        label={range.libraryFile ?? name}
        source={excerpt.join('\n')}
        firstLine={firstLine}
        annotations={[{ range, mark: 'current' }]}
        focusLine={range.line}
      />
    </section>
  );
}
