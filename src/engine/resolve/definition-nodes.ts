// The objects behind definitions. Each resolves its part of the syntax when that is first read.
import type { Span } from '../source/span';
import type { Expression } from '../syntax/ast';
import type {
  Attribute,
  ConstantItem,
  EnumItem,
  Field,
  FieldShape,
  FunctionItem,
  ImplItem,
  Item,
  StructItem,
  TraitItem,
  TypeAliasItem,
  Variant,
} from '../syntax/items';
import type {
  ConstantDefinition,
  Crate,
  Definition,
  EnumDefinition,
  FieldDefinition,
  FunctionDefinition,
  ImplDefinition,
  MemberDefinition,
  ModuleDefinition,
  StructDefinition,
  TraitDefinition,
  TypeAliasDefinition,
  VariantDefinition,
} from './definitions';
import type { ItemPlace } from './item-rules';
import { visibilityRoot } from './modules';
import { NameTable } from './name-table';
import { type CrateContext, type Scope, type TextualMacros, withGenerics, withRib } from './scope';

let nextId = 0;

export class ModuleNode implements ModuleDefinition {
  readonly kind = 'module';
  readonly id = nextId++;
  readonly isUser: boolean;
  readonly parent: Definition | undefined;
  readonly scope: Scope;
  private readonly names = new NameTable();
  private macrosAtEnd: TextualMacros | undefined;

  constructor(
    readonly name: string,
    readonly span: Span,
    readonly attributes: readonly Attribute[],
    readonly visibleIn: ModuleDefinition | undefined,
    readonly crate: CrateContext,
    outer: Scope | undefined,
    /** Collects the module's items, and returns the macros that are defined at its end. */
    private collect: ((scope: Scope) => TextualMacros | undefined) | undefined,
  ) {
    this.isUser = crate.isUser;
    this.parent = outer?.owner;
    const rib = { kind: 'items', table: this.names, parent: undefined } as const;
    this.scope = {
      crate,
      module: this,
      owner: this,
      rib,
      macros: outer?.macros,
      macroDepth: outer?.macroDepth ?? 0,
      body: undefined,
    };
  }

  get table(): NameTable {
    this.load();
    return this.names;
  }

  /** Collects the items if that has not been done, and returns the macros that `#[macro_use]` lets out. */
  load(): TextualMacros | undefined {
    const { collect } = this;
    this.collect = undefined;
    if (collect) this.macrosAtEnd = collect(this.scope);
    return this.macrosAtEnd;
  }
}

type Syntax = FunctionItem | StructItem | EnumItem | Variant | TraitItem | ImplItem | TypeAliasItem | ConstantItem;

abstract class ItemNode<Own extends Syntax> {
  readonly kind: Own['kind'];
  readonly id = nextId++;
  readonly name: string;
  readonly span: Span;
  readonly crate: Crate;
  readonly isUser: boolean;
  readonly parent: Definition;
  readonly attributes: readonly Attribute[];
  readonly visibleIn: ModuleDefinition | undefined;
  private innerScope: Scope | undefined;
  private isResolved = false;

  constructor(
    protected readonly syntax: Own,
    private readonly outer: Scope,
    isPublic = false,
  ) {
    this.kind = syntax.kind;
    this.name = syntax.kind === 'impl' ? '' : syntax.name.name;
    this.span = syntax.span;
    this.crate = outer.crate;
    this.isUser = outer.crate.isUser;
    this.parent = outer.owner;
    this.attributes = syntax.attributes;
    this.visibleIn = isPublic ? undefined : visibilityRoot(syntax.visibility, outer);
  }

  get scope(): Scope {
    if (this.innerScope) return this.innerScope;
    const { outer, syntax } = this;
    const isInBody = outer.owner.kind !== 'module' && !this.isMember;
    const around = isInBody ? withRib(outer, { kind: 'boundary', parent: outer.rib }) : outer;
    const parameters = 'generics' in syntax ? syntax.generics.parameters : [];
    // Every concrete subclass is one kind of definition.
    this.innerScope = withGenerics(around, parameters, this as unknown as Definition);
    return this.innerScope;
  }

