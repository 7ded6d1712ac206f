// A checked body. Whatever the source leaves implicit is explicit here, as in rustc's THIR:
// adjustments are nodes, methods and overloaded operators are calls, and sugar is gone.
import type { Definition } from '../resolve/definitions';
import type { Span } from '../source/span';
import type { Type } from '../syntax/ast';
import type { GenericArguments, Opaque, Signature, Ty } from './ty';

/** Types in a body mention the owner's parameters; `instantiate` makes them concrete. */
export interface TypedBody {
  /** The function, constant or static in whose text the body stands. */
  readonly owner: Definition;
  /** For a closure, without its environment. */
  readonly parameters: readonly Pattern[];
  returnTy: Ty;
  readonly value: Expression;
  /** The closures directly inside this body. */
  readonly closures: readonly Closure[];
  /** The type behind each `impl Trait` in a function's result. `returnTy` has them filled in. */
  readonly hiddenTypes?: ReadonlyMap<Opaque, Ty>;
}

/** A local variable. The alternatives of an or-pattern share one. */
export interface Variable {
  readonly name: string;
  readonly span: Span;
  ty: Ty;
  /** The `T` of `let x: T` or `|x: T|`, with its lifetimes. */
  annotation?: Type;
  /** Declared `mut`. */
  readonly mutable: boolean;
  /** Made by desugaring, like the iterator of a `for` loop. */
  readonly isSynthetic: boolean;
  /** The closure that declares it. A use from any other body is a use of a capture. */
  readonly closure: Closure | undefined;
}

export type ClosureKind = 'Fn' | 'FnMut' | 'FnOnce';

/** Complete once its owner has been checked. */
export interface Closure {
  readonly id: number;
  readonly owner: Definition;
  readonly parent: Closure | undefined;
  readonly span: Span;
  /** The `|…|` part. */
  readonly headSpan: Span;
  readonly isMove: boolean;
  /** How much inference has found out. Later phases only see `complete`. */
  stage: 'signature' | 'kind' | 'complete';
  /** Its body takes the environment as `&Self`, `&mut Self` or `Self`. */
  kind: ClosureKind;
  signature: Signature;
  /** The fields of the closure's type, in order. None is a prefix of another. */
  captures: readonly Capture[];
  body: TypedBody;
}

/**
 * Inside the closure's body a captured place is still written as `variable` under `field` and `deref`
 * nodes. The capture whose `path` is a prefix of such a place stands for that prefix.
 */
export interface Capture {
  readonly variable: Variable;
  /** Field indices and built-in dereferences, from the variable outward. */
  readonly path: readonly (number | 'deref')[];
  /** `unique` is a mutable borrow that needs no `mut` on the variable: the write goes through a `&mut` in it. */
  readonly mode: 'value' | 'shared' | 'unique' | 'mutable';
  /** The type of the field: that of the place, or a reference to it. */
  ty: Ty;
  /** The place, as an expression of the body that creates the closure. Its span is the use that decided the mode. */
  readonly place: Expression;
}

/** An array length, const argument, discriminant or `const { … }` block. It has its owner's generics. */
export interface AnonymousConstant {
  readonly id: number;
  readonly owner: Definition;
  readonly span: Span;
  /** Checks the expression on first use. */
  body(): TypedBody;
}

