// Sets up a crate, whether the snippet or one of the library's.
import { ExpansionBudget } from '../expand/budget';
import type { Configuration } from '../expand/configuration';
import type { Span } from '../source/span';
import { resolveBody, resolveConstant } from './bodies';
import { ModuleNode } from './definition-nodes';
import { NameTable } from './name-table';
import { Reporter } from './reporter';
import type { CrateContext, Environment, Registry, Resolver, Scope, TextualMacros } from './scope';
import { resolveSignature } from './signatures';

export const USER_CRATE_NAME = 'main';

const RESOLVER: Resolver = { signature: resolveSignature, constant: resolveConstant, body: resolveBody };

export class CrateNode implements CrateContext {
  readonly isUser: boolean;
  readonly root: ModuleNode;
  readonly budget: ExpansionBudget;
  readonly reporter: Reporter;
  readonly resolver = RESOLVER;
  readonly globals = new NameTable();
  recursionLimit = 128;
  features: readonly string[] = [];

  /** `collect` runs when the root's names are first needed. */
  constructor(
    readonly name: string,
    span: Span,
    readonly configuration: Configuration,
    readonly environment: Environment,
    readonly registry: Registry,
    collect: (scope: Scope) => TextualMacros | undefined,
  ) {
    this.isUser = span.file.isUser;
    this.budget = new ExpansionBudget(this.isUser);
    this.reporter = new Reporter(this.isUser);
    this.root = new ModuleNode(name, span, [], undefined, this, undefined, collect);
  }
}
