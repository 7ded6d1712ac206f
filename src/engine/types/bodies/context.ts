// What is known while one body is checked. The rules for each kind of expression are free functions over this.
import type { Definition } from '../../resolve/definitions';
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { report } from '../arena';
import { findPart, isUnknown } from '../fold';
import { ERROR } from '../intern';
import { TypeLowering } from '../items/lowering';
import type { Environment } from '../traits/environment';
import type { Opaque, Ty } from '../ty';
import type { Closure, Expression, JumpTarget, TypedBody, Variable } from '../typed-tree';
import { describeUnmetBound } from './bound-errors';
import type { Branches } from './branches';
import { Inference } from './inference';
import { errorNode } from './nodes';

/** What the surroundings want. A firm one is a type to coerce to; any other only guides literals and closures. */
export type Expectation = { readonly ty: Ty; readonly isFirm: boolean } | undefined;

export function firmly(ty: Ty): Expectation {
  return { ty, isFirm: true };
}

export function hint(ty: Ty): Expectation {
  return { ty, isFirm: false };
}

/** A function, closure or constant: what `return` leaves. */
export interface Frame {
  /** Absent in a constant. */
  readonly returnTy: Ty | undefined;
  readonly closure: Closure | undefined;
  readonly closures: Closure[];
}

export interface Breakable {
  readonly target: JumpTarget;
  /** Absent for `while` and `for`, which have no value. */
  readonly values: Branches | undefined;
  isLeft: boolean;
}

/** Work that has to wait for the end of inference. It runs in the order of these fields. */
class Deferred {
  /** After numbers have their default types. */
  readonly checks: (() => void)[] = [];
  /** Inner ones first, each with the calls of it that wait for its kind. */
  readonly closures = new Map<Closure, (() => void)[]>();
  /** The bodies of `const` blocks. */
  readonly constants: TypedBody[] = [];
  /** After every type in the tree is final. */
  readonly patterns: (() => void)[] = [];
}

export class BodyContext {
  readonly inference: Inference;
  readonly lowering: TypeLowering;
  readonly variables = new Map<ast.Local, Variable>();
  readonly breakables = new Map<ast.Expression, Breakable>();
  /** Where a trait's item is named without a type, as in `Default::default`. */
  readonly traitPaths = new Set<Span>();
  readonly deferred = new Deferred();
  /** The type behind each `impl Trait` in the function's result, which starts as an unknown. */
  readonly hiddenTypes = new Map<Opaque, Ty>();
  frame: Frame = { returnTy: undefined, closure: undefined, closures: [] };
  /** Whether control cannot reach the point being checked. */
  diverges = false;
  hasErrors = false;
  private readonly blamed = new Set<Span>();

  constructor(
    readonly owner: Definition,
    environment: Environment,
    private readonly checkExpression: (
      body: BodyContext,
      expression: ast.Expression,
      expected: Expectation,
    ) => Expression,
  ) {
    this.lowering = new TypeLowering(owner, true);
    this.inference = new Inference(environment, (obligation) => {
      if (this.blamed.has(obligation.span)) return;
      this.blamed.add(obligation.span);
      this.report(describeUnmetBound(this.inference.solver, obligation, owner));
    });
  }

  check(expression: ast.Expression, expected?: Expectation): Expression {
    return this.checkExpression(this, expression, expected);
  }

  /** A type written in the body. */
  lower(type: ast.Type): Ty {
    const ty = this.inference.normalize(this.lowering.type(type), type.span);
    if (this.owner.isUser) this.inference.requireWellFormed(ty, type.span);
    return ty;
  }

  /** For where the outermost constructor has to be known by now. */
  known(ty: Ty, span: Span): Ty {
    const settled = this.inference.settle(ty);
    if (!isUnknown(settled)) return settled;
    if (!this.hasErrors)
      this.error(
        'E0282',
        'the type of this must be known here: add a type annotation',
        this.declarationOf(settled) ?? span,
      );
    this.inference.unify(settled, ERROR);
    return ERROR;
  }

  /** The first variable whose type holds this unknown: the best place for an annotation. */
  declarationOf(unknown: Ty): Span | undefined {
    for (const { ty, span } of this.variables.values()) {
      if (span.file.isUser === this.owner.isUser && findPart(ty, (part) => part === unknown)) return span;
    }
    return undefined;
  }

  report(diagnostic: Diagnostic): void {
    this.hasErrors = true;
    report(this.owner, diagnostic);
  }

  error(code: string | undefined, message: string, span: Span, help?: string): Expression {
    this.report({ code, message, span, help });
    return errorNode(span);
  }
}
