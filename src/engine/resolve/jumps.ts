// Finds the loop or block that a `break` or a `continue` leaves.
import type { ExpressionOf, Identifier } from '../syntax/ast';
import type { JumpTarget } from './body-state';
import type { Reporter } from './reporter';

export function resolveJump(
  jump: ExpressionOf<'break' | 'continue'>,
  targets: readonly JumpTarget[],
  reporter: Reporter,
): void {
  const { kind, label, span } = jump;
  const index = label ? labelledIndex(label, targets) : targets.length - 1;
  const node = index < 0 ? undefined : targets[index].node;
  const fail = (code: string, message: string): void => reporter.error(code, message, span, 'later');
  if (label && !node) {
    reporter.error('E0426', `no loop or block around this is labelled \`${label.name}\``, label.span);
  } else if (!node) {
    fail('E0268', `\`${kind}\` can be used only inside a loop`);
  } else if (targets.slice(index).some((target) => target.node.kind === 'closure')) {
    fail(label ? 'E0767' : 'E0267', `\`${kind}\` cannot leave a closure`);
  } else if (node.kind === 'block' && !label) {
    fail('E0695', `inside a labelled block, \`${kind}\` needs a label`);
  } else if (node.kind === 'block' && kind === 'continue') {
    fail('E0696', '`continue` needs a loop, but this label is on a block');
  } else if (kind === 'break' && jump.value && (node.kind === 'for' || node.kind === 'while')) {
    fail('E0571', `\`break\` can give a value only to a \`loop\`, not to a \`${node.kind}\``);
  }
  jump.target = node;
}

/** Labels are hygienic: one that a macro wrote finds a label of the same expansion first. */
function labelledIndex({ name, mark: written }: Identifier, targets: readonly JumpTarget[]): number {
  for (let mark = written; ; mark = mark.parent) {
    const index = targets.findLastIndex(({ label }) => label?.name === name && label.mark === mark);
    if (index >= 0 || !mark) return index;
  }
}
