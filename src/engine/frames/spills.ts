// The small change of a debug frame: registers that the unoptimizing back end saves on the stack.
import type { Body } from '../ir';
import { layoutOf, POINTER_SIZE } from '../layout';
import { livesInCaller } from './abi';
import type { Usage } from './usage';

/** The exception's address and selector. */
const LANDING_PAD_BYTES = 16;

/** A value that is written once and never borrowed is kept in registers, if it fits in two. */
export function staysInRegisters(body: Body, local: number, { writes, isMutated, isBorrowed }: Usage): boolean {
  return writes === 1 && !isMutated && !isBorrowed && layoutOf(body.locals[local].ty).abi.kind !== 'memory';
}

/** Every register that outlives its block gets a place of its own, and no two share one. */
export function spillBytes(body: Body, usages: readonly Usage[]): number {
  let bytes = body.blocks.some(({ isCleanup }) => isCleanup) ? LANDING_PAD_BYTES : 0;
  for (const [local, usage] of usages.entries()) {
    if (livesInCaller(body.locals[local])) bytes += local === 0 ? 2 * POINTER_SIZE : POINTER_SIZE;
    else if (usage.crossesBlocks && staysInRegisters(body, local, usage)) bytes += layoutOf(body.locals[local].ty).size;
  }
  return bytes;
}
