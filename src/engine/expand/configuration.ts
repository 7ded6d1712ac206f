// Conditional compilation: `cfg` predicates for x86-64 Linux, and the attributes that use them.
import type { Span } from '../source/span';
import { argumentTrees, attributeFromTrees } from '../syntax/attributes';
import type { Configure } from '../syntax/cursor';
import { syntaxError } from '../syntax/errors';
import type { Attribute } from '../syntax/items';
import { compactText } from '../syntax/print-tokens';
import { splitAtCommas, type TokenTree } from '../syntax/tokens';

const TARGET_OPTIONS = `true unix panic="unwind" target_os="linux" target_family="unix" target_env="gnu" target_abi=""
  target_vendor="unknown" target_arch="x86_64" target_endian="little" target_pointer_width="64"
  target_feature="fxsr" target_feature="sse" target_feature="sse2" target_has_atomic="8" target_has_atomic="16"
  target_has_atomic="32" target_has_atomic="64" target_has_atomic="ptr"`.split(/\s+/);

export class Configuration {
  private readonly options = new Set(TARGET_OPTIONS);

  constructor(settings: { readonly debugAssertions: boolean; readonly test: boolean }) {
    if (settings.debugAssertions) this.options.add('debug_assertions').add('overflow_checks');
    if (settings.test) this.options.add('test');
  }

  readonly configure: Configure = (written) => {
    const attributes = written.flatMap((attribute) => this.expandConditional(attribute));
    return attributes.every((attribute) => this.allows(attribute)) ? attributes : undefined;
  };

  holds(predicate: readonly TokenTree[] | undefined, span: Span): boolean {
    if (!predicate?.length) throw syntaxError('`cfg` needs a condition, such as `test`', span);
    const [operator, group] = predicate;
    if (group?.kind !== 'group') return this.options.has(compactText(predicate));
    const operands = splitAtCommas(group.trees).map((operand) => this.holds(operand, span));
    if (operator.text === 'all') return !operands.includes(false);
    if (operator.text === 'any') return operands.includes(true);
    if (operator.text === 'not' && operands.length === 1) return !operands[0];
    throw syntaxError('a `cfg` condition combines others with `all(…)`, `any(…)` or `not(one)`', span, {
      code: 'E0537',
    });
  }

  private allows(attribute: Attribute): boolean {
    if (attribute.name === 'test' || attribute.name === 'bench') return this.options.has(attribute.name);
    return attribute.name !== 'cfg' || this.holds(argumentTrees(attribute)[0], attribute.span);
  }

  private expandConditional(attribute: Attribute): Attribute[] {
    if (attribute.name !== 'cfg_attr') return [attribute];
    const [predicate, ...attributes] = argumentTrees(attribute);
    if (!this.holds(predicate, attribute.span)) return [];
    return attributes.flatMap((trees) => this.expandConditional(attributeFromTrees(trees, attribute.span)));
  }
}