/** What `break` and `continue` name: a loop or a labelled block. Compare by reference. */
export interface JumpTarget {
  readonly span: Span;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export type Literal =
  /** Also a `bool` or `char`, as its number. Negative for `-5`. Wrapped into the type's range. */
  | { readonly kind: 'int'; value: bigint; isOutOfRange?: boolean }
  | { readonly kind: 'float'; value: number }
  | { readonly kind: 'str'; readonly value: string }
  /** Of type `&[u8; N]`, or `&[u8]` in a pattern. */
  | { readonly kind: 'bytes'; readonly value: Uint8Array };

export type CastKind =
  /** Among integers, floats, `bool` and `char`. */
  | 'numeric'
  /** A field-less enum to an integer. */
  | 'discriminant'
  /** Among raw and function pointers: the address stays, and the metadata if the target has any. */
  | 'pointer'
  | 'pointer-to-address'
  | 'address-to-pointer'
  /** A pointer, or a struct around one, gains a length or a vtable, or changes vtable. See `unsizedTails`. */
  | 'unsize'
  /** A function item, or a closure with no captures, to a function pointer. See `resolveCallable`. */
  | 'reify'
  /** From `!` to any type. */
  | 'never'
  /** The same bytes: `x as T` where a coercion did the work. */
  | 'identity';

/** The source form of a call. An overloaded `*x` or `x[i]` is a `deref` node around such a call. */
export type CallOrigin = 'call' | 'method' | 'callable' | 'operator' | 'deref' | 'index' | 'for' | 'try';

export interface FieldValue {
  readonly index: number;
  value: Expression;
}

export interface Arm {
  readonly pattern: Pattern;
  /** A condition: it may hold `let` nodes under `&&`. */
  readonly guard: Expression | undefined;
  body: Expression;
  readonly span: Span;
}

export type Statement =
  | {
      readonly kind: 'let';
      readonly pattern: Pattern;
      readonly initializer: Expression | undefined;
      readonly otherwise: Expression | undefined;
      readonly span: Span;
    }
  | { readonly kind: 'expression'; readonly expression: Expression; readonly span: Span };

export type ExpressionKind =
  // Places. Any other node used as a place needs a temporary.
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'static'; readonly definition: Definition }
  /** Of a struct, union or tuple, by declaration order. */
  | { readonly kind: 'field'; readonly base: Expression; readonly index: number }
  /** Of a reference, a raw pointer or a `Box`. */
  | { readonly kind: 'deref'; readonly operand: Expression }
  /** Of an array or slice by a `usize`, with a bounds check. */
  | { readonly kind: 'index'; readonly base: Expression; readonly index: Expression }
  // Constants.
  | { readonly kind: 'literal'; readonly literal: Literal }
  /** A function or constructor as a value. Its `fn-item` type says which. */
  | { readonly kind: 'function' }
  /** A `const` item or an associated constant; `resolveInstance` finds its body. */
  | { readonly kind: 'constant'; readonly definition: Definition; args: GenericArguments }
  | { readonly kind: 'const-parameter'; readonly parameter: Ty }
  | { readonly kind: 'const-block'; readonly constant: AnonymousConstant }
  /** Each step is a field index within the type that the step before gives. */
  | { readonly kind: 'offset-of'; container: Ty; readonly path: readonly number[] }
  // Operations.
  /** The callee's type is `fn-item` or `fn-ptr`. Anything else is called as `Fn*::call*(f, (a, b))`. */
  | {
      readonly kind: 'call';
      callee: Expression;
      readonly args: Expression[];
      readonly origin: CallOrigin;
      readonly nameSpan: Span;
    }
  /** On primitives only, as are `binary` (which also compares raw and function pointers) and `compound-assign`. */
  | { readonly kind: 'unary'; readonly operator: '-' | '!'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: ArithmeticOperator | ComparisonOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'logical'; readonly operator: '&&' | '||'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'assign'; readonly target: Expression; readonly value: Expression }
  | {
      readonly kind: 'compound-assign';
      readonly operator: ArithmeticOperator;
      readonly target: Expression;
      readonly value: Expression;
    }
  | { readonly kind: 'borrow'; mutable: boolean; readonly place: Expression; readonly isTwoPhase: boolean }
  | { readonly kind: 'raw-borrow'; readonly mutable: boolean; readonly place: Expression }
  | { readonly kind: 'cast'; readonly cast: CastKind; readonly operand: Expression }
  // Aggregates.
  | { readonly kind: 'tuple'; readonly elements: readonly Expression[] }
  | { readonly kind: 'array'; readonly elements: readonly Expression[] }
  /** The count is the length in the node's type. */
  | { readonly kind: 'repeat'; readonly element: Expression }
  /** A struct, union or variant: also `Some(x)`, `None` and `a..b`. Fields are in source order. */
  | {
      readonly kind: 'adt';
      readonly variant: number;
      readonly fields: readonly FieldValue[];
      readonly base: Expression | undefined;
      readonly form: 'braces' | 'call' | 'unit' | 'range';
    }
  | { readonly kind: 'closure'; readonly closure: Closure }
  // Control flow.
  | {
      readonly kind: 'block';
      readonly statements: readonly Statement[];
      tail: Expression | undefined;
      readonly target: JumpTarget | undefined;
      readonly isUnsafe: boolean;
    }
  | { readonly kind: 'if'; readonly condition: Expression; consequent: Expression; alternative: Expression | undefined }
  /** Only in the condition of an `if` or in a guard, alone or under `&&`. */
  | { readonly kind: 'let'; readonly pattern: Pattern; readonly scrutinee: Expression }
  /**
   * `for p in e { b }` is `match into_iter(e) { mut iter => loop { match next(&mut iter) { None => break,
   * Some(p) => b } } }`, with origins `for` and `for-next`. Temporaries of `e` end with the outer match.
   */
  | {
      readonly kind: 'match';
      readonly scrutinee: Expression;
      readonly arms: readonly Arm[];
      readonly origin: 'match' | 'for' | 'for-next' | 'try';
    }
  /** `while c { b }` is `loop { if c { b } else { break } }`. */
  | {
      readonly kind: 'loop';
      readonly body: Expression;
      readonly target: JumpTarget;
      readonly origin: 'loop' | 'while' | 'for';
    }
  | { readonly kind: 'break'; readonly target: JumpTarget; value: Expression | undefined }
  | { readonly kind: 'continue'; readonly target: JumpTarget }
  | { readonly kind: 'return'; value: Expression | undefined }
  /** Only in a body that has errors. */
  | { readonly kind: 'error' };

