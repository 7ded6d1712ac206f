// Compile errors, each with its line, its related spans and its fix.
import type { ReactNode } from 'react';
import type { Problem, SourceRange } from '../../engine';
import { useWorkspace } from '../../state/workspace';
import { applyEdits } from '../editor/ranges';
import { usePane, usePaneActions } from '../pane-context';
import { Prose } from '../prose';

export function ProblemList({
  problems,
  source,
}: {
  readonly problems: readonly Problem[];
  readonly source: string;
}): ReactNode {
  const { edit } = usePaneActions();
  const isCurrent = usePane((pane) => pane.source === source);
  const isReadOnly = useWorkspace((state) => state.isReadOnly);
  return (
    <ul className="problems">
      {problems.map(({ code, message, range, related, help, fix }) => (
        <li key={`${range.start} ${message}`}>
          <p>
            <LineLink range={range} />: <Prose>{message}</Prose> {code && <code className="muted">{code}</code>}
          </p>
          {related.map((span) => (
            <p key={`${span.range.start} ${span.message}`} className="details">
              <LineLink range={span.range} />: <Prose>{span.message}</Prose>
            </p>
          ))}
          {help && (
            <p className="details">
              <Prose>{help}</Prose>
            </p>
          )}
          {fix && !isReadOnly && (
            <button
              type="button"
              className="button small"
              disabled={!isCurrent}
              onClick={() => edit(applyEdits(source, fix.edits))}
            >
              <span>
                <Prose>{fix.title}</Prose>
              </span>
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

function LineLink({ range }: { readonly range: SourceRange }): ReactNode {
  const { lightRange } = usePaneActions();
  return (
    <button type="button" className="link" onClick={() => lightRange(range)} onBlur={() => lightRange(undefined)}>
      Line {range.line}
    </button>
  );
}
