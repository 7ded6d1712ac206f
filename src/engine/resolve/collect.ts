// Turns the items of a module or a block into definitions, expanding the macros among them.
import { deriveImpls } from '../expand/derive';
import { MacroRules } from '../expand/macro-rules';
import type { Identifier, MacroCall, Statement, StatementOf } from '../syntax/ast';
import { hasAttribute } from '../syntax/attributes';
import type { EnumItem, ImplItem, Item, MacroRulesItem, ModuleItem, StructItem, UseItem } from '../syntax/items';
import { parseItems } from '../syntax/parse-items';
import { parseStatements } from '../syntax/parse-statements';
import {
  ConstantNode,
  EnumNode,
  FunctionNode,
  ImplNode,
  ModuleNode,
  StructNode,
  TraitNode,
  TypeAliasNode,
} from './definition-nodes';
import type { Definition, MemberDefinition, ModuleDefinition } from './definitions';
import { checkItemRules, type ItemPlace } from './item-rules';
import { expandCall, findMacro, insideExpansion } from './macro-calls';
import { isWithin, visibilityRoot } from './modules';
import { NameTable } from './name-table';
import { type Entity, type Namespace, type Scope, type TextualMacros, withRib } from './scope';

/** A statement that is left when a block's macros are expanded and its items taken out. */
export interface ScopedStatement {
  readonly statement: StatementOf<'let' | 'expression'>;
  readonly scope: Scope;
}

/** Statements in order. A nested list is the place kept for a macro call that was put off. */
type Output = (Output | (Pick<ScopedStatement, 'statement'> & Pick<Scope, 'macros' | 'macroDepth'>))[];

/** Collects a module's items into the table of `scope`, and returns the macros that are defined at its end. */
export function collectModule(items: readonly Item[], scope: Scope): TextualMacros | undefined {
  const collector = new Collector(scope, true);
  collector.addItems(items, scope.macroDepth);
  return collector.finish();
}

/** With `isTopLevel`, the statements are a whole snippet, and their items go into the table of `scope`. */
export function collectBlock(statements: readonly Statement[], scope: Scope, isTopLevel = false): ScopedStatement[] {
  const collector = new Collector(scope, isTopLevel);
  collector.addStatements(statements, scope.macroDepth);
  collector.finish();
  return collector.scopedStatements();
}

class Collector {
  private readonly statements: Output = [];
  private output = this.statements;
  private table: NameTable | undefined;
  private macros: TextualMacros | undefined;

  private readonly postponed: (() => void)[] = [];

  constructor(
    private scope: Scope,
    ownsTable: boolean,
  ) {
    this.macros = scope.macros;
    if (ownsTable && scope.rib.kind === 'items') this.table = scope.rib.table;
  }

  /** Only now is it known whether the block has a table, which is in scope for all of its statements. */
  scopedStatements(output = this.statements): ScopedStatement[] {
    return output.flatMap((entry) =>
      Array.isArray(entry)
        ? this.scopedStatements(entry)
        : { statement: entry.statement, scope: this.scopeWith(entry.macros, entry.macroDepth) },
    );
  }

  private scopeWith(macros: TextualMacros | undefined, macroDepth: number): Scope {
    const { scope } = this;
    return macros === scope.macros && macroDepth === scope.macroDepth ? scope : { ...scope, macros, macroDepth };
  }

  finish(): TextualMacros | undefined {
    const { macros } = this;
    for (const expand of this.postponed) expand();
    return macros;
  }

  addItems(items: readonly Item[], macroDepth: number, place: ItemPlace = 'module'): void {
    for (const item of items) this.addItem(item, macroDepth, place);
  }

  addStatements(statements: readonly Statement[], macroDepth: number): void {
    for (const statement of statements) {
      if (statement.kind === 'item') this.addItem(statement.item, macroDepth);
      else if (statement.kind === 'macro')
        this.whenMacroIsKnown(statement.call, macroDepth, (scope) => this.expandStatement(statement, scope));
      else this.output.push({ statement, macros: this.macros, macroDepth });
    }
  }

  /** Runs `expand` now, or if a later item may yet import or export the macro, at the end but in its own place. */
  private whenMacroIsKnown(call: MacroCall, macroDepth: number, expand: (scope: Scope) => void): void {
    const { macros } = this;
    const scope = this.scopeWith(macros, macroDepth);
    if (findMacro(call.path, scope)) {
      expand(scope);
      return;
    }
    const place: Output = [];
    this.output.push(place);
    this.postponed.push(() => {
      this.output = place;
      this.macros = macros;
      expand(this.scopeWith(macros, macroDepth));
    });
  }

  private expandStatement({ call, span, hasSemicolon }: StatementOf<'macro'>, scope: Scope): void {
    const expanded = expandCall(call, scope, parseStatements, (expression): Statement[] => [
      { kind: 'expression', span, expression, hasSemicolon },
    ]);
    if (!expanded) {
      scope.crate.reporter.hasLostNames = true;
      return;
    }
    const last = expanded.at(-1);
    if (last?.kind === 'expression' || last?.kind === 'macro') {
      const lastSpan = expanded.length === 1 ? span : last.span;
      expanded[expanded.length - 1] = { ...last, span: lastSpan, hasSemicolon: last.hasSemicolon || hasSemicolon };
    }
    this.addStatements(expanded, insideExpansion(call, scope).macroDepth);
  }

  /** A block gets a table, and a rib for it, with its first item. */
  private ownTable(): NameTable {
    if (this.table) return this.table;
    this.table = new NameTable();
    this.scope = withRib(this.scope, { kind: 'items', table: this.table, parent: this.scope.rib });
    this.scope.crate.registry.addBlock(this.table, this.scope.owner);
    return this.table;
  }

