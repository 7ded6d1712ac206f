// The syntax tree of paths, types, patterns and expressions. Items are in `items.ts`.
//
// Parentheses leave no node. Name resolution edits the tree in place: it replaces every `macro` node with
// its expansion, drops what `#[cfg]` turns off, and fills in the fields that say so.
import type { Span } from '../source/span';
import type { Attribute, GenericParameter, Item } from './items';
import type { Group, Mark } from './tokens';

export interface Identifier {
  /** Without `r#`. A lifetime or a label keeps its quote: `'a`. A tuple field is its number: `0`. */
  readonly name: string;
  readonly span: Span;
  readonly mark: Mark | undefined;
}

export interface MacroCall {
  readonly kind: 'macro';
  span: Span;
  readonly path: Path;
  readonly input: Group;
}

/**
 * `a::b::<T>::c`. In `<T as Trait>::item` the segments are those of `Trait::item`; in `<T>::item`, of `item`.
 * `resolutionOf(path)` says what it names.
 */
export interface Path {
  readonly span: Span;
  /** The `T` of `<T>::item` and `<T as Trait>::item`. */
  selfType: Type | undefined;
  /** How many segments spell `Trait` in `<T as Trait>::item`; otherwise 0. */
  readonly traitLength: number;
  /** Starts with `::`. */
  readonly isGlobal: boolean;
  readonly segments: readonly PathSegment[];
}

export interface PathSegment extends Identifier {
  readonly generics: GenericArguments | undefined;
}

/** `Fn(A, B) -> C` is held as `Fn<(A, B), Output = C>`, with `Output = ()` when there is no arrow. */
export interface GenericArguments {
  readonly span: Span;
  readonly lifetimes: readonly Identifier[];
  /** Types and constants, in order. A bare name of a constant becomes `const` in name resolution; `_` stays a type. */
  readonly arguments: GenericArgument[];
  readonly constraints: readonly AssociatedConstraint[];
  readonly isParenthesized: boolean;
}

export type GenericArgument = { readonly kind: 'type'; type: Type } | { readonly kind: 'const'; value: Expression };

/** `Item = T` has a `type`; `Item: Bound` has `bounds`. */
export interface AssociatedConstraint {
  readonly name: PathSegment;
  type: Type | undefined;
  readonly bounds: readonly Bound[];
}

export interface TraitBound {
  readonly kind: 'trait';
  readonly span: Span;
  readonly path: Path;
  /** `?Sized`. */
  readonly isMaybe: boolean;
  /** `for<'a>`. */
  readonly binder: readonly GenericParameter[];
}

export type Bound =
  | TraitBound
  | { readonly kind: 'lifetime'; readonly span: Span; readonly lifetime: Identifier }
  | { readonly kind: 'use'; readonly span: Span; readonly captures: readonly Identifier[] };

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; span: Span } & Fields;

export type Type =
  | Node<'path', { readonly path: Path }>
  | Node<'reference', { readonly lifetime: Identifier | undefined; readonly isMutable: boolean; target: Type }>
  | Node<'pointer', { readonly isMutable: boolean; target: Type }>
  | Node<'tuple', { readonly elements: Type[] }>
  | Node<'array', { element: Type; length: Expression }>
  | Node<'slice', { element: Type }>
  | Node<'function', FunctionPointerFields>
  | Node<'dyn', { readonly bounds: readonly Bound[] }>
  | Node<'impl', { readonly bounds: readonly Bound[] }>
  | Node<'never'>
  | Node<'infer'>
  | MacroCall;

interface FunctionPointerFields {
  readonly binder: readonly GenericParameter[];
  readonly isUnsafe: boolean;
  readonly abi: string | undefined;
  readonly parameters: Type[];
  result: Type | undefined;
}

export type Literal =
  /** `suffix` is empty or an integer type. `1f32` is a float. */
  | { readonly kind: 'integer'; readonly value: bigint; readonly suffix: string }
  /** `text` has no underscores or suffix, and `Number` can read it. */
  | { readonly kind: 'float'; readonly text: string; readonly suffix: string }
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'char'; readonly value: number }
  | { readonly kind: 'byte'; readonly value: number }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'byteString'; readonly bytes: Uint8Array }
  /** `bytes` ends with the NUL. */
  | { readonly kind: 'cString'; readonly bytes: Uint8Array };

/** A variable, known by reference. The alternatives of an or-pattern share one. */
export interface Local {
  readonly name: string;
  readonly span: Span;
  /** `mut x`. */
  readonly isMutable: boolean;
}

export type Pattern =
  | Node<'wildcard'>
  /** `..` inside a tuple, tuple struct or slice. `rest @ ..` is a binding with this as its subpattern. */
  | Node<'rest'>
  /** After name resolution, always a variable: a bare `None` or `MAX` has become a `path`. */
  | Node<'binding', BindingFields>
  /** `value` is a literal, or `-` and a literal. */
  | Node<'literal', { value: Expression }>
  /** The ends are as in `literal`, or paths. */
  | Node<'range', { start: Expression | undefined; end: Expression | undefined; readonly isInclusive: boolean }>
  | Node<'path', { readonly path: Path }>
  | Node<'tupleStruct', { readonly path: Path; readonly elements: Pattern[] }>
  | Node<'struct', { readonly path: Path; readonly fields: readonly FieldPattern[]; readonly hasRest: boolean }>
  | Node<'tuple', { readonly elements: Pattern[] }>
  | Node<'slice', { readonly elements: Pattern[] }>
  | Node<'reference', { readonly isMutable: boolean; target: Pattern }>
  | Node<'or', { readonly alternatives: Pattern[] }>
  | MacroCall;

