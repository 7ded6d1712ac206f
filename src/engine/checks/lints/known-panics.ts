// Reports arithmetic and indexing that are certain to panic, where rustc sees the operands at compile time.
// It follows fewer values than rustc does, so it may miss such a panic but never invents one.
import type { Diagnostic } from '../../source/diagnostic';
import {
  type Expression,
  type ExpressionOf,
  type Statement,
  type TypedBody,
  typedBody,
  typeName,
  type Variable,
} from '../../types';
import { rangesOf } from '../patterns/constructors';
import { childrenOf, descendants, expressionsOf, isWrittenByUser, rootOfPlace } from '../walk';
import { lintError } from './lint';

const MAX_CONSTANT_DEPTH = 8;

export function lintKnownPanics(body: TypedBody): Diagnostic[] {
  const folder = new Folder(body, 0);
  folder.fold(body.value);
  return folder.errors;
}

/** Runs through a body once, keeping the integers that it can be sure of. */
class Folder {
  readonly errors: Diagnostic[] = [];
  private readonly values = new Map<Variable, bigint>();
  /** A variable that is assigned again is known only until the next branch, call or check. */
  private readonly reassigned = new Set<Variable>();
  private readonly shortLived = new Map<Variable, bigint>();
  private readonly borrowed = new Set<Variable>();
  private mayBeUnreachable = false;

  constructor(
    body: TypedBody,
    private readonly depth: number,
  ) {
    for (const expression of expressionsOf(body)) {
      if (expression.kind === 'assign' || expression.kind === 'compound-assign')
        addRoot(expression.target, this.reassigned);
      if (expression.kind === 'borrow' || expression.kind === 'raw-borrow') addRoot(expression.place, this.borrowed);
      if (expression.kind === 'closure')
        for (const { variable } of expression.closure.captures) this.borrowed.add(variable);
    }
  }

  fold(expression: Expression): bigint | undefined {
    if (this.mayBeUnreachable) return undefined;
    const value = this.compute(expression);
    const { kind } = expression;
    if (kind !== 'literal' && kind !== 'variable' && kind !== 'constant') this.shortLived.clear();
    if (expression.ty.kind === 'never' || kind === 'break' || kind === 'return' || kind === 'continue')
      this.mayBeUnreachable = true;
    return value;
  }

  private compute(expression: Expression): bigint | undefined {
    switch (expression.kind) {
      case 'literal':
        return expression.literal.kind === 'int' ? expression.literal.value : undefined;
      case 'variable':
        return this.values.get(expression.variable) ?? this.shortLived.get(expression.variable);
      case 'constant':
        return this.constant(expression);
      case 'binary':
        return this.arithmetic(expression, this.fold(expression.left), this.fold(expression.right));
      case 'compound-assign': {
        const right = this.fold(expression.value);
        this.arithmetic(expression, this.fold(expression.target), right);
        return undefined;
      }
      case 'unary':
        return this.unary(expression, this.fold(expression.operand));
      case 'cast': {
        const value = this.fold(expression.operand);
        const { ty } = expression;
        if (value === undefined || ty.kind !== 'int') return undefined;
        return ty.signed ? BigInt.asIntN(ty.bits, value) : BigInt.asUintN(ty.bits, value);
      }
      case 'index':
        return this.index(expression);
      case 'block':
        for (const statement of expression.statements) this.statement(statement);
        return this.endOfBlock(expression);
      case 'if':
      case 'logical':
      case 'match':
        return this.branches(expression);
      case 'loop':
      case 'closure':
        return this.separately(childrenOf(expression));
      default:
        for (const child of childrenOf(expression)) this.fold(child);
        return undefined;
    }
  }

  private endOfBlock({ tail, target }: ExpressionOf<'block'>): bigint | undefined {
    const value = tail && this.fold(tail);
    return target ? undefined : value;
  }

  private statement(statement: Statement): void {
    const source = statement.kind === 'let' ? statement.initializer : statement.expression;
    const value = source && this.fold(source);
    if (statement.kind !== 'let' || statement.pattern.kind !== 'binding' || statement.pattern.mode !== 'value') return;
    const { variable } = statement.pattern;
    if (value === undefined || this.borrowed.has(variable)) return;
    (this.reassigned.has(variable) ? this.shortLived : this.values).set(variable, value);
  }

