// The IR: a control-flow graph in which every temporary, move, copy and drop is explicit.
import type { Definition } from '../resolve/definitions';
import type { Span } from '../source/span';
import type { AnonymousConstant, Closure, GenericArguments, Instance, Ty, Variable } from '../types';

export type { Profile } from '../../common/settings';

/** An index into `Body.locals`. */
export type LocalId = number;
/** An index into `Body.blocks`. */
export type BlockId = number;

export const RETURN_LOCAL: LocalId = 0;
export const ENTRY_BLOCK: BlockId = 0;

/**
 * A function, closure, constant, shim or piece of drop glue. Local 0 receives the result, and locals
 * 1 to `parameterCount` match a call's arguments one to one. A closure's first parameter is its
 * environment: the closure itself or a reference to it, whose fields are the captures.
 */
export interface Body {
  readonly span: Span;
  readonly parameterCount: number;
  readonly locals: readonly Local[];
  readonly blocks: readonly Block[];
  readonly closure?: Closure;
}

export interface Local {
  readonly ty: Ty;
  readonly role: 'return' | 'parameter' | 'variable' | 'temporary' | 'drop-flag';
  /** The binding, or the expression whose value a temporary holds. */
  readonly span: Span;
  /** Its name and mutability. Set for every `variable`, and for a `parameter` whose pattern is a plain name. */
  readonly variable?: Variable;
  /**
   * Whether `storage-live` and `storage-dead` bound its life, as they do for variables and for temporaries
   * that can be borrowed. Any other local lasts for the whole call; such a temporary is spent by its one use.
   */
  readonly scoped: boolean;
  /** Set on a temporary that only hands on the value of another place: `temporary = move a; f(move temporary)`. */
  readonly isPassThrough?: boolean;
  /** Its scope can end before it has been given a value, as with `let x;`. */
  readonly isDeferred?: boolean;
  /** In a release body, the inlined call that it came from. */
  readonly inlined?: InlinedCall;
}

/** A call whose callee's blocks and locals have been merged into the caller. */
export interface InlinedCall {
  readonly callee: Instance;
  readonly callSite: Span;
  readonly parent: InlinedCall | undefined;
}

export interface Block {
  readonly statements: readonly Statement[];
  readonly terminator: Terminator;
  /** Runs only while unwinding. A panic that leaves a call or drop made here aborts the program. */
  readonly isCleanup: boolean;
  readonly inlined?: InlinedCall;
}

export interface Place {
  readonly local: LocalId;
  readonly projections: readonly Projection[];
  /** The type after every projection. */
  readonly ty: Ty;
}

/** One step into a place. `ty` is the type that the step leads to. */
export type Projection =
  /** Through a reference, a raw pointer or a `Box` (whose pointer is its leading bytes). */
  | { readonly kind: 'deref'; readonly ty: Ty }
  /** `variant` is 0 for anything but an enum. The fields of a closure are its captures. */
  | { readonly kind: 'field'; readonly variant: number; readonly index: number; readonly ty: Ty }
  /** By a `usize` local, after a `bounds-check`. */
  | { readonly kind: 'index'; readonly local: LocalId; readonly ty: Ty }
  /** Element `offset`, or `length - offset` when `fromEnd`. On arrays `fromEnd` is always false. */
  | { readonly kind: 'element'; readonly offset: number; readonly fromEnd: boolean; readonly ty: Ty }
  /** An array or slice without its first `skipStart` and last `skipEnd` elements. */
  | { readonly kind: 'subslice'; readonly skipStart: number; readonly skipEnd: number; readonly ty: Ty };

/** `copy` reads a place whose type is `Copy`; `move` leaves the place moved-from. */
export type Operand =
  | { readonly kind: 'copy'; readonly place: Place; readonly span: Span }
  | { readonly kind: 'move'; readonly place: Place; readonly span: Span }
  | { readonly kind: 'constant'; readonly value: Constant; readonly ty: Ty; readonly span: Span };

