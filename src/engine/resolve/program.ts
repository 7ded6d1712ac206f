// Takes the snippet from its text to a crate in which every name is resolved.
import { Configuration } from '../expand/configuration';
import { CompileError } from '../source/diagnostic';
import type { SourceFile } from '../source/span';
import type { Statement } from '../syntax/ast';
import { attributeArguments, findAttribute, hasAttribute, parseInnerAttributes } from '../syntax/attributes';
import type { Attribute } from '../syntax/items';
import { stringValue } from '../syntax/literals';
import { parseItems } from '../syntax/parse-items';
import { parseStatements } from '../syntax/parse-statements';
import { cursorOver } from '../syntax/parser';
import { explainForeignText, lexSnippet, type Snippet } from '../syntax/snippet';
import { collectBlock, collectModule, type ScopedStatement } from './collect';
import { CrateNode, USER_CRATE_NAME } from './crate';
import type { ConstantDefinition, Definition, FunctionDefinition, UserCrate } from './definitions';
import { containsTests, declaresMain, fragmentMain, testStatements } from './entry-point';
import { LIBRARY } from './library';
import { lookupInTable } from './lookup';
import { UserRegistry } from './user-registry';

/** However high `#![recursion_limit]` is set, the JavaScript stack must hold that many expansions. */
const MAX_RECURSION_LIMIT = 512;

export interface ResolveOptions {
  readonly debugAssertions: boolean;
}

interface ParsedSnippet extends Snippet {
  readonly configuration: Configuration;
  readonly attributes: readonly Attribute[];
  readonly statements: readonly Statement[];
  readonly hasMain: boolean;
}

/** Throws a CompileError for a syntax error, an UnsupportedError or a LimitError. Other errors are in `diagnostics`. */
export function resolveProgram(file: SourceFile, options: ResolveOptions): UserCrate {
  const { span, configuration, attributes, statements, hasMain } = parseSnippet(file, options);
  const registry = new UserRegistry();
  let looseStatements: ScopedStatement[] = [];
  const crate = new CrateNode(USER_CRATE_NAME, span, configuration, LIBRARY, registry, (scope) => {
    if (hasMain)
      return collectModule(
        statements.flatMap((statement) => (statement.kind === 'item' ? statement.item : [])),
        scope,
      );
    looseStatements = collectBlock(statements, scope, true);
    return undefined;
  });
  const requestedLimit = Number(stringValue(findAttribute(attributes, 'recursion_limit')?.input[1]));
  if (requestedLimit > 0) crate.recursionLimit = Math.min(requestedLimit, MAX_RECURSION_LIMIT);
  crate.features = attributeArguments(attributes, 'feature');
  registry.addDefinition(crate.root);
  crate.root.load();
  registry.checkImports();
  const main = findMain(crate, looseStatements, registry.definitions);
  registry.resolveAll();
  const { definitions, impls } = registry;
  const globalAllocator = definitions.find(isGlobalAllocator);
  return Object.assign(crate, { diagnostics: crate.reporter.diagnostics(), definitions, impls, main, globalAllocator });
}

function parseSnippet(file: SourceFile, { debugAssertions }: ResolveOptions): ParsedSnippet {
  try {
    const { trees, span } = lexSnippet(file);
    const hasMain = declaresMain(trees);
    const configuration = new Configuration({ debugAssertions, test: !hasMain && containsTests(trees) });
    const cursor = cursorOver(trees, span, configuration.configure);
    const attributes = parseInnerAttributes(cursor);
    const statements = hasMain
      ? parseItems(cursor).map((item): Statement => ({ kind: 'item', span: item.span, item }))
      : parseStatements(cursor);
    return { trees, span, configuration, attributes, statements, hasMain };
  } catch (error) {
    throw error instanceof CompileError ? explainForeignText(error, file) : error;
  }
}

function findMain(
  { root }: CrateNode,
  statements: readonly ScopedStatement[],
  definitions: readonly Definition[],
): FunctionDefinition {
  const declared = lookupInTable(root.table, 'main', 'value')?.entity;
  if (declared?.kind === 'function' && statements.length === 0) return declared;
  return fragmentMain([...statements, ...testStatements(definitions, root.scope)], root.scope);
}

function isGlobalAllocator(definition: Definition): definition is ConstantDefinition {
  return definition.kind === 'static' && hasAttribute(definition.attributes, 'global_allocator');
}
