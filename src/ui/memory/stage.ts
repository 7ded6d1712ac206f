// The clock of a step's motion. All that moves is a function of this one time and of two scenes, so an arrow
// cannot part from its card, and a step that is cut short leaves nothing behind.
import { cancelFrame, type EasingFunction, easeInOut, frame, interpolate, useReducedMotion } from 'framer-motion';
import { useEffect, useState } from 'react';
import type { Scene } from '../../diagram';

/** Present only while a step is being acted out. */
export interface Stage {
  /** From 0 to 1. */
  readonly time: number;
  readonly earlier: Scene;
}

/** The time of the motion that `subject` starts, or `undefined` once it is over or if there is none. */
export function useStepClock(subject: object | undefined, seconds: number): number | undefined {
  const moving = useReducedMotion() ? undefined : subject;
  const [clock, setClock] = useState<{ subject?: object; time: number }>({ time: 0 });
  const time = clock.subject === moving ? clock.time : 0;
  const isRunning = moving !== undefined && time < 1;
  useEffect(() => {
    if (!isRunning) return;
    const tick = ({ delta }: { delta: number }): void =>
      setClock((last) => ({
        subject: moving,
        time: (last.subject === moving ? last.time : 0) + delta / 1000 / seconds,
      }));
    frame.update(tick, true);
    return () => cancelFrame(tick);
  }, [moving, isRunning, seconds]);
  return isRunning ? time : undefined;
}

/** Passes through evenly spaced keyframes between two times, and rests on the first and the last outside them. */
export function tween(
  time: number,
  [start, end]: readonly [number, number],
  keyframes: number[],
  ease: EasingFunction = easeInOut,
): number {
  const times = keyframes.map((_, index) => start + ((end - start) * index) / (keyframes.length - 1));
  return interpolate(times, keyframes, { ease })(time);
}
