// Highlighted code without an editor: what an embed shows, and the page until Monaco has loaded.
import { memo, type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { Annotation } from './annotations';
import { type Token, tokenizeLine } from './highlight';

const MOST_LINES = 600;
const UNMARKED: readonly Annotation[] = [];

interface Props {
  readonly label: string;
  readonly source: string;
  readonly annotations: readonly Annotation[];
  /** The line to keep in view. */
  readonly focusLine: number | undefined;
  readonly firstLine?: number;
}

export function Listing({ label, source, annotations, focusLine, firstLine = 1 }: Props): ReactNode {
  const scroller = useRef<HTMLElement>(null);
  const lines = useMemo(() => tokenize(source), [source]);
  useEffect(() => {
    const element = scroller.current;
    const line = focusLine === undefined ? undefined : element?.children[focusLine - firstLine];
    if (!element || !(line instanceof HTMLElement)) return;
    const offset = line.offsetTop - element.scrollTop;
    if (offset < 0 || offset + line.offsetHeight > element.clientHeight)
      element.scrollTo({ top: line.offsetTop - element.clientHeight / 2 });
  }, [focusLine, firstLine]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <figure className="listing" ref={scroller} aria-label={label} tabIndex={0}>
      {lines.slice(0, MOST_LINES).map(({ text, tokens }, index) => {
        const number = firstLine + index;
        const own = annotations.filter(({ range }) => range.line <= number && number <= range.endLine);
        return (
          <Line
            key={number}
            number={number}
            text={text}
            tokens={tokens}
            annotations={own.length > 0 ? own : UNMARKED}
          />
        );
      })}
      {lines.length > MOST_LINES && <div className="line muted">… and {lines.length - MOST_LINES} more lines</div>}
    </figure>
  );
}

function tokenize(source: string): { text: string; tokens: Token[] }[] {
  let open = '';
  return source
    .trimEnd()
    .split('\n')
    .map((text, index) => {
      const line = tokenizeLine(index < MOST_LINES ? text : '', open);
      open = line.open;
      return { text, tokens: line.tokens };
    });
}

interface LineProps {
  readonly number: number;
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly annotations: readonly Annotation[];
}

const Line = memo(function Line({ number, text, tokens, annotations }: LineProps): ReactNode {
  const indent = Math.max(0, text.search(/\S/));
  const marks = annotations
    .filter(({ mark }) => mark !== undefined && mark !== 'changed')
    .map(({ range, mark }) => ({
      mark,
      start: range.line === number ? range.column - 1 : indent,
      end: Math.min(text.length, range.endLine === number ? range.endColumn - 1 : text.length),
    }));
  const cuts = [...new Set([...tokens, ...marks].flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const isChanged = annotations.some(({ mark }) => mark === 'changed');
  return (
    <div className={isChanged ? 'line mark-changed' : 'line'} data-number={number}>
      <code style={{ paddingLeft: `${indent + 2}ch`, textIndent: `-${indent + 2}ch` }}>
        {cuts.slice(0, -1).map((start, index) => {
          const covers = (span: { start: number; end: number }): boolean => span.start <= start && start < span.end;
          const classes = [
            `token-${tokens.find(covers)?.kind}`,
            ...marks.filter(covers).map(({ mark }) => `mark-${mark}`),
          ];
          return (
            <span key={start} className={classes.join(' ')}>
              {text.slice(start, cuts[index + 1])}
            </span>
          );
        })}
        {annotations.map(
          ({ range, note }) =>
            note &&
            range.line === number && (
              <span key={note.text} className={`note note-${note.kind}`}>
                {note.text}
              </span>
            ),
        )}
      </code>
    </div>
  );
});
