// Monaco, kept in step with a pane: its text, its annotations and its markers.
import { Editor } from '@monaco-editor/react';
import * as monaco from 'monaco-editor/editor';
import { type ReactNode, useContext, useEffect, useMemo, useState } from 'react';
import { useTheme } from '../../state/theme';
import { useWorkspace } from '../../state/workspace';
import { useMediaQuery } from '../hooks';
import { PaneContext, useIsSecondPane, usePane } from '../pane-context';
import type { Annotation } from './annotations';
import { type CodeEditor, connectEditor } from './monaco-bindings';
import { decorationsOf, markersOf } from './monaco-marks';
import { editorTheme, LANGUAGE } from './monaco-setup';
import type { LineRange } from './ranges';
import type { AnnotationLayers } from './use-annotations';

const LINE_HEIGHT = 22;

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  padding: { top: 12, bottom: 12 },
  selectOnLineNumbers: false,
  minimap: { enabled: false },
  guides: { indentation: false },
  renderLineHighlight: 'none',
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 10 },
  wordWrap: 'on',
  wrappingIndent: 'indent',
  fixedOverflowWidgets: true,
  folding: false,
  renderFinalNewline: 'on',
  automaticLayout: true,
  dropIntoEditor: { enabled: false },
  editContext: false,
};

/** As in code.css, for the listing that the editor replaces. */
const MEASURES = {
  narrow: { fontSize: 12.5, lineHeight: 20, lineNumbersMinChars: 3, lineDecorationsWidth: 8 },
  usual: { fontSize: 14, lineHeight: LINE_HEIGHT, lineNumbersMinChars: 4, lineDecorationsWidth: 14 },
  roomy: { fontSize: 16, lineHeight: 25, lineNumbersMinChars: 4, lineDecorationsWidth: 14 },
};

interface Props {
  readonly label: string;
  readonly layers: AnnotationLayers;
  /** The lines to keep in view. */
  readonly focus: LineRange | undefined;
  readonly fills: boolean;
  readonly takesFocus: boolean;
  onReady(): void;
}

export function MonacoEditor({ label, layers, focus, fills, takesFocus, onReady }: Props): ReactNode {
  const pane = useContext(PaneContext);
  const theme = useTheme((state) => state.theme);
  const readOnly = useWorkspace((state) => state.isReadOnly);
  const measures = useMeasures();
  const isSecond = useIsSecondPane();
  const [editor, setEditor] = useState<CodeEditor>();
  const [contentHeight, setContentHeight] = useState(0);
  const options = useMemo(() => {
    const fontFamily = getComputedStyle(document.body).getPropertyValue('--mono');
    return {
      ...OPTIONS,
      ...measures,
      fontFamily,
      readOnly,
      ariaLabel: `${label}. Press Escape to leave the editor.`,
    };
  }, [readOnly, label, measures]);

  useEffect(() => editor && connectEditor(editor, pane), [editor, pane]);
  useDecorations(editor, layers.hints);
  useDecorations(editor, layers.run);
  useDecorations(editor, layers.changes);
  useDecorations(editor, layers.step);
  useMarkers(editor);
  useEffect(() => {
    if (editor && takesFocus) editor.focus();
  }, [editor, takesFocus]);
  useLinesInView(editor, focus?.line, focus?.endLine);

  const mount = (mounted: CodeEditor): void => {
    mounted.onDidContentSizeChange(() => setContentHeight(mounted.getContentHeight()));
    mounted
      .getModel()
      ?.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } });
    setContentHeight(mounted.getContentHeight());
    setEditor(mounted);
    onReady();
    void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
  };
  return (
    <div className="monaco-host" style={fills ? undefined : { height: contentHeight }}>
      <Editor
        language={LANGUAGE}
        // The main model outlives its editor, so that undo reaches back across a comparison.
        path={isSecond ? 'second.rs' : 'main.rs'}
        keepCurrentModel={!isSecond}
        defaultValue={pane.getState().source}
        theme={editorTheme(theme)}
        options={options}
        loading={null}
        onMount={mount}
      />
      <span className="editor-exit" tabIndex={-1} />
    </div>
  );
}

function useMeasures(): typeof MEASURES.usual {
  const isNarrow = useMediaQuery('(max-width: 480px), (900px <= width < 1200px)');
  const isRoomy = useMediaQuery('(min-width: 1800px)');
  if (isNarrow) return MEASURES.narrow;
  return isRoomy ? MEASURES.roomy : MEASURES.usual;
}

function useLinesInView(editor: CodeEditor | undefined, first: number | undefined, last: number | undefined): void {
  useEffect(() => {
    if (!editor || first === undefined || last === undefined) return;
    const reveal = (): void => {
      const top = editor.getScrollTop();
      const isInView =
        editor.getTopForLineNumber(first) >= top &&
        editor.getBottomForLineNumber(last) + LINE_HEIGHT <= top + editor.getLayoutInfo().height;
      // The text must not move from under someone who is typing.
      if (!isInView && !editor.hasTextFocus()) editor.setScrollTop(editor.getTopForLineNumber(Math.max(1, first - 1)));
    };
    reveal();
    const listener = editor.onDidLayoutChange(reveal);
    return () => listener.dispose();
  }, [editor, first, last]);
}

/** While a layer is unknown its old decorations stay, and Monaco moves them along with the edits. */
function useDecorations(editor: CodeEditor | undefined, layer: readonly Annotation[] | undefined): void {
  const collection = useMemo(() => editor?.createDecorationsCollection(), [editor]);
  useEffect(() => {
    const model = editor?.getModel();
    if (model && layer) collection?.set(layer.flatMap((annotation) => decorationsOf(annotation, model)));
  }, [editor, collection, layer]);
}

function useMarkers(editor: CodeEditor | undefined): void {
  const run = usePane((pane) => (pane.run?.source === pane.source ? pane.run : undefined));
  useEffect(() => {
    const model = editor?.getModel();
    if (model && run) monaco.editor.setModelMarkers(model, 'boxlens', markersOf(run, model));
  }, [editor, run]);
}
