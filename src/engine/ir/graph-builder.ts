// A body under construction: its locals, its blocks, and the block that is being written.
import type { Definition } from '../resolve/definitions';
import type { Span } from '../source/span';
import { functionItemTy, type GenericArguments, type Signature, type Ty } from '../types';
import {
  type BlockId,
  type Body,
  type CallTerminator,
  ENTRY_BLOCK,
  type Local,
  type Operand,
  type Place,
  RETURN_LOCAL,
  type Rvalue,
  type Statement,
  type Terminator,
} from './body';
import { localPlace, moveOf, zeroSizedOperand } from './places';

interface OpenBlock {
  statements: Statement[];
  terminator: Terminator;
  readonly isCleanup: boolean;
}

export class GraphBuilder {
  readonly locals: Local[] = [];
  readonly blocks: OpenBlock[] = [];
  /** Statements go here. */
  current: BlockId = ENTRY_BLOCK;
  private readonly unfinished: Terminator;

  constructor(readonly span: Span) {
    this.unfinished = { kind: 'unreachable', span };
  }

  /** A builder with a return place, the parameters of a signature, and an entry block. */
  static forSignature({ inputs, output }: Pick<Signature, 'inputs' | 'output'>, span: Span): GraphBuilder {
    const graph = new GraphBuilder(span);
    graph.addLocal({ ty: output, role: 'return', span, scoped: false });
    for (const ty of inputs) graph.addLocal({ ty, role: 'parameter', span, scoped: false });
    graph.addBlock();
    return graph;
  }

  get returnPlace(): Place {
    return this.place(RETURN_LOCAL);
  }

  place(local: number): Place {
    return localPlace(local, this.locals[local].ty);
  }

  addLocal(local: Local): Place {
    return localPlace(this.locals.push(local) - 1, local.ty);
  }

  /** A temporary that is written, used once, and never borrowed. */
  temporary(ty: Ty, span: Span): Place {
    return this.addLocal({ ty, role: 'temporary', span, scoped: false });
  }

  /** Computes a value into a new temporary, and gives the operand that spends it. */
  compute(value: Rvalue, ty: Ty, span: Span): Operand {
    const place = this.temporary(ty, span);
    this.assign(place, value, span);
    return moveOf(place, span);
  }

  /** A block without a terminator is unreachable. */
  addBlock(isCleanup = false, terminator: Terminator = this.unfinished): BlockId {
    return this.blocks.push({ statements: [], terminator, isCleanup }) - 1;
  }

  push(statement: Statement): void {
    this.blocks[this.current].statements.push(statement);
  }

  assign(place: Place, value: Rvalue, span: Span): void {
    this.push({ kind: 'assign', place, value, span });
  }

  /** Ends the current block, and goes on writing in `next`. */
  terminate(terminator: Terminator, next: BlockId = this.current): void {
    this.blocks[this.current].terminator = terminator;
    this.current = next;
  }

  goto(target: BlockId, span: Span, next: BlockId = target): void {
    this.terminate({ kind: 'goto', target, span }, next);
  }

  /** Goes on writing where the condition holds. */
  continueIf(condition: Operand, whenFalse: BlockId, span: Span): void {
    const whenTrue = this.addBlock();
    this.terminate({ kind: 'if', condition, whenTrue, whenFalse, span }, whenTrue);
  }

  finish(parameterCount: number): Body {
    return { span: this.span, parameterCount, locals: this.locals, blocks: this.blocks };
  }
}

/** A call that the compiler makes on its own, with nothing in the source to stand for it. */
export function implicitCall(
  callee: Operand,
  call: Pick<CallTerminator, 'args' | 'destination' | 'target' | 'unwind' | 'origin'>,
): CallTerminator {
  return { kind: 'call', callee, ...call, span: callee.span, location: callee.span };
}

export function functionOperand(definition: Definition, args: GenericArguments, span: Span): Operand {
  return zeroSizedOperand(functionItemTy(definition, args), span);
}
