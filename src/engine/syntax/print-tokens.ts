// Turns token trees back into text, for `stringify!` and for attributes.
import { CLOSING_BRACKETS, isFragment, type TokenTree } from './tokens';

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

/** As `stringify!` prints: tokens that touch in the source still touch, and any other gap is one space. */
export function printTokens(trees: readonly TokenTree[]): string {
  let text = '';
  trees.forEach((tree, index) => {
    if (index > 0 && hasSpaceBetween(trees[index - 1], tree)) text += ' ';
    text += printTree(tree);
  });
  return text;
}

function printTree(tree: TokenTree): string {
  if (tree.kind !== 'group') return tree.text;
  const inner = printTokens(tree.trees);
  if (isFragment(tree)) return inner;
  const isPadded = tree.text === '{' && inner !== '' && /\s/.test(tree.span.file.text[tree.span.start + 1]);
  return isPadded ? `{ ${inner} }` : tree.text + inner + CLOSING_BRACKETS[tree.text];
}

function hasSpaceBetween(left: TokenTree, right: TokenTree): boolean {
  if (left.kind !== 'punctuation' && [',', ';', '.'].includes(right.text)) return false;
  if (left.text === '.' && right.kind !== 'punctuation') return false;
  if (
    left.kind === 'identifier' &&
    right.text === '(' &&
    !/^(?:if|in|let|match|mut|return|while|as|for)$/.test(left.text)
  )
    return false;
  if (left.kind !== 'punctuation' && left.kind !== 'group' && right.kind !== 'punctuation' && right.kind !== 'group')
    return true;
  return /\s/.test(left.span.file.text[left.span.end] ?? ' ');
}
