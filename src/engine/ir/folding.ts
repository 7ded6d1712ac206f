// Decides the branches whose conditions are known once a body is concrete. The code behind the other branch costs nothing.
import { layoutOf } from '../layout';
import { definitionPath } from '../resolve';
import {
  anonymousConstantInstance,
  constantValue,
  type FunctionItemTy,
  isCopy,
  needsDrop,
  resolveInstance,
} from '../types';
import { type AccessVisitor, visitAccesses } from './accesses';
import type {
  BinaryOperator,
  Body,
  CallTerminator,
  LocalId,
  Operand,
  Place,
  Profile,
  Statement,
  Terminator,
} from './body';
import { integerOperand, isWholeLocal, operandTy, use } from './places';

const TYPE_QUERIES = new Map<string, (args: FunctionItemTy['args'], profile: Profile) => number | boolean>([
  ['size_of', ([ty]) => layoutOf(ty).size],
  ['align_of', ([ty]) => layoutOf(ty).align],
  ['needs_drop', ([ty]) => needsDrop(ty)],
  ['is_copy', ([ty]) => isCopy(ty)],
  ['same_type', ([first, second]) => first === second],
  ['debug_assertions', (_, profile) => profile === 'debug'],
]);

export const COMPARISONS: Partial<Record<BinaryOperator, (left: bigint, right: bigint) => boolean>> = {
  eq: (left, right) => left === right,
  ne: (left, right) => left !== right,
  lt: (left, right) => left < right,
  le: (left, right) => left <= right,
  gt: (left, right) => left > right,
  ge: (left, right) => left >= right,
};

/**
 * In the user's code it folds only what a debug build folds: a branch on a constant. The library asks about
 * types where the real one specializes, so there the answers, and comparisons of them, are folded too.
 */
export class ConstantFolder {
  private readonly known = new Map<LocalId, bigint>();
  private readonly isLibrary: boolean;
  private writeCounts: Uint8Array | undefined;

  constructor(
    private readonly body: Body,
    private readonly profile: Profile,
  ) {
    this.isLibrary = !body.span.file.isUser;
  }

  statement(statement: Statement): Statement {
    if (this.known.size === 0 || statement.kind !== 'assign' || statement.value.kind !== 'binary') return statement;
    const compare = COMPARISONS[statement.value.operator];
    const left = this.knownValue(statement.value.left);
    const right = this.knownValue(statement.value.right);
    if (!compare || left === undefined || right === undefined) return statement;
    return this.assignKnown(statement.place, BigInt(compare(left, right)), statement);
  }

  /** May add to the statements that come before the terminator. */
  terminator(terminator: Terminator, statements: Statement[]): Terminator {
    const { span } = terminator;
    if (terminator.kind === 'if') {
      const value = this.knownValue(terminator.condition) ?? evaluate(terminator.condition);
      return value === undefined
        ? terminator
        : { kind: 'goto', target: value === 0n ? terminator.whenFalse : terminator.whenTrue, span };
    }
    if (terminator.kind !== 'call' || terminator.target === undefined || !this.isLibrary) return terminator;
    const answer = this.answer(terminator);
    if (answer === undefined) return terminator;
    statements.push(this.assignKnown(terminator.destination, answer, terminator));
    return { kind: 'goto', target: terminator.target, span };
  }

  private answer({ callee, args }: CallTerminator): bigint | undefined {
    const ty = operandTy(callee);
    if (ty.kind !== 'fn-item' || args.length > 0) return undefined;
    const query = TYPE_QUERIES.get(ty.definition.name);
    if (!query || !/^core::(intrinsics|mem)::\w+$/.test(definitionPath(ty.definition))) return undefined;
    return BigInt(query(ty.args, this.profile));
  }

  private assignKnown(place: Place, value: bigint, { span }: Statement | Terminator): Statement {
    if (isWholeLocal(place) && this.isWrittenOnce(place.local)) this.known.set(place.local, value);
    return { kind: 'assign', place, value: use(integerOperand(value, place.ty, span)), span };
  }

  private knownValue(operand: Operand): bigint | undefined {
    if (operand.kind === 'constant') return operand.value.kind === 'integer' ? operand.value.value : undefined;
    return isWholeLocal(operand.place) ? this.known.get(operand.place.local) : undefined;
  }

  /** The temporary of an `if` or `&&` is written by each branch. */
  private isWrittenOnce(local: LocalId): boolean {
    this.writeCounts ??= countWrites(this.body);
    return this.writeCounts[local] === 1;
  }
}

function countWrites({ locals, blocks }: Body): Uint8Array {
  const counts = new Uint8Array(locals.length);
  const count: AccessVisitor = ({ local }, access) => {
    if (access !== 'copy' && access !== 'move' && access !== 'inspect') counts[local] = Math.min(counts[local] + 1, 2);
  };
  for (const { statements, terminator } of blocks) {
    for (const statement of statements) visitAccesses(statement, count);
    visitAccesses(terminator, count);
  }
  for (const [local, { role }] of locals.entries()) if (role === 'parameter') counts[local] = 2;
  return counts;
}

/** The value of an integer, `bool` or `char` operand that is a constant. */
export function evaluate(operand: Operand): bigint | undefined {
  if (operand.kind !== 'constant' || !['int', 'bool', 'char'].includes(operand.ty.kind)) return undefined;
  const { value } = operand;
  switch (value.kind) {
    case 'integer':
      return value.value;
    case 'item':
      return constantValue(resolveInstance(value.definition, value.args));
    case 'block':
      return constantValue(anonymousConstantInstance(value.constant, value.args));
    default:
      return undefined;
  }
}
