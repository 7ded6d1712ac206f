// How values are passed between functions on x86-64.
import type { Local } from '../ir';
import { type Layout, layoutOf, POINTER_SIZE } from '../layout';

/** An aggregate that is neither a scalar nor a pair of them travels in a register only if it fits in one. */
export function isPassedByAddress({ sized, abi, size }: Layout): boolean {
  return !sized || (abi.kind === 'memory' && size > POINTER_SIZE);
}

export function livesInCaller({ role, ty }: Local): boolean {
  return (role === 'parameter' || role === 'return') && isPassedByAddress(layoutOf(ty));
}
