// Finds which lint attribute governs a place in the source. It reads tokens, since the parser keeps none on statements.
import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile, Span } from '../../source/span';
import { lex } from '../../syntax/lexer';
import type { TokenTree } from '../../syntax/tokens';
import { VARIANT_NAME_CODE } from './lint';

/** One lint named in one attribute, with the stretch of source that the attribute covers. */
interface Level {
  readonly lint: string;
  readonly isDenied: boolean;
  readonly start: number;
  readonly end: number;
}

const IS_DENIED = new Map([
  ['allow', false],
  ['expect', false],
  ['warn', false],
  ['deny', true],
  ['forbid', true],
]);

export function withoutLoweredLints(errors: Diagnostic[], file: SourceFile): Diagnostic[] {
  if (errors.length === 0) return errors;
  const levels = levelsIn(lex(file), 0, file.text.length);
  return errors.filter(({ code, span }) => {
    const name = code === VARIANT_NAME_CODE ? 'bindings_with_variant_name' : code;
    const named = levels.filter(({ lint }) => lint === name);
    return named.findLast((level) => covers(level, span))?.isDenied ?? true;
  });
}

/** Code from a macro is covered both where it is written and where the macro is called. */
function covers(level: Level, span: Span): boolean {
  const isInside = span.file.isUser && level.start <= span.start && span.start < level.end;
  return isInside || (span.expansion !== undefined && covers(level, span.expansion.callSite));
}

/** Outer attributes come before the ones nested in them. */
function levelsIn(trees: readonly TokenTree[], start: number, end: number): Level[] {
  return trees.flatMap((tree, index) => {
    if (tree.kind !== 'group') return [];
    const isInner = trees[index - 1]?.text === '!' && trees[index - 2]?.text === '#';
    if (isInner) return levelsSetBy(tree.trees, start, end);
    if (trees[index - 1]?.text !== '#') return levelsIn(tree.trees, tree.span.start, tree.span.end);
    return levelsSetBy(tree.trees, tree.span.start, endOfTarget(trees, index + 1) ?? end);
  });
}

/** Looks inside groups too, for the sake of `cfg_attr`. */
function levelsSetBy(attribute: readonly TokenTree[], start: number, end: number): Level[] {
  return attribute.flatMap((tree, index) => {
    if (tree.kind !== 'group') return [];
    const isDenied = IS_DENIED.get(attribute[index - 1]?.text);
    if (isDenied === undefined) return levelsSetBy(tree.trees, start, end);
    return tree.trees.map(({ text }) => ({ lint: text, isDenied, start, end }));
  });
}

/** An item ends with its braces. Anything else is taken to reach the next semicolon. */
function endOfTarget(trees: readonly TokenTree[], from: number): number | undefined {
  let isItem = false;
  for (let index = from; index < trees.length; index++) {
    const { text, span } = trees[index];
    if (text === ';' || (isItem && text === '{')) return span.end;
    isItem ||=
      /^(impl|mod|trait|enum|struct)$/.test(text) || (text === 'fn' && trees[index + 1]?.kind === 'identifier');
  }
  return undefined;
}
