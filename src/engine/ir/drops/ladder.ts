// Builds the blocks that drop the parts of a value one after another, and that drop the rest when one of them panics.
import { libraryDefinition } from '../../resolve';
import type { Definition } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import { fieldTypes, needsDrop, referenceTy, UNIT } from '../../types';
import type { BlockId, Place } from '../body';
import { functionOperand, type GraphBuilder, implicitCall } from '../graph-builder';
import { fieldPlace, moveOf } from '../places';

/** Where a piece of dropping leads. */
interface Continuation {
  readonly target: BlockId;
  readonly unwind: BlockId | undefined;
  readonly isCleanup: boolean;
}

/** Builds the blocks for one piece of dropping, and gives the first. */
export type Rung = (continuation: Continuation) => BlockId;

export class LadderBuilder {
  constructor(
    readonly graph: GraphBuilder,
    readonly span: Span,
    /** The item whose generic parameters the types mention. */
    readonly owner: Definition | undefined,
    private readonly isReplace = false,
  ) {}

  sequence(rungs: readonly Rung[]): Rung {
    return ({ target, unwind, isCleanup }) => {
      let next = target;
      let cleanup = unwind;
      for (let index = rungs.length - 1; index >= 0; index--) {
        next = rungs[index]({ target: next, unwind: cleanup, isCleanup });
        if (isCleanup || index === 0) continue;
        cleanup ??= this.graph.addBlock(true, { kind: 'resume', span: this.span });
        cleanup = rungs[index]({ target: cleanup, unwind: undefined, isCleanup: true });
      }
      return next;
    };
  }

  drop(place: Place): Rung {
    const { span, isReplace } = this;
    return ({ target, unwind, isCleanup }) =>
      this.graph.addBlock(isCleanup, { kind: 'drop', place, target, unwind, isReplace, span });
  }

  /** Calls the type's own `Drop::drop`, and drops no field. */
  destructor(place: Place): Rung {
    const { graph, span } = this;
    return ({ target, unwind, isCleanup }) => {
      const callee = functionOperand(libraryDefinition('core::ops::Drop::drop'), [place.ty], span);
      const receiver = graph.temporary(referenceTy(place.ty, true), span);
      const call = implicitCall(callee, {
        args: [moveOf(receiver, span)],
        destination: graph.temporary(UNIT, span),
        target,
        unwind,
        origin: 'drop',
      });
      const block = graph.addBlock(isCleanup, call);
      graph.blocks[block].statements.push({
        kind: 'assign',
        place: receiver,
        value: { kind: 'borrow', place, mode: 'mutable' },
        span,
      });
      return block;
    };
  }

  /** Runs the rung of the variant that the enum holds, or else `otherwise`. */
  byVariant(place: Place, rungs: ReadonlyMap<number, Rung>, otherwise?: Rung): Rung {
    return (continuation) =>
      this.graph.addBlock(continuation.isCleanup, {
        kind: 'switch-variant',
        place,
        variants: [...rungs.keys()],
        targets: [...rungs.values()].map((rung) => rung(continuation)),
        otherwise: otherwise?.(continuation) ?? continuation.target,
        span: this.span,
      });
  }

  /** The fields that have anything to drop, in order. */
  fieldsToDrop(place: Place, variant: number): Place[] {
    return fieldTypes(place.ty, variant, this.owner).flatMap((ty, index) =>
      needsDrop(ty, this.owner) ? [fieldPlace(place, variant, index, ty)] : [],
    );
  }
}
