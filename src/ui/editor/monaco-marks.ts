// Puts annotations and problems into Monaco's terms.
import * as monaco from 'monaco-editor/editor';
import type { Run } from '../../state/pane-model';
import { type Annotation, problemsOf } from './annotations';
import type { LineRange } from './ranges';

type Model = monaco.editor.ITextModel;

export function monacoRange(range: LineRange): monaco.IRange {
  return {
    startLineNumber: range.line,
    startColumn: range.column,
    endLineNumber: range.endLine,
    endColumn: range.endColumn,
  };
}

export function decorationsOf({ range, mark, note }: Annotation, model: Model): monaco.editor.IModelDeltaDecoration[] {
  const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  const decorations: monaco.editor.IModelDeltaDecoration[] = [];
  if (mark) {
    const lineNumberClassName = mark === 'current' ? 'current-line-number' : undefined;
    const options = { className: `mark-${mark}`, isWholeLine: mark === 'changed', lineNumberClassName, stickiness };
    decorations.push({ range: monacoRange(range), options });
  }
  if (note && range.line <= model.getLineCount()) {
    const end = model.getLineMaxColumn(range.line);
    const after = {
      content: note.text.replaceAll(' ', '\u00a0'),
      inlineClassName: `note note-${note.kind}`,
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops: monaco.editor.InjectedTextCursorStops.Left,
    };
    decorations.push({
      range: new monaco.Range(range.line, end, range.line, end),
      options: { after, showIfCollapsed: true },
    });
  }
  return decorations;
}

export function markersOf({ summary, verdict }: Run, model: Model): monaco.editor.IMarkerData[] {
  const { Error: error, Info: info, Warning: warning, Hint: hint } = monaco.MarkerSeverity;
  const markers = problemsOf(summary).flatMap(
    ({ code, message, help, range, related }): monaco.editor.IMarkerData[] => [
      {
        ...monacoRange(range),
        severity: error,
        code,
        message: help ? `${message}\n${help}` : message,
        relatedInformation: related.map((span) => ({
          ...monacoRange(span.range),
          resource: model.uri,
          message: span.message,
        })),
      },
      ...related.map((span) => ({ ...monacoRange(span.range), severity: info, message: span.message })),
    ],
  );
  for (const { range, feature } of summary.nightlyUses) {
    markers.push({
      ...monacoRange(range),
      severity: hint,
      message: `This needs nightly Rust, with #![feature(${feature})].`,
    });
  }
  const { outcome } = summary;
  if ('range' in outcome && outcome.range && outcome.range.libraryFile === undefined) {
    const severity = outcome.kind === 'unsupported' ? warning : hint;
    markers.push({ ...monacoRange(outcome.range), severity, message: `${verdict.headline}\n${verdict.summary}` });
  }
  return markers;
}
