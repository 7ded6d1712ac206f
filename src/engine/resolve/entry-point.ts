// Gives a snippet without `fn main` one: around its statements, as for a doc example, or to run its tests.
import { freshMark, generatedSpan, libraryCall, unit } from '../expand/build';
import { quoteAt, stringToken } from '../expand/quote';
import type { Span } from '../source/span';
import type { Block, Path, Type } from '../syntax/ast';
import { findAttribute, hasAttribute } from '../syntax/attributes';
import type { Cursor } from '../syntax/cursor';
import type { FunctionItem } from '../syntax/items';
import { makeBlock, parseStatements } from '../syntax/parse-statements';
import { parseType } from '../syntax/parse-types';
import { parseAll } from '../syntax/parser';
import type { TokenTree } from '../syntax/tokens';
import { copySyntax } from '../syntax/traverse';
import { enterBody, resolveConstant, resolveStatements } from './bodies';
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
  const block = makeBlock(span, []);
  const syntax = mainItem(block);
  const main = new FunctionNode(syntax, root);
  const scope = enterBody(main.scope);
  const ending = okEnding(statements.at(-1));
  const errorType = ending && copySyntax(writtenErrorType(ending));
  const inMain = statements.map(({ statement, scope: { macros, macroDepth } }, index) => {
    // The value of any other last expression is dropped, so that `1 + 2` is a fragment too.
    const isDropped = statement.kind === 'expression' && index === statements.length - 1 && !ending;
    return {
      statement: isDropped ? { ...statement, hasSemicolon: true } : statement,
      scope: { ...scope, macros, macroDepth },
    };
  });
  resolveStatements(block, inMain, scope.body);
  if (ending || scope.body.usesTry) {
    const end = generatedSpan('main', { ...span, start: span.end });
    syntax.result = resultType(errorType, end);
    if (!ending) block.tail = resolveConstant(libraryCall('core::result::Result::Ok', [unit(end)], end), scope);
  }
  main.provideBody(block);
  root.crate.registry.addDefinition(main);
  return main;
}

function mainItem(body: Block): FunctionItem {
  const { span } = body;
  return {
    kind: 'function',
    span,
    attributes: [],
    visibility: { kind: 'private' },
    name: { name: 'main', span: { ...span, end: span.start }, mark: undefined },
    generics: { parameters: [], predicates: [] },
    isConst: false,
    isUnsafe: false,
    abi: undefined,
    hasSelf: false,
    parameters: [],
    result: undefined,
    parseBody: () => body,
  };
}

/** `Result<(), E>`, where `E` is `Box<dyn Error>` unless the snippet names another. */
function resultType(errorType: Type | undefined, span: Span): Type {
  const quote = quoteAt(span, freshMark());
  const result = parse(
    quote`::core::result::Result<(), ::alloc::boxed::Box<dyn ::core::error::Error>>`,
    span,
    parseType,
  );
  const values = result.kind === 'path' ? result.path.segments.at(-1)?.generics?.arguments : undefined;
  if (values && errorType) values[1] = { kind: 'type', type: errorType };
  return result;
}

function parse<Node>(trees: readonly TokenTree[], span: Span, production: (cursor: Cursor) => Node): Node {
  return parseAll(trees, span, (attributes) => attributes, production);
}

/** The path that is called, when the snippet ends in `Ok(…)` without a semicolon. */
function okEnding(last: ScopedStatement | undefined): Path | undefined {
  const value =
    last?.statement.kind === 'expression' && !last.statement.hasSemicolon ? last.statement.expression : undefined;
  const path = value?.kind === 'call' && value.callee.kind === 'path' ? value.callee.path : undefined;
  return path?.segments.at(-1)?.name === 'Ok' ? path : undefined;
}

/** The `E` of `Ok::<(), E>`. */
function writtenErrorType({ segments }: Path): Type | undefined {
  const error = segments.flatMap(({ generics }) => generics?.arguments ?? []).at(1);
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
