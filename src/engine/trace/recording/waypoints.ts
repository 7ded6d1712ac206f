// The saved states that a replay can start from, kept within a budget however long the run.
import type { Checkpoint } from '../../machine';
import type { StepperState } from './stepper';

/** Past either of these, every other waypoint is dropped, and a jump takes twice as long. */
const MOST_WAYPOINTS = 600;
const MOST_BYTES = 192 * 2 ** 20;

export interface Waypoint {
  readonly checkpoint: Checkpoint;
  readonly state: StepperState;
}

interface Kept {
  readonly waypoint: Waypoint;
  /** At most this many of its bytes are not shared with the waypoint before it. */
  readonly bytes: number;
}

function keep(waypoint: Waypoint, written: number): Kept {
  return { waypoint, bytes: Math.min(written, waypoint.checkpoint.totalBytes) };
}

export class Waypoints {
  private kept: Kept[] = [];
  private spacing = 1;
  private offered = 0;
  private written = 0;

  /** Takes each checkpoint of the run in turn, and keeps some. */
  offer(waypoint: Waypoint): void {
    this.written += waypoint.checkpoint.ownBytes;
    if (this.offered % this.spacing === 0) {
      this.kept.push(keep(waypoint, this.written));
      this.written = 0;
      const bytes = this.kept.reduce((sum, each) => sum + each.bytes, 0);
      if (this.kept.length > MOST_WAYPOINTS || (bytes > MOST_BYTES && this.kept.length > 2)) this.thin();
    }
    this.offered += 1;
  }

  latestWhere(isBefore: (state: StepperState) => boolean): Waypoint | undefined {
    return this.kept.findLast(({ waypoint }) => isBefore(waypoint.state))?.waypoint;
  }

  private thin(): void {
    const { kept } = this;
    if (kept.length % 2 === 0) this.written = kept[kept.length - 1].bytes;
    this.kept = kept.flatMap(({ waypoint, bytes }, at) =>
      at % 2 === 0 ? keep(waypoint, bytes + (kept[at - 1]?.bytes ?? 0)) : [],
    );
    this.spacing *= 2;
  }
}
