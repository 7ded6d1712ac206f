// Expands `format_args!` to calls into `core::fmt`.
import type { Span } from '../source/span';
import type { Expression, Identifier, MacroCall, MatchArm } from '../syntax/ast';
import type { Cursor } from '../syntax/cursor';
import { syntaxError } from '../syntax/errors';
import { parseExpression } from '../syntax/parse-expressions';
import { nameExpression } from '../syntax/parse-operands';
import { bindingPattern } from '../syntax/parse-patterns';
import { type Token, withoutFragments } from '../syntax/tokens';
import {
  borrow,
  freshMark,
  generatedSpan,
  integerLiteral,
  libraryCall,
  libraryPath,
  libraryValue,
  literal,
  stringLiteral,
} from './build';
import { type ArgumentKey, type Count, hasOptions, type Placeholder, parseFormatString } from './format-string';

interface Argument {
  readonly name: string | undefined;
  readonly value: Expression;
  isUsed: boolean;
  /** The `fmt::rt::Argument` constructors that are applied to it. */
  readonly constructors: string[];
}

/** `expandEagerly` expands a macro call, such as `concat!`, that stands for the format string. */
export function expandFormatArguments(
  cursor: Cursor,
  call: MacroCall,
  ending: string,
  expandEagerly: (value: Expression) => Expression,
): Expression {
  const span = generatedSpan('format_args', call.span);
  if (cursor.atEnd()) throw syntaxError('this macro needs a format string', call.span);
  const [first] = withoutFragments(cursor.trees.slice(0, 1));
  const template = expandEagerly(parseExpression(cursor));
  if (template.kind !== 'literal' || template.literal.kind !== 'string') {
    throw syntaxError('the first argument must be a format string literal', template.span, {
      fix: { title: 'Add `"{}"`', edits: [{ span: { ...template.span, end: template.span.start }, text: '"{}", ' }] },
    });
  }
  if (!cursor.atEnd()) cursor.expect(',');
  const table = new ArgumentTable(
    cursor.separated(parseArgument),
    first.kind === 'string' ? first : undefined,
    template.span,
  );
  const pieces = [''];
  const placeholders: Placeholder[] = [];
  for (const part of parseFormatString(template.literal.value + ending, template.span)) {
    const text = typeof part === 'string' ? part : table.use(part);
    if (text !== undefined) {
      pieces[pieces.length - 1] += text;
    } else if (typeof part !== 'string') {
      placeholders.push(part);
      pieces.push('');
    }
  }
  table.checkAllUsed();
  return buildArguments(pieces, placeholders, table, span);
}

function parseArgument(cursor: Cursor): Argument {
  const name = cursor.atKind('identifier') && cursor.peekIs('=') ? cursor.token().text.replace('r#', '') : undefined;
  if (name) cursor.expect('=');
  return { name, value: parseExpression(cursor), isUsed: false, constructors: [] };
}

/** The written arguments, followed by the variables that the string captures. */
class ArgumentTable {
  private readonly writtenCount: number;

  constructor(
    readonly entries: Argument[],
    /** Absent when a macro made the format string, which then cannot capture. */
    private readonly token: Token | undefined,
    private readonly span: Span,
  ) {
    this.writtenCount = entries.length;
  }

  /** Records a placeholder. Like rustc, returns the text instead when it just shows a string or an integer literal. */
  use(placeholder: Placeholder): string | undefined {
    const { value, constructors } = this.find(placeholder.argument);
    if (value.kind === 'literal' && placeholder.constructorName === 'new_display' && !hasOptions(placeholder)) {
      const shown = value.literal;
      if (shown.kind === 'string' || (shown.kind === 'integer' && shown.value < 2n ** 31n)) return String(shown.value);
    }
    addOnce(constructors, placeholder.constructorName);
    for (const count of [placeholder.precision, placeholder.width]) {
      if (count && 'argument' in count) addOnce(this.find(count.argument).constructors, 'from_usize');
    }
    return undefined;
  }

  checkAllUsed(): void {
    const unused = this.entries.find((entry) => !entry.isUsed);
    if (unused) throw syntaxError('the format string has no `{}` for this argument', unused.value.span);
  }

  /** The index in the array that `buildValues` makes. */
  position(key: ArgumentKey, constructorName: string): number {
    const target = this.find(key);
    const earlier = this.entries.slice(0, this.entries.indexOf(target));
    return earlier.reduce(
      (sum, entry) => sum + entry.constructors.length,
      target.constructors.indexOf(constructorName),
    );
  }

