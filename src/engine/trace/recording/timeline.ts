// Stack and heap use over a run of any length, in a fixed number of columns.
import type { StepKind, TimelinePoint } from '../model';

const MOST_COLUMNS = 400;

/** Which step stands for a column of many. */
const RANK: Readonly<Record<StepKind, number>> = {
  write: 0,
  initialize: 0,
  borrow: 0,
  return: 1,
  call: 1,
  copy: 2,
  move: 2,
  print: 3,
  drop: 4,
  free: 5,
  reallocate: 6,
  allocate: 6,
  end: 7,
  'allocation-failure': 8,
  panic: 8,
  overflow: 9,
  undefined: 9,
};

type Column = { -readonly [Key in keyof TimelinePoint]: TimelinePoint[Key] };

export class Timeline {
  private columns: Column[] = [];
  private stepsPerColumn = 1;

  get points(): readonly TimelinePoint[] {
    return this.columns;
  }

  add(step: number, kind: StepKind, stack: number, heap: number): void {
    if (step === MOST_COLUMNS * this.stepsPerColumn) this.halve();
    if (step === this.columns.length * this.stepsPerColumn) this.columns.push({ step, kind, stack, heap });
    else absorb(this.columns[this.columns.length - 1], step, kind, stack, heap);
  }

  private halve(): void {
    this.columns.forEach(({ step, kind, stack, heap }, index) => {
      if (index % 2 === 1) absorb(this.columns[index - 1], step, kind, stack, heap);
    });
    this.columns = this.columns.filter((_, index) => index % 2 === 0);
    this.stepsPerColumn *= 2;
  }
}

function absorb(column: Column, step: number, kind: StepKind, stack: number, heap: number): void {
  if (stack > column.stack) column.stack = stack;
  if (heap > column.heap) column.heap = heap;
  if (kind === column.kind || RANK[kind] <= RANK[column.kind]) return;
  column.kind = kind;
  column.step = step;
}