export interface ExpressionHeader {
  ty: Ty;
  readonly span: Span;
  /** Set on a `deref`, `borrow`, `raw-borrow`, `cast` or `call` that the checker put around the expression with this span. */
  readonly isAdjustment: boolean;
}

export type Expression = ExpressionKind & ExpressionHeader;
export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export interface FieldPattern {
  readonly index: number;
  readonly pattern: Pattern;
}

export type PatternKind =
  | { readonly kind: 'wildcard' }
  | {
      readonly kind: 'binding';
      readonly variable: Variable;
      readonly mode: 'value' | 'ref' | 'ref-mut';
      readonly subpattern: Pattern | undefined;
    }
  /** A tuple, struct or union. Fields that are not named are left out. */
  | { readonly kind: 'fields'; readonly fields: readonly FieldPattern[] }
  /** A variant of an enum. */
  | { readonly kind: 'variant'; readonly variant: number; readonly fields: readonly FieldPattern[] }
  /** Through a reference, whether written as `&p` or implied by default binding modes. */
  | { readonly kind: 'deref'; readonly subpattern: Pattern }
  /** A `str` or `bytes` literal has a reference type. Named constants are turned into literals and other patterns. */
  | { readonly kind: 'literal'; readonly literal: Literal }
  /** A constant that cannot be taken apart: matches where `PartialEq::eq(&place, &value)`. */
  | { readonly kind: 'constant'; readonly value: Expression }
  /** Of integers or `char` (bigint), or floats (number). A missing end is open. */
  | {
      readonly kind: 'range';
      low: bigint | number | undefined;
      high: bigint | number | undefined;
      readonly isInclusive: boolean;
    }
  /** Of an array or a slice. `rest` is the `..` part, whose type is a shorter array or the slice. */
  | {
      readonly kind: 'slice';
      readonly prefix: readonly Pattern[];
      readonly rest: Pattern | undefined;
      readonly suffix: readonly Pattern[];
    }
  | { readonly kind: 'or'; readonly alternatives: readonly Pattern[] };

/** `ty` is the type of the value that is matched. */
export type Pattern = PatternKind & { ty: Ty; readonly span: Span };
export type PatternOf<Kind extends Pattern['kind']> = Extract<Pattern, { kind: Kind }>;
