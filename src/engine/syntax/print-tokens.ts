// Turns token trees back into text, for `stringify!` and for attributes.
import { CLOSING_BRACKETS, type Group, isFragment, type TokenTree } from './tokens';

const KEYWORD_BEFORE_OPERAND = /^(?:as|const|dyn|else|for|if|impl|in|let|match|move|mut|return|while)$/;
const INFIX_OPERATOR = /^(?:[-+*/%^=!<>&|]?=|[-+*/%^<>]|&&|\|\||<<|=>|->)$/;

/** With no spaces at all. */
export function compactText(trees: readonly TokenTree[]): string {
  let text = '';
  for (const tree of trees) {
    if (tree.kind !== 'group') text += tree.text;
    else if (isFragment(tree)) text += compactText(tree.trees);
    else text += tree.text + compactText(tree.trees) + CLOSING_BRACKETS[tree.text];
  }
  return text;
}

/**
 * As `stringify!` prints: tokens that touch in the source still touch, and any other gap is one space.
 * What a macro took as an expression is tidied too, with a space around each operator and after each comma.
 */
export function printTokens(trees: readonly TokenTree[], isTidied = false): string {
  const spaced = isTidied ? infixOperators(trees) : new Set<TokenTree>();
  let text = '';
  trees.forEach((tree, index) => {
    const left = index > 0 ? trees[index - 1] : undefined;
    const isAfterSeparator = isTidied && (left?.text === ',' || left?.text === ';');
    if (left && (spaced.has(left) || spaced.has(tree) || isAfterSeparator || hasSpaceBetween(left, tree))) text += ' ';
    text += tree.kind === 'group' ? printGroup(tree, isTidied && left?.text !== '!') : tree.text;
  });
  return text;
}

function printGroup({ text, trees, span }: Group, isTidied: boolean): string {
  if (text[0] === '$') return printTokens(trees, text === '$expr');
  const commas = trees.filter((tree) => tree.text === ',').length;
  const hasSpareComma = isTidied && trees.at(-1)?.text === ',' && (commas > 1 || text !== '(');
  const inner = printTokens(hasSpareComma ? trees.slice(0, -1) : trees, isTidied);
  const isPadded = text === '{' && inner !== '' && (isTidied || /\s/.test(span.file.text[span.start + 1]));
  return isPadded ? `{ ${inner} }` : text + inner + CLOSING_BRACKETS[text];
}

/** The operators that follow an operand, outside generic arguments. */
function infixOperators(trees: readonly TokenTree[]): Set<TokenTree> {
  const operators = new Set<TokenTree>();
  let openAngles = 0;
  trees.forEach((tree, index) => {
    const left = index > 0 ? trees[index - 1] : undefined;
    const followsOperand =
      left !== undefined &&
      (left.kind !== 'punctuation' || left.text === '?') &&
      !KEYWORD_BEFORE_OPERAND.test(left.text);
    if (tree.text === '<' && (openAngles > 0 || !followsOperand || /^[A-Z][a-z]/.test(left.text))) openAngles++;
    else if (openAngles > 0) openAngles -= /^>+$/.test(tree.text) ? tree.text.length : 0;
    else if (followsOperand && INFIX_OPERATOR.test(tree.text)) operators.add(tree);
  });
  return operators;
}

function hasSpaceBetween(left: TokenTree, right: TokenTree): boolean {
  if (left.kind !== 'punctuation' && [',', ';', '.'].includes(right.text)) return false;
  if (left.text === '.' && right.kind !== 'punctuation') return false;
  if (left.kind === 'identifier' && right.text === '(' && !KEYWORD_BEFORE_OPERAND.test(left.text)) return false;
  const isWord = ({ kind }: TokenTree): boolean => kind !== 'punctuation' && kind !== 'group';
  return (isWord(left) && isWord(right)) || /\s/.test(left.span.file.text[left.span.end] ?? ' ');
}
