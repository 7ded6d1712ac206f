// Reports items that parse, but may not stand where they do or with the attributes that they have.
import { UnsupportedError } from '../source/diagnostic';
import { findAttribute } from '../syntax/attributes';
import { closestName } from '../syntax/closest-name';
import type { Item } from '../syntax/items';
import type { Reporter } from './reporter';

export type ItemPlace = 'module' | 'externBlock' | 'trait' | 'traitImpl' | 'inherentImpl';

const TOOL_ATTRIBUTE = /^(?:rustfmt|clippy|diagnostic|rust_analyzer|miri|boxlens|core|std)::/;
/** Those that are worth recognizing when misspelt. Any other name without a path is let through. */
const COMMON_ATTRIBUTES = [
  'derive',
  'inline',
  'allow',
  'global_allocator',
  'should_panic',
  'macro_export',
  'track_caller',
];

export function checkItemRules(item: Item, place: ItemPlace, reporter: Reporter): void {
  checkAttributes(item, reporter);
  const fail = (code: string | undefined, message: string, span = item.span): void =>
    reporter.error(code, message, span, 'expansion');
  if ((place === 'trait' || place === 'traitImpl') && item.visibility.kind !== 'private') {
    fail('E0449', 'the items of a trait are as visible as the trait, and take no `pub`');
  }
  const mayBeBare = place === 'trait' || place === 'externBlock';
  switch (item.kind) {
    case 'function': {
      if (!item.parseBody && !mayBeBare) fail(undefined, `the function \`${item.name.name}\` needs a body`);
      const index = item.parameters.findIndex(
        ({ pattern }) => pattern.kind === 'binding' && pattern.name.name === 'self',
      );
      if (index > 0) fail(undefined, '`self` must be the first parameter', item.parameters[index].span);
      if (index === 0 && place === 'module')
        fail(undefined, 'only a function in an `impl` or a trait can take `self`', item.parameters[0].span);
      break;
    }
    case 'const':
    case 'static':
      if (!item.value && !mayBeBare) fail(undefined, `\`${item.name.name}\` needs a value`);
      break;
    case 'typeAlias':
      if (!item.type && !mayBeBare) fail(undefined, `\`${item.name.name}\` needs \`=\` and a type`);
      break;
    case 'enum':
      for (const part of item.variants.flatMap((variant) => [variant, ...variant.fields])) {
        if (part.visibility.kind !== 'private')
          fail('E0449', 'variants and their fields are as visible as their enum, and take no `pub`', part.span);
      }
      break;
    case 'impl':
      if (item.visibility.kind !== 'private') fail('E0449', 'an `impl` takes no `pub`: put it on the functions inside');
      break;
    default:
      break;
  }
}

function checkAttributes({ attributes, kind }: Item, reporter: Reporter): void {
  for (const { name, span } of attributes) {
    if (name.includes('::') && !TOOL_ATTRIBUTE.test(name))
      throw new UnsupportedError(`the attribute macro \`#[${name}]\``, span);
    const meant =
      COMMON_ATTRIBUTES.includes(name) || name === 'macro_use' ? undefined : closestName(name, COMMON_ATTRIBUTES);
    if (meant)
      reporter.report('expansion', {
        message: `there is no attribute called \`${name}\``,
        span,
        help: `Did you mean \`${meant}\`?`,
      });
  }
  const derive = findAttribute(attributes, 'derive');
  if (derive && kind !== 'struct' && kind !== 'enum' && kind !== 'union') {
    reporter.error('E0774', '`derive` can stand only on a struct, an enum or a union', derive.span, 'expansion');
  }
}