  private find(key: ArgumentKey): Argument {
    if (typeof key === 'number' && key >= this.writtenCount) {
      const given = this.writtenCount === 1 ? '1 is' : `${this.writtenCount} are`;
      throw syntaxError(
        `the format string needs ${key + 1} argument${key > 0 ? 's' : ''}, but ${given} given`,
        this.span,
      );
    }
    const entry =
      typeof key === 'number'
        ? this.entries[key]
        : (this.entries.find(({ name }) => name === key) ?? this.capture(key));
    entry.isUsed = true;
    return entry;
  }

  private capture(name: string): Argument {
    if (!this.token) throw syntaxError(`there is no argument named \`${name}\``, this.span);
    const { text, span, mark } = this.token;
    const offset = text.search(new RegExp(`(?<=\\{)${name}[:}]|${name}\\$`));
    const start = span.start + offset;
    const identifier = { name, span: offset < 0 ? span : { ...span, start, end: start + name.length }, mark };
    const entry = { name, value: nameExpression(identifier), isUsed: true, constructors: [] };
    this.entries.push(entry);
    return entry;
  }
}

function addOnce(names: string[], name: string): void {
  if (!names.includes(name)) names.push(name);
}

function buildArguments(pieces: string[], placeholders: Placeholder[], table: ArgumentTable, span: Span): Expression {
  const slice = (elements: Expression[]): Expression => borrow({ kind: 'array', span, elements }, span);
  if (pieces.length > 1 && pieces.at(-1) === '') pieces.pop();
  const texts = slice(pieces.map((piece) => stringLiteral(piece, span)));
  if (placeholders.length === 0) return libraryCall('core::fmt::Arguments::new_const', [texts], span);
  const values = borrow(
    buildValues(
      table.entries.filter((entry) => entry.constructors.length > 0),
      span,
    ),
    span,
  );
  const isPlain = placeholders.every(
    (each, index) => !hasOptions(each) && table.position(each.argument, each.constructorName) === index,
  );
  if (isPlain) return libraryCall('core::fmt::Arguments::new_v1', [texts, values], span);
  const specifications = slice(placeholders.map((placeholder) => buildPlaceholder(placeholder, table, span)));
  return libraryCall('core::fmt::Arguments::new_v1_formatted', [texts, values, specifications], span);
}

/** The array of `fmt::rt::Argument`s. Each written argument is evaluated once, in order, however often it is shown. */
function buildValues(entries: readonly Argument[], span: Span): Expression {
  const spans = entries.map(({ value }) => generatedSpan('format_args', value.span));
  const borrowed = entries.map(({ value }, index) => borrow(value, spans[index]));
  const arrayOf = (reference: (index: number) => Expression): Expression => ({
    kind: 'array',
    span,
    elements: entries.flatMap(({ constructors }, index) =>
      constructors.map((name) => libraryCall(`core::fmt::rt::Argument::${name}`, [reference(index)], spans[index])),
    ),
  });
  if (entries.every(({ constructors }) => constructors.length === 1)) return arrayOf((index) => borrowed[index]);
  const names = spans.map((each): Identifier => ({ name: 'argument', span: each, mark: freshMark() }));
  const arm: MatchArm = {
    span,
    pattern: { kind: 'tuple', span, elements: names.map((name) => bindingPattern(name)) },
    guard: undefined,
    body: arrayOf((index) => nameExpression(names[index])),
  };
  return { kind: 'match', span, scrutinee: { kind: 'tuple', span, elements: borrowed }, arms: [arm] };
}

function buildPlaceholder(placeholder: Placeholder, table: ArgumentTable, span: Span): Expression {
  const count = (value: Count): Expression => {
    if (!value) return libraryValue('core::fmt::rt::Count::Implied', span);
    const [variant, number] =
      'value' in value ? ['Is', value.value] : ['Param', table.position(value.argument, 'from_usize')];
    return libraryCall(`core::fmt::rt::Count::${variant}`, [integerLiteral(number, 'usize', span)], span);
  };
  const values = {
    position: integerLiteral(table.position(placeholder.argument, placeholder.constructorName), 'usize', span),
    fill: literal({ kind: 'char', value: placeholder.fill }, span),
    align: integerLiteral(placeholder.align, 'u8', span),
    flags: integerLiteral(placeholder.flags, 'u8', span),
    width: count(placeholder.width),
    precision: count(placeholder.precision),
  };
  const fields = Object.entries(values).map(([name, value]) => ({ name: { name, span, mark: undefined }, value }));
  return {
    kind: 'struct',
    span,
    path: libraryPath('core::fmt::rt::Placeholder', span),
    fields,
    base: undefined,
    hasRest: false,
  };
}