export type Constant =
  /** An integer (negative when it is), a `bool` or a `char`. */
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  /** A `&'static str`. */
  | { readonly kind: 'string'; readonly value: string }
  /** A `&'static [u8; N]`, or a wide reference (`&[u8]`, `&CStr`) to those bytes, as the operand's type says. */
  | { readonly kind: 'bytes'; readonly value: Uint8Array }
  /** `()`, a function item, or another value with no bytes. */
  | { readonly kind: 'zero-sized' }
  /** A `const` item or an associated constant: the value of `resolveInstance(definition, args)`. */
  | { readonly kind: 'item'; readonly definition: Definition; readonly args: GenericArguments }
  /** A const generic parameter or an array's length. Monomorphization turns it into an `integer`. */
  | { readonly kind: 'parameter'; readonly parameter: Ty }
  /** `offset_of!`. Monomorphization turns it into an `integer`. */
  | { readonly kind: 'offset-of'; readonly container: Ty; readonly path: readonly number[] }
  /** A thin pointer to a `static`. */
  | { readonly kind: 'static-address'; readonly definition: Definition }
  /** A `const { }` block: the value of `anonymousConstantInstance(constant, args)`. */
  | { readonly kind: 'block'; readonly constant: AnonymousConstant; readonly args: GenericArguments }
  /** A promoted `&expression`: a reference to static memory that holds what the body returns. Evaluate each `body` once. */
  | { readonly kind: 'promoted'; readonly body: Body };

export type ArithmeticOperator = 'add' | 'sub' | 'mul' | 'div' | 'rem' | 'shl' | 'shr';
export type ComparisonOperator = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | 'and' | 'or' | 'xor';

export type CastKind =
  /** Between integers, floats, `bool` and `char`. An enum is cast by way of `discriminant`. */
  | 'numeric'
  /** Among raw pointers, references and function pointers. Metadata is dropped when the target is thin. */
  | 'pointer'
  | 'pointer-to-address'
  | 'address-to-pointer'
  /** A pointer, or a smart pointer around one, gains a length or a vtable, or is upcast. */
  | 'unsize'
  /** A function item, or a closure that captures nothing, becomes a function pointer. */
  | 'function-pointer';

export interface BinaryRvalue {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Operand;
  readonly right: Operand;
}

export interface UnaryRvalue {
  readonly kind: 'unary';
  readonly operator: 'neg' | 'not';
  readonly operand: Operand;
}

/** A value to be written to a place, whose type it has. Integer arithmetic wraps, and shifts mask their count. */
export type Rvalue =
  | { readonly kind: 'use'; readonly operand: Operand }
  /** Fills the destination array, whose type gives the count. */
  | { readonly kind: 'repeat'; readonly operand: Operand }
  | {
      readonly kind: 'borrow';
      readonly place: Place;
      readonly mode: 'shared' | 'mutable' | 'two-phase';
      /** Set when a closure captures the place: where its body uses it. */
      readonly capturedAt?: Span;
    }
  | { readonly kind: 'raw-borrow'; readonly place: Place; readonly mutable: boolean }
  /** The number of elements of an array or slice. Reads none of them. */
  | { readonly kind: 'length'; readonly place: Place }
  /** An enum's discriminant value, as the destination's integer type. */
  | { readonly kind: 'discriminant'; readonly place: Place }
  | { readonly kind: 'cast'; readonly cast: CastKind; readonly operand: Operand }
  | BinaryRvalue
  | UnaryRvalue
  /**
   * An array, tuple, struct, enum variant or closure, with every field in declaration order. For a union, `variant`
   * is the index of the one field given. No operand overlaps the destination, so fields may be written one by one.
   */
  | { readonly kind: 'aggregate'; readonly variant: number; readonly fields: readonly Operand[] };

export interface AssignStatement {
  readonly kind: 'assign';
  readonly place: Place;
  readonly value: Rvalue;
  readonly span: Span;
}

