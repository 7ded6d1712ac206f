// The macros that cannot be written with `macro_rules!`. Each expands to one expression.
import { UnsupportedError } from '../source/diagnostic';
import { outermostSpan, type Span } from '../source/span';
import type { Expression, Identifier, MacroCall } from '../syntax/ast';
import type { Cursor } from '../syntax/cursor';
import { syntaxError } from '../syntax/errors';
import { parseExpression, parseFieldNames } from '../syntax/parse-expressions';
import { parseType } from '../syntax/parse-types';
import { parseAll } from '../syntax/parser';
import { printTokens } from '../syntax/print-tokens';
import { splitAtCommas, withoutFragments } from '../syntax/tokens';
import { integerLiteral, literal, stringLiteral } from './build';
import type { Configuration } from './configuration';
import { expandFormatArguments } from './format-arguments';

/** What a built-in macro may ask about the place where it is called. */
export interface CallSite {
  readonly configuration: Configuration;
  readonly modulePath: () => string;
  /** Expands `value` for as long as it is a macro call. */
  readonly expandEagerly: (value: Expression) => Expression;
}

export interface BuiltinMacro {
  readonly kind: 'builtinMacro';
  readonly name: string;
  readonly expand: Expander;
}

type Expander = (call: MacroCall, site: CallSite) => Expression;

const EXPANDERS: Readonly<Record<string, Expander>> = {
  format_args: (call, site) => formatArguments(call, site, ''),
  format_args_nl: (call, site) => formatArguments(call, site, '\n'),
  concat: (call, site) => stringLiteral(concatenate(call, site), call.span),
  stringify: ({ input, span }) => stringLiteral(printTokens(input.trees), span),
  line: ({ span }) => integerLiteral(positionOf(span).line, 'u32', span),
  column: ({ span }) => integerLiteral(positionOf(span).column, 'u32', span),
  file: ({ span }) => stringLiteral(outermostSpan(span).file.name, span),
  module_path: ({ span }, site) => stringLiteral(site.modulePath(), span),
  cfg: ({ input, span }, { configuration }) =>
    literal({ kind: 'bool', value: configuration.holds(splitAtCommas(withoutFragments(input.trees))[0], span) }, span),
  compile_error: (call, site) => {
    throw syntaxError(concatenate(call, site), call.span);
  },
  addr_of: (call, site) => rawBorrow(call, site, false),
  addr_of_mut: (call, site) => rawBorrow(call, site, true),
  offset_of: (call, site) => parseInput(call, site, (cursor) => parseOffsetOf(cursor, call.span)),
  env: readsOutside,
  option_env: readsOutside,
  include: readsOutside,
  include_str: readsOutside,
  include_bytes: readsOutside,
};

export const BUILTIN_MACROS: ReadonlyMap<string, BuiltinMacro> = new Map(
  Object.entries(EXPANDERS).map(([name, expand]) => [name, { kind: 'builtinMacro', name, expand }]),
);

function parseInput<Node>({ input }: MacroCall, site: CallSite, parse: (cursor: Cursor) => Node): Node {
  return parseAll(input.trees, input.span, site.configuration.configure, parse);
}

function formatArguments(call: MacroCall, site: CallSite, ending: string): Expression {
  return parseInput(call, site, (cursor) => expandFormatArguments(cursor, call, ending, site.expandEagerly));
}

function positionOf(span: Span): { line: number; column: number } {
  const { file, start } = outermostSpan(span);
  return file.position(start);
}

function concatenate(call: MacroCall, site: CallSite): string {
  const values = parseInput(call, site, (cursor) => cursor.separated(parseExpression));
  return values.map((value) => literalText(site.expandEagerly(value))).join('');
}

function literalText(value: Expression): string {
  if (value.kind === 'unary' && value.operator === '-') return `-${literalText(value.operand)}`;
  const shown = value.kind === 'literal' ? value.literal : undefined;
  switch (shown?.kind) {
    case 'string':
    case 'integer':
    case 'bool':
      return String(shown.value);
    case 'float':
      return shown.text;
    case 'char':
      return String.fromCodePoint(shown.value);
    default:
      throw syntaxError('only literals can be joined at compile time', value.span, {
        help: '`format!` joins values at run time.',
      });
  }
}

function rawBorrow(call: MacroCall, site: CallSite, isMutable: boolean): Expression {
  return { kind: 'borrow', span: call.span, isRaw: true, isMutable, operand: parseInput(call, site, parseExpression) };
}

function parseOffsetOf(cursor: Cursor, span: Span): Expression {
  const type = parseType(cursor);
  cursor.expect(',');
  const fields: Identifier[] = [];
  do fields.push(...parseFieldNames(cursor));
  while (cursor.eat('.'));
  cursor.eat(',');
  return { kind: 'offsetOf', span, type, fields };
}

function readsOutside({ path, span }: MacroCall): never {
  throw new UnsupportedError(`\`${path.segments.at(-1)?.name}!\`, which reads from outside the program`, span);
}