  /** rustc skips a branch that it can rule out. It cannot see through a call, so such a condition is surely open. */
  private branches(expression: Expression): undefined {
    const [condition, ...branches] = childrenOf(expression);
    this.fold(condition);
    const isOpen = condition.kind !== 'logical' && descendants(condition).some(({ kind }) => kind === 'call');
    if (isOpen) return this.separately(branches);
    this.mayBeUnreachable ||= branches.some((branch) => descendants(branch).some(({ ty }) => ty.kind === 'never'));
    return undefined;
  }

  private separately(branches: readonly Expression[]): undefined {
    if (this.mayBeUnreachable) return undefined;
    for (const branch of branches) {
      this.shortLived.clear();
      this.fold(branch);
      this.mayBeUnreachable = false;
    }
    return undefined;
  }

  private constant({ definition, args, ty }: ExpressionOf<'constant'>): bigint | undefined {
    if (ty.kind !== 'int' || args.length > 0 || this.depth >= MAX_CONSTANT_DEPTH) return undefined;
    const body = typedBody(definition);
    return new Folder(body, this.depth + 1).fold(body.value);
  }

  private index(expression: ExpressionOf<'index'>): undefined {
    this.fold(expression.base);
    const index = this.fold(expression.index);
    const { ty } = expression.base;
    const length = ty.kind === 'array' && ty.length.kind === 'const' ? ty.length.value : undefined;
    if (index === undefined || length === undefined || index < length) return undefined;
    return this.report('unconditional_panic', `index ${index} is past the end of an array of ${length}`, expression);
  }

  private unary(expression: ExpressionOf<'unary'>, value: bigint | undefined): bigint | undefined {
    const { ty, operator } = expression;
    if (value === undefined || ty.kind !== 'int') return undefined;
    if (operator === '-') return this.checked(-value, expression, ty);
    return ty.signed ? ~value : BigInt.asUintN(ty.bits, ~value);
  }

  private arithmetic(
    expression: ExpressionOf<'binary' | 'compound-assign'>,
    left?: bigint,
    right?: bigint,
  ): bigint | undefined {
    const { ty } = expression.kind === 'binary' ? expression.left : expression.target;
    const { operator } = expression;
    if (ty.kind !== 'int' || right === undefined) return undefined;
    if ((operator === '/' || operator === '%') && right === 0n)
      return this.report('unconditional_panic', 'this divides by zero', expression);
    if ((operator === '<<' || operator === '>>') && (right < 0n || right >= ty.bits)) {
      return this.report('arithmetic_overflow', `\`${ty.name}\` cannot be shifted by ${right} bits`, expression);
    }
    if (left === undefined) return undefined;
    switch (operator) {
      case '+':
        return this.checked(left + right, expression, ty);
      case '-':
        return this.checked(left - right, expression, ty);
      case '*':
        return this.checked(left * right, expression, ty);
      case '/':
        return this.checked(left / right, expression, ty, 'unconditional_panic');
      case '%':
        return left % right;
      case '<<':
        return ty.signed ? BigInt.asIntN(ty.bits, left << right) : BigInt.asUintN(ty.bits, left << right);
      case '>>':
        return left >> right;
      default:
        return undefined;
    }
  }

  private checked(
    value: bigint,
    expression: Expression,
    ty: Expression['ty'],
    lint = 'arithmetic_overflow',
  ): bigint | undefined {
    const [{ low, high }] = rangesOf(ty);
    return low <= value && value <= high
      ? value
      : this.report(lint, `the result, ${value}, does not fit in \`${typeName(ty)}\``, expression);
  }

  private report(lint: string, problem: string, expression: Expression): undefined {
    if (isWrittenByUser(expression))
      this.errors.push(lintError(lint, `this would always panic: ${problem}`, expression.span));
    return undefined;
  }
}

function addRoot(place: Expression, variables: Set<Variable>): void {
  const root = rootOfPlace(place);
  if (root.kind === 'variable') variables.add(root.variable);
}
