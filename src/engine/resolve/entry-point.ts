// Gives a snippet without `fn main` one: around its statements, as for a doc example, or to run its tests.
import { freshMark, generatedSpan } from '../expand/build';
import { quoteAt, stringToken } from '../expand/quote';
import type { Span } from '../source/span';
import type { Expression, Type } from '../syntax/ast';
import { findAttribute, hasAttribute } from '../syntax/attributes';
import type { Cursor } from '../syntax/cursor';
import type { FunctionItem } from '../syntax/items';
import { makeBlock, parseStatements } from '../syntax/parse-statements';
import { parseType } from '../syntax/parse-types';
import { parseAll } from '../syntax/parser';
import type { TokenTree } from '../syntax/tokens';
import { copySyntax } from '../syntax/traverse';
import { enterBody, resolveStatements } from './bodies';
import { collectBlock, type ScopedStatement } from './collect';
import { FunctionNode } from './definition-nodes';
import type { Definition, FunctionDefinition } from './definitions';
import { definitionPath } from './modules';
import type { Scope } from './scope';

/** Whether `fn main` is written at the top level. */
export function declaresMain(trees: readonly TokenTree[]): boolean {
  return trees.some((tree, index) => tree.text === 'fn' && trees[index + 1]?.text === 'main');
}

export function containsTests(trees: readonly TokenTree[]): boolean {
  return trees.some(
    (tree) =>
      tree.kind === 'group' &&
      (tree.text === '[' ? tree.trees.length === 1 && tree.trees[0].text === 'test' : containsTests(tree.trees)),
  );
}

/** A `main` whose body is the snippet's own statements. It returns a `Result` when they use `?` or end in `Ok(…)`. */
export function fragmentMain(statements: readonly ScopedStatement[], root: Scope): FunctionDefinition {
  const { span } = root.module;
  const end = generatedSpan('main', { ...span, start: span.end });
  const quote = quoteAt(end, freshMark());
  const block = makeBlock(span, []);
  const name = { name: 'main', span: { ...span, end: span.start }, mark: undefined };
  const syntax: FunctionItem = {
    kind: 'function',
    span,
    attributes: [],
    visibility: { kind: 'private' },
    name,
    generics: { parameters: [], predicates: [] },
    isConst: false,
    isUnsafe: false,
    abi: undefined,
    hasSelf: false,
    parameters: [],
    result: undefined,
    parseBody: () => block,
  };
  const main = new FunctionNode(syntax, root);
  const scope = enterBody(main.scope);
  const last = statements.at(-1)?.statement;
  const tail = last?.kind === 'expression' && !last.hasSemicolon ? last.expression : undefined;
  const endsInResult = tail !== undefined && isOkCall(tail);
  const writtenError = endsInResult ? copySyntax(writtenErrorType(tail)) : undefined;
  const inMain = statements.map(
    ({ statement, scope: { macros, macroDepth } }): ScopedStatement => ({
      statement:
        statement.kind === 'expression' && statement === last && !endsInResult
          ? { ...statement, hasSemicolon: true }
          : statement,
      scope: { ...scope, macros, macroDepth },
    }),
  );
  resolveStatements(block, inMain, scope.body);
  if (endsInResult || scope.body.usesTry) {
    const result = parse(
      quote`::core::result::Result<(), ::alloc::boxed::Box<dyn ::core::error::Error>>`,
      end,
      parseType,
    );
    const values = result.kind === 'path' ? result.path.segments.at(-1)?.generics?.arguments : undefined;
    if (values && writtenError) values[1] = { kind: 'type', type: writtenError };
    syntax.result = result;
    if (!endsInResult) {
      const ending = makeBlock(end, []);
      resolveStatements(
        ending,
        collectBlock(parse(quote`::core::result::Result::Ok(())`, end, parseStatements), scope),
        scope.body,
      );
      block.tail = ending.tail;
    }
  }
  main.provideBody(block);
  root.crate.registry.addDefinition(main);
  return main;
}

function parse<Node>(trees: readonly TokenTree[], span: Span, production: (cursor: Cursor) => Node): Node {
  return parseAll(trees, span, (attributes) => attributes, production);
}

function isOkCall(value: Expression): boolean {
  return value.kind === 'call' && value.callee.kind === 'path' && value.callee.path.segments.at(-1)?.name === 'Ok';
}

/** The `E` of `Ok::<(), E>(())`. */
function writtenErrorType(value: Expression): Type | undefined {
  if (value.kind !== 'call' || value.callee.kind !== 'path') return undefined;
  const error = value.callee.path.segments.flatMap(({ generics }) => generics?.arguments ?? []).at(1);
  return error?.kind === 'type' && error.type.kind !== 'infer' ? error.type : undefined;
}

/** The statements that hand each `#[test]` function to the library's harness, in order of name as `cargo test` does. */
export function testStatements(definitions: readonly Definition[], root: Scope): ScopedStatement[] {
  const tests = definitions
    .filter((definition) => definition.kind === 'function' && hasAttribute(definition.attributes, 'test'))
    .map((test) => ({ test, path: definitionPath(test).split('::').slice(1) }))
    .sort((a, b) => (a.path.join('::') < b.path.join('::') ? -1 : 1));
  if (tests.length === 0) return [];
  const mark = freshMark();
  const calls = tests.map(({ test, path }) => {
    const span = generatedSpan('test', findAttribute(test.attributes, 'test')?.span ?? test.span);
    const quote = quoteAt(span, mark);
    const name = stringToken(path.join('::'), span);
    if (hasAttribute(test.attributes, 'ignore')) return quote`harness.ignore(${name});`;
    const callee = quote`crate ${path.map((segment) => quote`::${`r#${segment}`}`)}`;
    const shouldPanic = findAttribute(test.attributes, 'should_panic');
    if (!shouldPanic) return quote`harness.run(${name}, ${callee});`;
    const written = shouldPanic.input.flatMap((tree) => (tree.kind === 'group' ? tree.trees : tree));
    return quote`harness.run_to_panic(${name}, ${callee}, ${written.find(({ kind }) => kind === 'string') ?? stringToken('', span)});`;
  });
  const { span } = root.module;
  const start = quoteAt(generatedSpan('test', { ...span, end: span.start }), mark);
  const trees = start`let mut harness = ::std::test_harness::Harness::new(${String(tests.length)}); ${calls} harness.finish();`;
  return collectBlock(parse(trees, span, parseStatements), root);
}
