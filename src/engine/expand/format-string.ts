// Reads a format string into text and placeholders.
import type { Span } from '../source/span';
import { syntaxError } from '../syntax/errors';

/** An argument, by position or by name. */
export type ArgumentKey = number | string;
export type Count = { readonly value: number } | { readonly argument: ArgumentKey } | undefined;

export interface Placeholder {
  readonly argument: ArgumentKey;
  /** The constructor of `fmt::rt::Argument` for the formatting trait. */
  readonly constructorName: string;
  readonly fill: number;
  /** As in `fmt::rt::Placeholder`. */
  readonly align: number;
  readonly flags: number;
  readonly width: Count;
  readonly precision: Count;
}

const NAME = String.raw`[\p{XID_Start}_]\p{XID_Continue}*`;
const COUNT = String.raw`\d+\$?|${NAME}\$`;
const PLACEHOLDER = new RegExp(
  String.raw`\{(?<argument>\d+|${NAME})?\s*(?::(?:(?<fill>.)?(?<align>[<^>]))?(?<sign>[+-])?(?<alternate>#)?(?<zero>0(?!\$))?` +
    String.raw`(?<width>${COUNT})?(?:\.(?<precision>\*|${COUNT}))?(?<type>[xX]?\?|${NAME})?)?\s*\}`,
  'suy',
);
const CONSTRUCTORS: ReadonlyMap<string, string> = new Map([
  ['', 'new_display'],
  ['?', 'new_debug'],
  ['x?', 'new_debug'],
  ['X?', 'new_debug'],
  ['x', 'new_lower_hex'],
  ['X', 'new_upper_hex'],
  ['o', 'new_octal'],
  ['b', 'new_binary'],
  ['e', 'new_lower_exp'],
  ['E', 'new_upper_exp'],
  ['p', 'new_pointer'],
]);
const SPACE = 0x20;

export function parseFormatString(text: string, span: Span): (string | Placeholder)[] {
  const parts: (string | Placeholder)[] = [];
  let nextPosition = 0;
  const takePosition = (): number => nextPosition++;
  const braces = /\{\{|\}\}|[{}]/g;
  let done = 0;
  for (let match = braces.exec(text); match; match = braces.exec(text)) {
    parts.push(text.slice(done, match.index));
    if (match[0].length === 2) {
      parts.push(match[0][0]);
    } else {
      PLACEHOLDER.lastIndex = match.index;
      const groups = PLACEHOLDER.exec(text)?.groups;
      if (!groups) throw malformedError(text.slice(match.index), span);
      parts.push(placeholderOf(groups, takePosition, span));
      braces.lastIndex = PLACEHOLDER.lastIndex;
    }
    done = braces.lastIndex;
  }
  parts.push(text.slice(done));
  return parts;
}

export function hasOptions({ fill, align, flags, width, precision }: Placeholder): boolean {
  return fill !== SPACE || align !== 0 || flags !== 0 || width !== undefined || precision !== undefined;
}

function placeholderOf(groups: Partial<Record<string, string>>, takePosition: () => number, span: Span): Placeholder {
  const { argument, fill, align, sign, alternate, zero, width, precision: writtenPrecision, type = '' } = groups;
  const constructorName = CONSTRUCTORS.get(type);
  if (!constructorName) {
    throw syntaxError(`\`${type}\` is not a format that Rust knows`, span, {
      help: 'Use `{}`, or `{:?}` for debugging.',
    });
  }
  // `.*` takes its argument before the value does.
  const precision = writtenPrecision === '*' ? { argument: takePosition() } : countOf(writtenPrecision, span);
  const switches = [sign === '+', sign === '-', alternate, zero, type === 'x?', type === 'X?'];
  return {
    argument: argument === undefined ? takePosition() : keyOf(argument),
    constructorName,
    fill: fill?.codePointAt(0) ?? SPACE,
    align: align ? '<^>'.indexOf(align) + 1 : 0,
    flags: switches.reduce((flags, isSet, bit) => (isSet ? flags | (1 << bit) : flags), 0),
    width: countOf(width, span),
    precision,
  };
}

function countOf(text: string | undefined, span: Span): Count {
  if (text === undefined) return undefined;
  if (text.endsWith('$')) return { argument: keyOf(text.slice(0, -1)) };
  if (Number(text) > 0xffff) throw syntaxError('a width or precision can be at most 65535', span);
  return { value: Number(text) };
}

function keyOf(text: string): ArgumentKey {
  return /^\d/.test(text) ? Number(text) : text;
}

function malformedError(rest: string, span: Span): Error {
  const written = /^\{[^{}\n]*\}/.exec(rest)?.[0];
  if (!written) {
    return syntaxError(`the format string has an unmatched \`${rest[0]}\``, span, {
      help: `Write \`${rest[0].repeat(2)}\` to print it.`,
    });
  }
  return syntaxError(`\`${written}\` is not a valid placeholder`, span, {
    help: 'Only a plain name can stand between the braces. Pass any other expression as an argument: `"{}", value.field`.',
  });
}
