// Drop glue: the body of `drop_in_place` for one concrete type.
import { libraryDefinition } from '../../resolve';
import { BOOL, hasDestructor, isBox, needsDrop, pointerTy, type Ty, UNIT, USIZE } from '../../types';
import type { BlockId, Body, Place, Rvalue } from '../body';
import { GraphBuilder } from '../graph-builder';
import { copyOf, derefPlace, integerOperand, moveOf, project, use } from '../places';
import { LadderBuilder, type Rung } from './ladder';

export function dropGlue(ty: Ty): Body {
  const { span } = libraryDefinition('core::ptr::drop_in_place');
  const graph = GraphBuilder.forSignature({ inputs: [pointerTy(ty, true)], output: UNIT }, span);
  const ladder = new LadderBuilder(graph, span, undefined);
  const rungs = needsDrop(ty) ? partsToDrop(ladder, derefPlace(graph.place(1))) : [];
  const target = graph.addBlock(false, { kind: 'return', span });
  graph.goto(ladder.sequence(rungs)({ target, unwind: undefined, isCleanup: false }), span);
  return graph.finish(1);
}

function partsToDrop(ladder: LadderBuilder, place: Place): Rung[] {
  const { ty } = place;
  const fields = (variant: number): Rung[] => ladder.fieldsToDrop(place, variant).map((field) => ladder.drop(field));
  if (ty.kind === 'dyn') return [ladder.drop(place)];
  if (ty.kind === 'array' || ty.kind === 'slice') return [dropElements(ladder, place, ty.element)];
  if (ty.kind !== 'adt') return fields(0);
  const { definition } = ty;
  const contents = isBox(ty) && needsDrop(ty.args[0]) ? [ladder.drop(derefPlace(place))] : [];
  const own = hasDestructor(definition) ? [...contents, ladder.destructor(place)] : [];
  if (definition.kind === 'union') return own;
  if (definition.kind !== 'enum') return [...own, ...fields(0)];
  const variants = new Map<number, Rung>();
  for (const { index } of definition.variants) {
    const rungs = fields(index);
    if (rungs.length > 0) variants.set(index, ladder.sequence(rungs));
  }
  return variants.size === 0 ? own : [...own, ladder.byVariant(place, variants)];
}

/** A loop over the elements. The cleanup is a second loop, which takes up after the element that panicked. */
function dropElements({ graph, span }: LadderBuilder, place: Place, ty: Ty): Rung {
  const [length, next, current] = [0, 1, 2].map(() => graph.temporary(USIZE, span));
  const assign = (block: BlockId, target: Place, value: Rvalue): void => {
    graph.blocks[block].statements.push({ kind: 'assign', place: target, value, span });
  };
  const loop = (done: BlockId, unwind: BlockId | undefined, isCleanup: boolean): BlockId => {
    const head = graph.addBlock(isCleanup);
    const element = project(place, { kind: 'index', local: current.local, ty });
    const body = graph.addBlock(isCleanup, {
      kind: 'drop',
      place: element,
      target: head,
      unwind,
      isReplace: false,
      span,
    });
    assign(body, current, use(copyOf(next, span)));
    assign(body, next, {
      kind: 'binary',
      operator: 'add',
      left: copyOf(next, span),
      right: integerOperand(1, USIZE, span),
    });
    const hasMore = graph.temporary(BOOL, span);
    assign(head, hasMore, { kind: 'binary', operator: 'lt', left: copyOf(next, span), right: copyOf(length, span) });
    graph.blocks[head].terminator = {
      kind: 'if',
      condition: moveOf(hasMore, span),
      whenTrue: body,
      whenFalse: done,
      span,
    };
    return head;
  };
  return ({ target, unwind }) => {
    const cleanup = loop(unwind ?? graph.addBlock(true, { kind: 'resume', span }), undefined, true);
    const start = graph.addBlock(false, { kind: 'goto', target: loop(target, cleanup, false), span });
    assign(start, length, { kind: 'length', place });
    assign(start, next, use(integerOperand(0, USIZE, span)));
    return start;
  };
}
