import { describe, expect, test } from 'vitest';
import { CompileError, LimitError } from '../source/diagnostic';
import { SourceFile } from '../source/span';
import { lex } from '../syntax/lexer';
import { makePath } from '../syntax/parse-types';
import { compactText, printTokens } from '../syntax/print-tokens';
import { Group, type TokenTree } from '../syntax/tokens';
import { ExpansionBudget } from './budget';
import { Configuration } from './configuration';
import { parseFormatString } from './format-string';
import { MacroRules } from './macro-rules';
import { expandRules } from './transcribe';

function group(text: string): Group {
  const file = new SourceFile('main.rs', text, true);
  return new Group('(', { file, start: 0, end: text.length, expansion: undefined }, lex(file));
}

function expand(rules: string, text: string): TokenTree[] {
  const input = group(text);
  const call = { kind: 'macro', span: input.span, path: makePath(input.span, []), input } as const;
  return expandRules(new MacroRules('m', 'main', () => group(rules)), call, new ExpansionBudget(true), false);
}

describe('macro_rules', () => {
  test.each([
    ['($($a:expr),* $(,)?) => { $([$a])* }', 'f(a, b), |x, y| x,', '[f(a,b)][|x,y|x]'],
    ['($($k:ident: $($v:literal)+);*) => { $($($k=$v,)+)* }', 'a: 1 -2; b: "c"', 'a=1,a=-2,b="c",'],
    ['(Box<$t:ty>) => { $t }', 'Box<Vec<u8>>', 'Vec<u8>'],
    ['($a:ident) => { one }; ($a:expr) => { two }', 'a + b', 'two'],
    ['($(#[$m:meta])* $v:vis struct $n:ident;) => { $($m)*|$v|$n }', '#[a(b)] struct S;', 'a(b)||S'],
    ['($p:pat => $s:stmt; $b:block) => { $b $s $p }', 'A | B => let a = 1; { c }', '{c}leta=1A|B'],
    ['($n:ident) => { macro_rules! $n { ($x:tt) => { $x } } }', 'inner', 'macro_rules!inner{($x:tt)=>{$x}}'],
  ])('%s', (rules, input, expected) => expect(compactText(expand(rules, input))).toBe(expected));

  test("the macro's own names are marked, and its arguments are not", () => {
    const marks = expand('($a:ident) => { x $a }', 'x').map((tree) => tree.kind !== 'group' && tree.mark !== undefined);
    expect(marks).toEqual([true, false]);
  });

  test.each([
    ['($a:expr) => {}', '1, 2'],
    ['($($a:tt)*) => { $a }', '1'],
    ['($($a:ident)* ; $($b:ident)*) => { $($a $b)* }', 'a b ; c'],
    ['($a) => {}', '1'],
  ])('%s rejects %s', (rules, input) => expect(() => expand(rules, input)).toThrow(CompileError));

  test('backtracking is bounded', () => {
    expect(() => expand(`(${'$($a:tt)* '.repeat(8)} end) => {}`, 'x '.repeat(60))).toThrow(LimitError);
  });
});

test.each([
  ['a+1<f::<Vec<u8>>(b,c,)', 'a + 1 < f::<Vec<u8>>(b, c)'],
  ['!v.is_empty()&&*p==-1', '!v.is_empty() && *p == -1'],
  ['v\n  .iter()\n  .all(|x| *x>0)', 'v.iter().all(|x| *x > 0)'],
])('an expression %j is printed tidily', (input, expected) => {
  expect(printTokens(expand('($e:expr) => { $e }', input))).toBe(expected);
});

describe('format strings', () => {
  const { span } = group('');

  test('every option is read', () => {
    const [, placeholder] = parseFormatString('{name:}^+#012.3x?}', span);
    expect(placeholder).toEqual({
      argument: 'name',
      constructorName: 'new_debug',
      fill: 0x7d,
      align: 2,
      flags: 1 | 4 | 8 | 16,
      width: { value: 12 },
      precision: { value: 3 },
    });
  });

  test('`.*` takes an argument before the value, and `0$` is a width', () => {
    const placeholders = parseFormatString('{{{:0$.*}}}', span).filter((part) => typeof part !== 'string');
    expect(placeholders).toMatchObject([{ argument: 1, flags: 0, width: { argument: 0 }, precision: { argument: 0 } }]);
  });

  test.each(['{', 'a}', '{a.b}', '{:d}'])('%s is rejected', (text) =>
    expect(() => parseFormatString(text, span)).toThrow(CompileError),
  );
});

test.each([
  ['all(unix, target_pointer_width = "64")', true],
  ['any(windows, test, feature = "a")', false],
  ['not(debug_assertions)', true],
])('cfg(%s) is %s in a release build', (predicate, expected) => {
  const { trees, span } = group(predicate);
  expect(new Configuration({ debugAssertions: false, test: false }).holds(trees, span)).toBe(expected);
});
