// Connects an editor to its pane: text both ways, hovers, quick fixes, and running to a line.
import * as monaco from 'monaco-editor/editor';
import { formatSize } from '../../common/sizes';
import type { Pane } from '../../state/pane';
import type { PaneData } from '../../state/pane-model';
import { useWorkspace } from '../../state/workspace';
import { problemsOf } from './annotations';
import { monacoRange } from './monaco-marks';
import { LANGUAGE } from './monaco-setup';
import { applyEdits, innermostAt, narrowestEdit } from './ranges';

export type CodeEditor = monaco.editor.IStandaloneCodeEditor;
type Model = monaco.editor.ITextModel;

/** Returns the function that disconnects them. */
export function connectEditor(editor: CodeEditor, pane: Pane): () => void {
  const model = editor.getModel();
  if (!model) return () => {};
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  replaceText(model, pane.getState().source);
  const unsubscribe = pane.subscribe((now, before) => now.source !== before.source && replaceText(model, now.source));
  const disposables = [
    model.onDidChangeContent(() => pane.getState().edit(model.getValue())),
    monaco.languages.registerHoverProvider(LANGUAGE, {
      provideHover: (asked, position) => (asked === model ? hoverAt(pane.getState(), position) : undefined),
    }),
    monaco.languages.registerCodeActionProvider(LANGUAGE, {
      provideCodeActions: (asked, range) => ({
        actions: asked === model ? quickFixes(pane.getState(), model, range) : [],
        dispose() {},
      }),
    }),
    ...followPointer(editor, model, pane),
    ...addCommands(editor, pane),
  ];
  return () => {
    unsubscribe();
    for (const disposable of disposables) disposable.dispose();
  };
}

function editTo(model: Model, source: string): monaco.languages.TextEdit {
  const { start, end, text } = narrowestEdit(model.getValue(), source);
  return { range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), text };
}

/** A change from outside the editor, such as a fix, is one step to undo. */
function replaceText(model: Model, source: string): void {
  if (model.getValue() === source) return;
  model.pushStackElement();
  model.pushEditOperations(null, [editTo(model, source)], () => null);
  model.pushStackElement();
}

function hoverAt({ run, source, hints }: PaneData, position: monaco.Position): monaco.languages.Hover | undefined {
  if (run?.source !== source || !hints) return undefined;
  const hover = innermostAt(hints.hovers, { line: position.lineNumber, column: position.column });
  if (!hover) return undefined;
  const size = hover.size === undefined ? 'size known only at run time' : formatSize(hover.size);
  return {
    range: monacoRange(hover.range),
    contents: [{ value: `\`\`\`${LANGUAGE}\n${hover.typeName}  // ${size}\n\`\`\`` }],
  };
}

function quickFixes(
  { run, source, advice }: PaneData,
  model: Model,
  range: monaco.Range,
): monaco.languages.CodeAction[] {
  if (run?.source !== source) return [];
  const touches = (first: number, last: number): boolean =>
    first <= range.endLineNumber && range.startLineNumber <= last;
  const fixes = problemsOf(run.summary).flatMap(({ fix, range: { line, endLine } }) =>
    fix && touches(line, endLine) ? [{ title: fix.title, source: applyEdits(source, fix.edits) }] : [],
  );
  if (advice?.rewrite?.lines.some((line) => touches(line, line))) fixes.push(advice.rewrite);
  return fixes.map((fix) => ({
    title: fix.title.replaceAll('`', ''),
    kind: 'quickfix',
    isPreferred: true,
    edit: { edits: [{ resource: model.uri, versionId: model.getVersionId(), textEdit: editTo(model, fix.source) }] },
  }));
}

function followPointer(editor: CodeEditor, model: Model, pane: Pane): monaco.IDisposable[] {
  const { CONTENT_TEXT, GUTTER_LINE_NUMBERS } = monaco.editor.MouseTargetType;
  const { pointAtCode, goToLine } = pane.getState();
  return [
    editor.onMouseMove(({ target }) => {
      if (target.type !== CONTENT_TEXT) return pointAtCode(undefined);
      const { lineNumber: line, column } = target.position;
      pointAtCode({ line, column, word: model.getWordAtPosition(target.position)?.word });
    }),
    editor.onMouseLeave(() => pointAtCode(undefined)),
    editor.onMouseDown(({ target }) => target.type === GUTTER_LINE_NUMBERS && goToLine(target.position.lineNumber)),
  ];
}

function addCommands(editor: CodeEditor, pane: Pane): monaco.IDisposable[] {
  // A fix is applied from outside the editor, so undo must work from there too.
  const undoFromOutside = (event: KeyboardEvent): void => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    if (!isUndo || (event.target instanceof Element && event.target.closest('input, .code-view'))) return;
    if (pane === useWorkspace.getState().pane) void editor.getModel()?.undo();
  };
  addEventListener('keydown', undoFromOutside);
  return [
    { dispose: () => removeEventListener('keydown', undoFromOutside) },
    editor.addAction({
      id: 'boxlens.runToLine',
      label: 'Run to This Line',
      keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Enter],
      contextMenuGroupId: 'navigation',
      run: () => pane.getState().goToLine(editor.getPosition()?.lineNumber ?? 1),
    }),
    editor.addAction({
      id: 'boxlens.leave',
      label: 'Leave the Editor',
      keybindings: [monaco.KeyCode.Escape],
      keybindingContext:
        '!findWidgetVisible && !editorHasMultipleSelections && !codeActionMenuVisible && !markersNavigationVisible',
      run: () =>
        editor.getContainerDomNode().closest('.code-view')?.querySelector<HTMLElement>('.editor-exit')?.focus(),
    }),
  ];
}