interface BindingFields {
  readonly name: Identifier;
  local: Local;
  readonly byReference: 'shared' | 'mutable' | undefined;
  subpattern: Pattern | undefined;
}

export interface FieldPattern {
  readonly name: Identifier;
  pattern: Pattern;
}

export type UnaryOperator = '-' | '!' | '*';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '&&' | '||';

export type Expression =
  | Node<'literal', { readonly literal: Literal }>
  | Node<'path', { readonly path: Path }>
  | Node<'unary', { readonly operator: UnaryOperator; operand: Expression }>
  /** `&x`, `&mut x`; with `isRaw`, `&raw const x`, `&raw mut x` and `addr_of!`. */
  | Node<'borrow', { readonly isRaw: boolean; readonly isMutable: boolean; operand: Expression }>
  | Node<'binary', Operands & { readonly operator: BinaryOperator; readonly operatorSpan: Span }>
  /** Name resolution turns `(a, b) = c` and `_ = c` into a block with a `let`, so `left` is a place. */
  | Node<'assign', Operands>
  | Node<'compoundAssign', Operands & { readonly operator: ArithmeticOperator; readonly operatorSpan: Span }>
  | Node<'cast', { operand: Expression; type: Type }>
  | Node<'call', { callee: Expression; readonly arguments: Expression[] }>
  | Node<'methodCall', { receiver: Expression; readonly method: PathSegment; readonly arguments: Expression[] }>
  | Node<'field', { base: Expression; readonly name: Identifier }>
  | Node<'index', { base: Expression; index: Expression }>
  | Node<'range', { start: Expression | undefined; end: Expression | undefined; readonly isInclusive: boolean }>
  | Node<'tuple', { readonly elements: Expression[] }>
  | Node<'array', { readonly elements: Expression[] }>
  | Node<'repeat', { element: Expression; length: Expression }>
  | Node<'struct', StructFields>
  | Block
  /** `const { … }`. */
  | Node<'constBlock', { readonly block: Block }>
  /** `otherwise` is a block or another `if`. */
  | Node<'if', { condition: Expression; readonly consequence: Block; otherwise: Expression | undefined }>
  /** Only in a condition or a guard, alone or under `&&`. */
  | Node<'let', { pattern: Pattern; scrutinee: Expression }>
  | Node<'match', { scrutinee: Expression; readonly arms: readonly MatchArm[] }>
  | Node<'loop', LoopFields>
  | Node<'while', LoopFields & { condition: Expression }>
  | Node<'for', LoopFields & { pattern: Pattern; iterable: Expression }>
  | Node<'break', JumpFields & { value: Expression | undefined }>
  | Node<'continue', JumpFields>
  | Node<'return', { value: Expression | undefined }>
  | Node<'try', { operand: Expression }>
  | Node<'closure', ClosureFields>
  /** `offset_of!(Type, a.b)`. */
  | Node<'offsetOf', { type: Type; readonly fields: readonly Identifier[] }>
  /** `_`. After name resolution it remains only as an inferred array length. */
  | Node<'underscore'>
  | MacroCall;

interface Operands {
  left: Expression;
  right: Expression;
}

interface StructFields {
  readonly path: Path;
  readonly fields: readonly FieldInitializer[];
  base: Expression | undefined;
  /** Ends in a bare `..`, which only the left side of an assignment may. */
  readonly hasRest: boolean;
}

export interface FieldInitializer {
  readonly name: Identifier;
  value: Expression;
}

interface LoopFields {
  readonly label: Identifier | undefined;
  readonly body: Block;
}

interface JumpFields {
  readonly label: Identifier | undefined;
  /** The `loop`, `while`, `for` or labelled `block` node. Always set by name resolution. */
  target: Expression | undefined;
}

interface ClosureFields {
  readonly isMove: boolean;
  readonly binder: readonly GenericParameter[];
  readonly parameters: readonly ClosureParameter[];
  result: Type | undefined;
  body: Expression;
  /** `move |a, b|`, without the body. */
  readonly headSpan: Span;
}

export interface ClosureParameter {
  pattern: Pattern;
  type: Type | undefined;
}

export interface MatchArm {
  readonly span: Span;
  pattern: Pattern;
  guard: Expression | undefined;
  body: Expression;
}

export interface Block {
  readonly kind: 'block';
  span: Span;
  readonly label: Identifier | undefined;
  readonly isUnsafe: boolean;
  statements: Statement[];
  tail: Expression | undefined;
}

/** After name resolution only `let` and `expression` remain; a block's items are definitions of the crate. */
export type Statement =
  | Node<'let', LetFields>
  | Node<'expression', { expression: Expression; readonly hasSemicolon: boolean }>
  | Node<'item', { readonly item: Item }>
  | Node<
      'macro',
      { readonly call: MacroCall; readonly hasSemicolon: boolean; readonly attributes: readonly Attribute[] }
    >;

interface LetFields {
  pattern: Pattern;
  type: Type | undefined;
  initializer: Expression | undefined;
  /** The block of `let … else { … }`. */
  readonly otherwise: Block | undefined;
}

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;
export type PatternOf<Kind extends Pattern['kind']> = Extract<Pattern, { kind: Kind }>;
export type TypeOf<Kind extends Type['kind']> = Extract<Type, { kind: Kind }>;
export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;
