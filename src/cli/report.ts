// A run's report for people.
import { exactSize, formatSize } from '../common/sizes';
import { type AllocatorCall, finish, type Problem, type Run, type SourceRange } from '../engine';
import { type Advice, asSentence, describeSlot, type Verdict, verdictOf } from '../explain';
import { inert, paint, paintProse, printLine, type Style } from './terminal';

const TONES: Readonly<Record<Verdict['tone'], Style>> = {
  success: 'green',
  failure: 'red',
  warning: 'yellow',
  neutral: 'bold',
};
const TAB = '    ';
const WIDE_CHARACTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

export function printReport(file: string, run: Run, advice: Advice): void {
  const summary = run.summary();
  const { outcome, stdout, stderr } = summary;
  const lines = run.source.split(/\r?\n/);
  process.stdout.write(inert(stdout));
  if (stdout !== '' && !stdout.endsWith('\n')) printLine();
  process.stderr.write(inert(stderr));
  if (stdout !== '' || stderr !== '') printLine();

  const verdict = finish(verdictOf(run));
  printLine(paint(verdict.headline, 'bold', TONES[verdict.tone]));
  if (outcome.kind === 'compile-error') {
    for (const problem of outcome.problems) printProblem(file, lines, problem);
    return;
  }
  printLine(paintProse(verdict.summary));
  if ('range' in outcome && outcome.range) printExcerpt(lines, outcome.range, '^', '');
  for (const detail of verdict.details) printLine(`  - ${paintProse(detail)}`);
  if (verdict.playgroundUrl) printLine(`Run it in the Rust Playground: ${verdict.playgroundUrl}`);
  if (outcome.kind !== 'stack-overflow' && summary.largestSlots.length > 0) {
    printLine(`\n${paint('Largest stack slots', 'bold')}`);
    for (const slot of summary.largestSlots.slice(0, 5)) {
      printLine(`${formatSize(slot.size).padStart(10)}  ${paintProse(describeSlot(slot))}`);
    }
  }
  printAdvice(advice);
}

function printAdvice({ rewrite, tips, roomySettings }: Advice): void {
  if (tips.length > 0 || roomySettings) printLine();
  for (const tip of tips) printLine(paintProse(tip));
  if (roomySettings) printLine(`It gets through with --stack ${exactSize(roomySettings.stack)}.`);
  if (!rewrite) return;
  printLine(`\n${paint('Rewrite:', 'bold')} ${paintProse(rewrite.title)}`);
  printLine(`${paintProse(rewrite.explanation)}\n`);
  printLine(inert(rewrite.source.trimEnd()));
}

function printProblem(file: string, lines: readonly string[], problem: Problem): void {
  const { range } = problem;
  printLine(
    `\n${paint(problem.code ? `error[${problem.code}]` : 'error', 'bold', 'red')}: ${paintProse(problem.message)}`,
  );
  printLine(paint(`  --> ${file}:${range.line}:${range.column}`, 'dim'));
  const marks = [{ range, message: '' }, ...problem.related].sort((a, b) => a.range.start - b.range.start);
  for (const mark of marks) printExcerpt(lines, mark.range, mark.range === range ? '^' : '-', mark.message);
  if (problem.help) printLine(`  help: ${paintProse(asSentence(problem.help))}`);
}

function printExcerpt(lines: readonly string[], range: SourceRange, marker: '^' | '-', label: string): void {
  const line = lines[range.line - 1] ?? '';
  const end = range.endLine === range.line ? range.endColumn - 1 : line.length;
  const indent = ' '.repeat(displayWidth(line.slice(0, range.column - 1)));
  const underline = marker.repeat(Math.max(1, displayWidth(line.slice(range.column - 1, end))));
  printLine(`${paint(`${String(range.line).padStart(5)} |`, 'dim')} ${inert(line.replaceAll('\t', TAB))}`);
  printLine(
    `${paint('      |', 'dim')} ${indent}${paint(`${underline} ${label}`.trimEnd(), marker === '^' ? 'red' : 'cyan')}`,
  );
}

function displayWidth(text: string): number {
  const characters = [...inert(text.replaceAll('\t', TAB)).replace(/\p{M}/gu, '')];
  return characters.length + characters.filter((character) => WIDE_CHARACTER.test(character)).length;
}

export function printAllocations(calls: readonly AllocatorCall[]): void {
  printLine(`\n${paint('Allocator calls', 'bold')}${calls.length === 0 ? ': none' : ''}`);
  for (const call of calls)
    printLine(`  ${call.op.padEnd(8)}${call.op === 'realloc' ? `${call.from} → ` : ''}${call.size} B`);
}
