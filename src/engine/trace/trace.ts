// A recorded run, which can show any of its steps.

import type { LinePosition, NodeId, Snapshot, SnapshotOptions, StepQuery, TimelinePoint, ValueLayout } from './model';
import type { Recording } from './recording/recording';
import { type Counter, type Moment, replayTo } from './recording/replay';
import { buildScene, type Scene } from './scene/scene';
import { valueLayout } from './scene/value-layout';
import { describeStep } from './steps/describe';

const STEPS: Counter = ({ count }) => count;

export class Trace {
  private latest: Moment | undefined;

  constructor(private readonly recording: Recording) {}

  timeline(): readonly TimelinePoint[] {
    return this.recording.timeline.points;
  }

  /** The state just after a step. An index outside the run gives its first or last step. */
  snapshot(index: number, options: SnapshotOptions = {}): Snapshot {
    let moment = this.goTo(index);
    let before: Scene | undefined;
    if (moment.index > 0 && 'call' in moment.cause && moment.cause.call) {
      // What a library call did is found by comparing the pictures before and after it.
      before = buildScene(this.recording, this.goTo(moment.index - 1), options);
      moment = this.goTo(moment.index);
    }
    const scene = buildScene(this.recording, moment, options);
    const { threads, heap, statics, output } = scene;
    return { step: describeStep(this.recording, moment, scene, before), threads, heap, statics, output };
  }

  position(index: number): LinePosition | undefined {
    return this.momentAt(index).position;
  }

  layoutOf(index: number, id: NodeId, options: SnapshotOptions = {}): ValueLayout | undefined {
    const node = buildScene(this.recording, this.goTo(index), options).nodes.find(({ value }) => value.id === id);
    return node && valueLayout(this.recording.machine.inspector, node);
  }

  findStep(query: StepQuery): number | undefined {
    const find = (counter: Counter, nth: number): number | undefined => replayTo(this.recording, counter, nth)?.index;
    const onLine =
      (line: number): Counter =>
      ({ lines }) =>
        lines[line] ?? 0;
    switch (query.by) {
      case 'position': {
        // A later version may take fewer steps on the line.
        const counter = onLine(query.position.line);
        return find(counter, Math.min(query.position.nth, counter(this.recording.frontier.state)));
      }
      case 'line': {
        const counter = onLine(query.line);
        return find(counter, this.countUpTo(counter, query.from) + 1) ?? find(counter, 1);
      }
      case 'kind': {
        const counter: Counter = ({ kinds }) => query.kinds.reduce((sum, kind) => sum + kinds[kind], 0);
        const nth =
          query.direction > 0 ? this.countUpTo(counter, query.from) + 1 : this.countUpTo(counter, query.from - 1);
        return find(counter, nth);
      }
    }
  }

  private countUpTo(counter: Counter, index: number): number {
    if (index < 0) return 0;
    const { kinds, lines } = this.momentAt(index);
    return counter({ count: index + 1, kinds, lines });
  }

  /** For what a moment says of itself. The machine may be elsewhere. */
  private momentAt(index: number): Moment {
    return this.latest?.index === index ? this.latest : this.goTo(index);
  }

  private goTo(index: number): Moment {
    const target = Math.min(Math.max(Math.floor(index) || 0, 0) + 1, this.recording.stepCount);
    this.latest = replayTo(this.recording, STEPS, target);
    if (!this.latest) throw new Error('the run has no steps');
    return this.latest;
  }
}