export type Statement =
  | AssignStatement
  /** Gives a scoped local fresh, uninitialized storage. It may already be live, in a loop. */
  | { readonly kind: 'storage-live'; readonly local: LocalId; readonly span: Span }
  /** Ends a scoped local's storage. It may already be dead. The span is the closing brace or semicolon. */
  | { readonly kind: 'storage-dead'; readonly local: LocalId; readonly span: Span }
  /** Built bodies only: the borrow checker treats the place as read. */
  | { readonly kind: 'inspect'; readonly place: Place; readonly cause: 'let' | 'match' | 'guard'; readonly span: Span };

/** What the user wrote where the IR has a call. */
export type CallOrigin = 'call' | 'method' | 'callable' | 'operator' | 'index' | 'deref' | 'for' | 'try' | 'drop';

/** What every terminator that can panic has. */
interface Unwinds {
  /** The cleanup to run on a panic. Without one, unwinding goes straight on to the caller. */
  readonly unwind: BlockId | undefined;
  readonly span: Span;
}

/** What terminators that can report a source location have. */
interface Located {
  /** What `Location::caller()` gives the callee. Unset in a `#[track_caller]` function, which hands on its own. */
  readonly location: Span | undefined;
}

/**
 * The callee is a constant whose type is a function item, or a function pointer. It writes its result straight
 * to `destination`, which no argument overlaps. An argument is a scalar, a constant or a `move` that the
 * callee may use in place; an unsized one (`self` of a `Box<dyn FnOnce()>`) is a `move` out of a dereference.
 */
export interface CallTerminator extends Unwinds, Located {
  readonly kind: 'call';
  readonly callee: Operand;
  /** Set where the callee has no function item type of its own. Read it through `calleeOf`. */
  readonly instance?: Instance;
  readonly args: readonly Operand[];
  readonly destination: Place;
  /** Unset when the callee never returns. */
  readonly target: BlockId | undefined;
  readonly origin: CallOrigin;
}

/** Calls `dropGlueInstance(place.ty)` with the place's address; for a `dyn` place, the glue of the type in its vtable. */
export interface DropTerminator extends Unwinds {
  readonly kind: 'drop';
  readonly place: Place;
  readonly target: BlockId;
  /** The old value is dropped because an assignment is about to replace it. */
  readonly isReplace: boolean;
}

export type Terminator =
  | { readonly kind: 'goto'; readonly target: BlockId; readonly span: Span }
  | {
      readonly kind: 'if';
      readonly condition: Operand;
      readonly whenTrue: BlockId;
      readonly whenFalse: BlockId;
      readonly span: Span;
    }
  /** On an integer or `char`. `targets[i]` is taken for `values[i]`, which is negative when the value is. */
  | {
      readonly kind: 'switch';
      readonly operand: Operand;
      readonly values: readonly bigint[];
      readonly targets: readonly BlockId[];
      readonly otherwise: BlockId;
      readonly span: Span;
    }
  /** On an enum's variant index. `targets[i]` is taken for `variants[i]`. */
  | {
      readonly kind: 'switch-variant';
      readonly place: Place;
      readonly variants: readonly number[];
      readonly targets: readonly BlockId[];
      readonly otherwise: BlockId;
      readonly span: Span;
    }
  | CallTerminator
  | DropTerminator
  /** Integer arithmetic that calls `core::panicking::panic` on overflow or division by zero, and else assigns. */
  | ({
      readonly kind: 'checked-assign';
      readonly place: Place;
      readonly value: BinaryRvalue | UnaryRvalue;
      readonly target: BlockId;
    } & Unwinds &
      Located)
  /** Calls `core::panicking::panic_bounds_check(index, length)` unless `index < length`. */
  | ({
      readonly kind: 'bounds-check';
      readonly index: Operand;
      readonly length: Operand;
      readonly target: BlockId;
    } & Unwinds &
      Located)
  | { readonly kind: 'return'; readonly span: Span }
  /** Goes on unwinding in the caller. */
  | { readonly kind: 'resume'; readonly span: Span }
  /** Reaching it is undefined behaviour. */
  | { readonly kind: 'unreachable'; readonly span: Span };
