// Decides the branches whose conditions are known once a body is concrete. The code behind the other branch costs nothing.
import { layoutOf } from '../layout';
import { definitionPath } from '../resolve';
import {
  anonymousConstantInstance,
  constantValue,
  type GenericArguments,
  hasTrivialClone,
  needsDrop,
  resolveInstance,
} from '../types';
import type {
  BinaryOperator,
  BlockId,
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
import { type Usage, usagesOf } from './usage';

const TYPE_QUERIES = new Map<string, (args: GenericArguments, profile: Profile) => number | boolean>([
  ['size_of', ([ty]) => layoutOf(ty).size],
  ['align_of', ([ty]) => layoutOf(ty).align],
  ['needs_drop', ([ty]) => needsDrop(ty)],
  ['has_trivial_clone', ([ty]) => hasTrivialClone(ty)],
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

export type Branch = Extract<Terminator, { kind: 'if' | 'switch' }>;

export function testedOperand(branch: Branch): Operand {
  return branch.kind === 'if' ? branch.condition : branch.operand;
}

export function branchTaken(branch: Branch, value: bigint): BlockId {
  if (branch.kind === 'if') return value === 0n ? branch.whenFalse : branch.whenTrue;
  return branch.targets[branch.values.indexOf(value)] ?? branch.otherwise;
}

/**
 * In the user's code it folds only what a debug build folds: a branch on a constant, or on a local that holds one
 * and has no other use. The library asks about types where the real one specializes, so there the answers, and
 * comparisons of them, are folded too.
 */
export class ConstantFolder {
  private readonly constants = new Map<LocalId, Operand>();
  private readonly isLibrary: boolean;
  private usages: readonly Usage[] | undefined;

  constructor(
    private readonly body: Body,
    private readonly profile: Profile,
  ) {
    this.isLibrary = !body.span.file.isUser;
  }

  statement(statement: Statement): Statement {
    if (statement.kind !== 'assign') return statement;
    const { place, value } = statement;
    if (value.kind === 'use' && value.operand.kind === 'constant' && isWholeLocal(place))
      this.constants.set(place.local, value.operand);
    const compare =
      value.kind === 'binary' && this.isLibrary && this.constants.size > 0 ? COMPARISONS[value.operator] : undefined;
    if (!compare || value.kind !== 'binary' || !this.mayBeKnown(value.left) || !this.mayBeKnown(value.right))
      return statement;
    const left = this.knownValue(value.left);
    const right = this.knownValue(value.right);
    return left === undefined || right === undefined
      ? statement
      : this.assignKnown(place, BigInt(compare(left, right)), statement);
  }

  /** May add to the statements that come before the terminator. */
  terminator(terminator: Terminator, statements: Statement[]): Terminator {
    const { span } = terminator;
    if (terminator.kind === 'if' || terminator.kind === 'switch') {
      const value = this.knownValue(testedOperand(terminator));
      return value === undefined ? terminator : { kind: 'goto', target: branchTaken(terminator, value), span };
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
    return this.statement({ kind: 'assign', place, value: use(integerOperand(value, place.ty, span)), span });
  }

  private mayBeKnown(operand: Operand): boolean {
    return operand.kind === 'constant' || (isWholeLocal(operand.place) && this.constants.has(operand.place.local));
  }

  private knownValue(operand: Operand): bigint | undefined {
    if (operand.kind === 'constant') return evaluate(operand);
    const { local } = operand.place;
    const constant = isWholeLocal(operand.place) ? this.constants.get(local) : undefined;
    if (!constant) return undefined;
    this.usages ??= usagesOf(this.body);
    const { writes, reads, isMutated, isBorrowed } = this.usages[local];
    const isForwarded = this.isLibrary || this.body.locals[local].role === 'temporary' || (reads === 1 && !isBorrowed);
    return writes === 1 && !isMutated && isForwarded ? evaluate(constant) : undefined;
  }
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