  private addItem(item: Item, macroDepth: number, place: ItemPlace = 'module'): void {
    this.ownTable();
    const scope = this.scopeWith(this.macros, macroDepth);
    if (scope.crate.isUser) checkItemRules(item, place, scope.crate.reporter);
    switch (item.kind) {
      case 'function':
        this.define('value', item.name, new FunctionNode(item, scope));
        break;
      case 'const':
      case 'static':
        this.define('value', item.name, new ConstantNode(item, scope));
        break;
      case 'typeAlias':
        this.define('type', item.name, new TypeAliasNode(item, scope));
        break;
      case 'trait':
        this.define('type', item.name, new TraitNode(item, scope, collectMembers));
        break;
      case 'struct':
      case 'union':
      case 'enum':
        this.addAdt(item, scope);
        break;
      case 'impl':
        addImpl(item, scope);
        break;
      case 'module':
        this.addModule(item, scope);
        break;
      case 'use':
        this.addImports(item, scope);
        break;
      case 'externBlock':
        this.addItems(item.members, macroDepth, 'externBlock');
        break;
      case 'macroRules':
        this.addMacroRules(item, scope);
        break;
      case 'macro':
        this.whenMacroIsKnown(item.call, macroDepth, (inner) => this.expandItems(item.call, inner));
        break;
    }
  }

  private define(namespace: Namespace, name: Identifier, definition: Definition): void {
    this.scope.crate.registry.addDefinition(definition);
    this.declare(namespace, name, definition, definition.visibleIn);
  }

  private declare(
    namespace: Namespace,
    { name, span }: Identifier,
    entity: Entity,
    visibleIn: ModuleDefinition | undefined,
  ): void {
    const earlier = this.ownTable().declare(namespace, name, { entity, visibleIn, span });
    if (!earlier) return;
    const related = [{ span: earlier.span, message: 'first defined here' }];
    this.scope.crate.reporter.report('expansion', {
      code: 'E0428',
      message: `\`${name}\` is defined twice`,
      span,
      related,
    });
  }

  private addAdt(item: StructItem | EnumItem, scope: Scope): void {
    const definition = item.kind === 'enum' ? new EnumNode(item, scope) : new StructNode(item, scope);
    this.define('type', item.name, definition);
    if (item.kind === 'struct' && item.shape !== 'named') {
      // A constructor is as private as the most private field.
      let { visibleIn } = definition;
      for (const field of item.fields) {
        const fieldRoot = visibilityRoot(field.visibility, scope);
        if (fieldRoot && isWithin(fieldRoot, visibleIn)) visibleIn = fieldRoot;
      }
      this.declare('value', item.name, definition, visibleIn);
    }
    if (!hasAttribute(item.attributes, 'derive')) return;
    for (const impl of scope.crate.reporter.attempt(() => deriveImpls(item)) ?? []) addImpl(impl, scope);
  }

  private addModule(item: ModuleItem, outer: Scope): void {
    const { crate } = outer;
    const { name, span, attributes, parseMembers } = item;

    const module = new ModuleNode(
      name.name,
      span,
      attributes,
      visibilityRoot(item.visibility, outer),
      crate,
      outer,
      (scope) =>
        parseMembers
          ? collectModule(crate.reporter.attempt(parseMembers) ?? [], scope)
          : crate.environment.openModule(scope),
    );
    this.define('type', name, module);
    if (hasAttribute(attributes, 'macro_use')) this.macros = module.load();
    else if (crate.isUser) module.load();
  }

  private addImports(item: UseItem, scope: Scope): void {
    const { globals, root } = scope.crate;
    const visibleIn = visibilityRoot(item.visibility, scope);
    for (const syntax of item.imports) {
      this.ownTable().addImport(syntax, scope, visibleIn);
      if (!item.isExternCrate || scope.module !== root) continue;
      globals.addImport(syntax, scope, undefined);
      if (hasAttribute(item.attributes, 'macro_use'))
        globals.addImport({ ...syntax, name: undefined }, scope, undefined);
    }
  }

  private addMacroRules({ name, rules, attributes }: MacroRulesItem, scope: Scope): void {
    const { crate } = scope;
    const macro = new MacroRules(name.name, crate.name, () => rules);
    this.macros = { macro, parent: this.macros };
    if (!crate.isUser) return;
    crate.reporter.attempt(() => macro.rules());
    if (!hasAttribute(attributes, 'macro_export')) return;
    crate.root.table.declare('macro', name.name, { entity: macro, visibleIn: undefined, span: name.span });
  }

  private expandItems(call: MacroCall, scope: Scope): void {
    const items = expandCall(call, scope, parseItems);
    if (items) this.addItems(items, insideExpansion(call, scope).macroDepth);
    else scope.crate.reporter.hasLostNames = true;
  }
}

function addImpl(item: ImplItem, scope: Scope): void {
  scope.crate.registry.addImpl(new ImplNode(item, scope, collectMembers), item);
}

function collectMembers(items: readonly Item[], scope: Scope, place: ItemPlace): MemberDefinition[] {
  const isPublic = place !== 'inherentImpl';
  return items.flatMap((item) => {
    if (scope.crate.isUser) checkItemRules(item, place, scope.crate.reporter);
    switch (item.kind) {
      case 'function':
        return new FunctionNode(item, scope, isPublic);
      case 'const':
        return new ConstantNode(item, scope, isPublic);
      case 'typeAlias':
        return new TypeAliasNode(item, scope, isPublic);
      case 'macro':
        return collectMembers(expandCall(item.call, scope, parseItems) ?? [], insideExpansion(item.call, scope), place);
      default:
        scope.crate.reporter.error(
          undefined,
          'a trait or an `impl` holds only functions, constants and types',
          item.span,
          'expansion',
        );
        return [];
    }
  });
}
