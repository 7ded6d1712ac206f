// Drop glue: the body of `drop_in_place` for one concrete type.
import { libraryDefinition } from '../../resolve';
import { BOOL, hasDestructor, isBox, needsDrop, pointerTy, type Ty, UNIT, USIZE } from '../../types';
import { type BlockId, type Body, ENTRY_BLOCK, type Place } from '../body';
import { GraphBuilder } from '../graph-builder';
import { copyOf, derefPlace, integerOperand, project, use } from '../places';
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
  const next = graph.temporary(USIZE, span);
  const loop = (done: BlockId, unwind: BlockId | undefined, isCleanup: boolean): BlockId => {
    const [head, body] = [graph.addBlock(isCleanup), graph.addBlock(isCleanup)];
    graph.current = head;
    const length = graph.compute({ kind: 'length', place }, USIZE, span);
    const condition = graph.compute(
      { kind: 'binary', operator: 'lt', left: copyOf(next, span), right: length },
      BOOL,
      span,
    );
    graph.terminate({ kind: 'if', condition, whenTrue: body, whenFalse: done, span }, body);
    const index = graph.temporary(USIZE, span);
    graph.assign(index, use(copyOf(next, span)), span);
    graph.assign(
      next,
      { kind: 'binary', operator: 'add', left: copyOf(index, span), right: integerOperand(1, USIZE, span) },
      span,
    );
    const element = project(place, { kind: 'index', local: index.local, ty });
    graph.terminate({ kind: 'drop', place: element, target: head, unwind, isReplace: false, span }, ENTRY_BLOCK);
    return head;
  };
  graph.assign(next, use(integerOperand(0, USIZE, span)), span);
  return ({ target, unwind }) =>
    loop(target, loop(unwind ?? graph.addBlock(true, { kind: 'resume', span }), undefined, true), false);
}
