// What is marked in the code, whether the plain listing or Monaco shows it.
import { formatSize } from '../../common/sizes';
import type { EditorHints, Problem, RunSummary, SourceRange, Step } from '../../engine';
import { STEP_KINDS } from '../step-kinds';
import type { LineRange } from './ranges';

/** Beyond this, marking all of an expression would flood the editor, so only its first line is marked. */
const MOST_MARKED_LINES = 3;
const SMALLEST_FRAME_WORTH_A_HINT = 1024;
const LINE_END = 10_000;

export interface Annotation {
  readonly range: LineRange;
  /** How the text is marked, if it is. */
  readonly mark?: 'current' | 'fault' | 'related' | 'lit' | 'nightly' | 'changed';
  /** A label at the end of its first line. */
  readonly note?: { readonly text: string; readonly kind: 'size' | 'fault' | 'related' | 'nightly' };
}

function marked(range: SourceRange | undefined, mark: Annotation['mark'], note?: Annotation['note']): Annotation[] {
  if (!range || range.libraryFile !== undefined) return [];
  const isLong = range.endLine - range.line >= MOST_MARKED_LINES;
  return [{ range: isLong ? { ...range, endLine: range.line, endColumn: LINE_END } : range, mark, note }];
}

export function problemsOf({ outcome, ignoredProblems }: RunSummary): readonly Problem[] {
  return outcome.kind === 'compile-error' ? outcome.problems : ignoredProblems;
}

export function runAnnotations(summary: RunSummary): Annotation[] {
  const problems = problemsOf(summary).flatMap((problem) => [
    ...marked(problem.range, 'fault'),
    ...problem.related.flatMap(({ range, message }) =>
      marked(range, 'related', { text: message.replaceAll('`', ''), kind: 'related' }),
    ),
  ]);
  const nightly = summary.nightlyUses.flatMap(({ range }) =>
    marked(range, 'nightly', { text: 'nightly', kind: 'nightly' }),
  );
  const notes = outcomeAnnotations(summary).map(({ range, note }) => ({ range, note }));
  return withoutRepeatedNotes([...problems, ...nightly, ...notes]);
}

function outcomeAnnotations({ outcome }: RunSummary): Annotation[] {
  if (outcome.kind !== 'stack-overflow') return 'range' in outcome ? marked(outcome.range, 'fault') : [];
  const culprits = outcome.recursion ? [] : outcome.slots.filter((slot) => slot.size * 20 >= outcome.needed);
  if (culprits.length === 0) return marked(outcome.range, 'fault');
  return culprits.flatMap((slot) => {
    const onLine = culprits.filter((other) => other.range?.line === slot.range?.line);
    const text = formatSize(onLine.reduce((sum, other) => sum + other.size * other.count, 0));
    return marked(slot.range, 'fault', { text, kind: 'fault' });
  });
}

function withoutRepeatedNotes(annotations: readonly Annotation[]): Annotation[] {
  const seen = new Set<string>();
  return annotations.map((annotation) => {
    const key = `${annotation.range.line} ${annotation.note?.text}`;
    const isRepeat = seen.has(key);
    seen.add(key);
    return isRepeat ? { ...annotation, note: undefined } : annotation;
  });
}

export function hintAnnotations({ sizes }: EditorHints, isRelease: boolean): Annotation[] {
  const frameWord = isRelease ? 'frame ≈ ' : 'frame ';
  return sizes
    .filter((hint) => hint.of === 'type' || hint.size >= SMALLEST_FRAME_WORTH_A_HINT)
    .flatMap(({ range, of, size }) =>
      marked(range, undefined, { text: `${of === 'frame' ? frameWord : ''}${formatSize(size)}`, kind: 'size' }),
    );
}

/** What ended the run is marked on its last step only, where it does not fight with the step's own mark. */
export function stepAnnotations(
  summary: RunSummary,
  step: Step | undefined,
  lit: SourceRange | undefined,
): Annotation[] {
  const isLast = !step || step.index === summary.stepCount - 1;
  const ending = isLast ? outcomeAnnotations(summary).map(({ range, mark }) => ({ range, mark })) : [];
  const mark = step && STEP_KINDS[step.kind].tone === 'failure' ? 'fault' : 'current';
  return [...ending, ...marked(step?.range, mark), ...marked(lit, 'lit')];
}

/** The runs of lines that the other program does not have. */
export function changeAnnotations(source: string, other: string): Annotation[] {
  const common = new Set(['', ...other.split('\n').map((line) => line.trim())]);
  const runs: LineRange[] = [];
  source.split('\n').forEach((text, index) => {
    if (common.has(text.trim())) return;
    const line = runs.at(-1)?.endLine === index ? runs.pop()?.line : undefined;
    runs.push({ line: line ?? index + 1, column: 1, endLine: index + 1, endColumn: LINE_END });
  });
  return runs.map((range) => ({ range, mark: 'changed' }));
}
