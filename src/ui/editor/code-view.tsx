// A pane's code: a plain listing at once, and Monaco in its place when that is wanted and has loaded.
import { Pencil } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { create } from 'zustand';
import { useWorkspace } from '../../state/workspace';
import { usePane, usePaneName } from '../pane-context';
import type { Annotation } from './annotations';
import { Listing } from './listing';
import type { MonacoEditor } from './monaco-editor';
import { useAnnotations } from './use-annotations';

/** Monaco waits for the first picture, but not for a program that runs and runs. */
const LONGEST_WAIT_MS = 1200;
const PAINT_MS = 30;

const useEditorModule = create<{ readonly MonacoEditor?: typeof MonacoEditor }>(() => ({}));

async function loadEditor(): Promise<void> {
  const { MonacoEditor } = await import('./monaco-editor');
  useEditorModule.setState({ MonacoEditor });
}

interface Props {
  /** Whether Monaco loads by itself, or only when the reader starts to edit. */
  readonly loadsEditor: 'soon' | 'on-demand';
  /** Whether it fills a height that it is given, or is as tall as its code. */
  readonly fills: boolean;
  /** The other program of a comparison, against which this one's own lines are marked. */
  readonly comparedWith?: string;
}

export function CodeView({ loadsEditor, fills, comparedWith }: Props): ReactNode {
  const source = usePane((pane) => pane.source);
  const isReadOnly = useWorkspace((state) => state.isReadOnly);
  const label = usePaneName('Rust source');
  const layers = useAnnotations(comparedWith);
  const [isAskedFor, setAskedFor] = useState(false);
  const [isMounted, setMounted] = useState(false);
  const Editor = useEditor(loadsEditor === 'soon', isAskedFor);
  const isParked = usePane((pane) => pane.isParked);
  // A comparison opens on its longest change, and follows the step once the reader moves it.
  const change = isParked ? layers.changes?.toSorted((a, b) => linesOf(b) - linesOf(a))[0] : undefined;
  const focus = change ?? layers.step?.at(-1) ?? layers.run?.[0];
  return (
    <div className="code-view" data-fills={fills} data-editing={isMounted}>
      {!isMounted && (
        <Listing
          label={label}
          source={source}
          annotations={Object.values(layers).flatMap((layer) => layer ?? [])}
          focusLine={focus?.range.line}
        />
      )}
      {Editor && (
        <Editor
          label={label}
          layers={layers}
          focus={focus?.range}
          fills={fills}
          takesFocus={isAskedFor}
          onReady={() => setMounted(true)}
        />
      )}
      {loadsEditor === 'on-demand' && !isMounted && !isReadOnly && (
        <button type="button" className="button small edit" disabled={isAskedFor} onClick={() => setAskedFor(true)}>
          <Pencil size={13} aria-hidden />
          {isAskedFor ? 'Loading…' : 'Edit'}
        </button>
      )}
    </div>
  );
}

function linesOf({ range }: Annotation): number {
  return range.endLine - range.line + 1;
}

function useEditor(loadsSoon: boolean, isAskedFor: boolean): typeof MonacoEditor | undefined {
  const hasRun = usePane((pane) => pane.run !== undefined);
  const loaded = useEditorModule((module) => module.MonacoEditor);
  useEffect(() => {
    if (!loadsSoon && !isAskedFor) return;
    const timer = setTimeout(loadEditor, hasRun || isAskedFor ? PAINT_MS : LONGEST_WAIT_MS);
    return () => clearTimeout(timer);
  }, [loadsSoon, isAskedFor, hasRun]);
  return loadsSoon || isAskedFor ? loaded : undefined;
}
