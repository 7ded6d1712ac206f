// How values are passed between functions on x86-64.
import type { Local } from '../ir';
import { type Layout, layoutOf } from '../layout';

/** The largest aggregate that travels in registers. */
const REGISTER_BYTES = 16;

export function isPassedByAddress({ sized, abi, size }: Layout): boolean {
  return !sized || (abi.kind === 'memory' && size > REGISTER_BYTES);
}

export function livesInCaller({ role, ty }: Local): boolean {
  return (role === 'parameter' || role === 'return') && isPassedByAddress(layoutOf(ty));
}
