// Numbers the statements of a body as points, and links them. Unwinding is left out: it only repeats the normal drops.
import { type BlockId, type Body, reversePostorder, type Statement, successors, type Terminator } from '../ir';
import { type PointSet, runAt, union } from './point-sets';

/** The moment just before one statement or terminator. */
export type Point = number;

export interface FlowBlock {
  readonly first: Point;
  readonly last: Point;
  readonly successors: FlowBlock[];
  readonly predecessors: FlowBlock[];
}

export interface Flow {
  /** The reachable blocks, each before its successors except round a loop. */
  readonly blocks: readonly FlowBlock[];
  /** Indexed by point. */
  readonly steps: readonly (Statement | Terminator)[];
  /** Indexed by point. */
  readonly blockAt: readonly FlowBlock[];
  /** The stretches that jumps backward pass over. Only within one of them can a point lead to an earlier one. */
  readonly loops: PointSet;
}

export function flowOf(body: Body): Flow {
  const steps: (Statement | Terminator)[] = [];
  const blockAt: FlowBlock[] = [];
  const blocks = new Map<BlockId, FlowBlock>();
  const normalEdges = (terminator: Terminator): BlockId[] =>
    successors(terminator).filter((next) => !body.blocks[next].isCleanup);
  for (const id of reversePostorder(body.blocks, normalEdges)) {
    const { statements, terminator } = body.blocks[id];
    const block = { first: steps.length, last: steps.length + statements.length, successors: [], predecessors: [] };
    for (const step of [...statements, terminator]) {
      steps.push(step);
      blockAt.push(block);
    }
    blocks.set(id, block);
  }
  const loops: PointSet[] = [];
  for (const [id, block] of blocks) {
    for (const target of successors(body.blocks[id].terminator)) {
      const next = blocks.get(target);
      if (!next) continue;
      block.successors.push(next);
      next.predecessors.push(block);
      if (next.first <= block.last) loops.push([{ first: next.first, last: block.last }]);
    }
  }
  return { blocks: [...blocks.values()], steps, blockAt, loops: union(loops) };
}

/** No point before this one can follow `point`. */
export function earliestAfter({ loops }: Flow, point: Point): Point {
  return runAt(loops, point)?.first ?? point;
}

export function pointsAfter(flow: Flow, point: Point): Point[] {
  const block = flow.blockAt[point];
  return point < block.last ? [point + 1] : block.successors.map(({ first }) => first);
}

/** Visits the points that can follow `start`, nearest first. `visit` returns whether to go on past a point. */
export function walkForward(flow: Flow, start: Point, visit: (point: Point) => boolean): void {
  const seen = new Set<FlowBlock>();
  const queue = [start];
  for (const from of queue) {
    const block = flow.blockAt[from];
    let point = from + 1;
    while (point <= block.last && visit(point)) point++;
    if (point <= block.last) continue;
    for (const next of block.successors) {
      if (seen.has(next)) continue;
      seen.add(next);
      if (visit(next.first)) queue.push(next.first);
    }
  }
}

/** Visits the points that can come before any of `starts`. `visit` returns whether to go on past a point. */
export function walkBackward(flow: Flow, starts: readonly Point[], visit: (point: Point) => boolean): void {
  const seen = new Set<FlowBlock>();
  const queue = [...starts];
  for (const from of queue) {
    const block = flow.blockAt[from];
    let point = from - 1;
    while (point >= block.first && visit(point)) point--;
    if (point >= block.first) continue;
    for (const previous of block.predecessors) {
      if (seen.has(previous)) continue;
      seen.add(previous);
      if (visit(previous.last)) queue.push(previous.last);
    }
  }
}
