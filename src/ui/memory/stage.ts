// What the moving parts of a diagram share: where each card is at this instant, and how fast things go.
import { type MotionValue, motionValue } from 'framer-motion';
import type { Card, Point } from '../../diagram';
import { lazyModule } from '../lazy-module';

/** The page loads it at once. An embed waits until the reader comes near, and is a still picture until then. */
export const motionKit = lazyModule(() => import('./motion-kit'));

export interface LivePoint {
  readonly x: MotionValue<number>;
  readonly y: MotionValue<number>;
}

/** A card and its arrows read the same values, so no motion can part them. */
export class CardPositions {
  private readonly positions = new Map<string, LivePoint>();

  /** A card that was not there before starts out at `entrance` from its place. */
  of(card: Card, entrance: Point = { x: 0, y: 0 }): LivePoint {
    const position = this.positions.get(card.id) ?? {
      x: motionValue(card.x + entrance.x),
      y: motionValue(card.y + entrance.y),
    };
    this.positions.set(card.id, position);
    return position;
  }

  keepOnly(cards: readonly Card[]): void {
    const ids = new Set(cards.map((card) => card.id));
    for (const id of this.positions.keys()) if (!ids.has(id)) this.positions.delete(id);
  }
}

export interface Stage {
  readonly positions: CardPositions;
  /** The seconds that a step's motion takes; 0 when the reader asks for reduced motion. */
  readonly duration: number;
  /** Whether the step is acted out. After a jump, things are simply where they belong. */
  readonly isActing: boolean;
}