  get item(): Own {
    if (this.isResolved) return this.syntax;
    // A member's signature can name the generic parameters of its parent, which must be resolved too.
    if (this.isMember && 'item' in this.parent) void this.parent.item;
    this.isResolved = true;
    this.outer.crate.resolver.signature(this.syntax, this.scope);
    return this.syntax;
  }

  private get isMember(): boolean {
    const { kind } = this.parent;
    return (kind === 'impl' || kind === 'trait' || kind === 'enum') && this.outer.rib === this.parent.scope.rib;
  }
}

abstract class BodyNode<Own extends FunctionItem | ConstantItem> extends ItemNode<Own> {
  private resolvedBody: Expression | undefined;

  get hasBody(): boolean {
    const { syntax } = this;
    return (syntax.kind === 'function' ? syntax.parseBody : syntax.value) !== undefined;
  }

  get body(): Expression {
    this.resolvedBody ??= this.scope.crate.resolver.body(this.item, this.scope);
    return this.resolvedBody;
  }

  /** For a function that the compiler writes, whose body is resolved before its signature is known. */
  provideBody(body: Expression): void {
    this.resolvedBody = body;
  }
}

export class FunctionNode extends BodyNode<FunctionItem> implements FunctionDefinition {}

export class ConstantNode extends BodyNode<ConstantItem> implements ConstantDefinition {}

export class TypeAliasNode extends ItemNode<TypeAliasItem> implements TypeAliasDefinition {}

abstract class FieldsNode<Own extends StructItem | Variant> extends ItemNode<Own> {
  private resolvedFields: readonly FieldDefinition[] | undefined;

  get shape(): FieldShape {
    return this.syntax.shape;
  }

  get fields(): readonly FieldDefinition[] {
    this.resolvedFields ??= this.item.fields.map((syntax: Field, index) => ({
      name: syntax.name.name,
      index,
      type: syntax.type,
      span: syntax.span,
      visibleIn: this.kind === 'variant' ? undefined : visibilityRoot(syntax.visibility, this.scope),
      syntax,
    }));
    return this.resolvedFields;
  }
}

export class StructNode extends FieldsNode<StructItem> implements StructDefinition {}

class VariantNode extends FieldsNode<Variant> implements VariantDefinition {
  declare readonly parent: EnumDefinition;

  constructor(
    syntax: Variant,
    parent: EnumDefinition,
    readonly index: number,
  ) {
    super(syntax, parent.scope, true);
  }
}

export class EnumNode extends ItemNode<EnumItem> implements EnumDefinition {
  private variantNodes: readonly VariantDefinition[] | undefined;

  get variants(): readonly VariantDefinition[] {
    this.variantNodes ??= this.syntax.variants.map((variant, index) => new VariantNode(variant, this, index));
    return this.variantNodes;
  }
}

type CollectMembers = (items: readonly Item[], scope: Scope, place: ItemPlace) => MemberDefinition[];

abstract class ContainerNode<Own extends TraitItem | ImplItem> extends ItemNode<Own> {
  private memberNodes: readonly MemberDefinition[] | undefined;

  constructor(
    syntax: Own,
    outer: Scope,
    private readonly collect: CollectMembers,
  ) {
    super(syntax, outer);
  }

  get members(): readonly MemberDefinition[] {
    if (this.memberNodes) return this.memberNodes;
    const { syntax, scope } = this;
    const implPlace = syntax.kind === 'impl' && syntax.trait ? 'traitImpl' : 'inherentImpl';
    const place = syntax.kind === 'trait' ? 'trait' : implPlace;
    this.memberNodes = this.collect(scope.crate.reporter.attempt(syntax.parseMembers) ?? [], scope, place);
    return this.memberNodes;
  }
}

export class TraitNode extends ContainerNode<TraitItem> implements TraitDefinition {}

export class ImplNode extends ContainerNode<ImplItem> implements ImplDefinition {
  get trait(): TraitDefinition | undefined {
    const target = this.item.trait?.resolution?.target;
    return target?.kind === 'definition' && target.definition.kind === 'trait' ? target.definition : undefined;
  }
}
