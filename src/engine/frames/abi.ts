// How values are passed between functions on x86-64.
import type { Local } from '../ir';
import { type Layout, layoutOf } from '../layout';
import type { Ty } from '../types';

/** The largest aggregate that travels in registers. */
const REGISTER_BYTES = 16;
/** From this size on, what becomes of a value is worth modelling and explaining. */
const LARGE_BYTES = 256;

export function isPassedByAddress({ sized, abi, size }: Layout): boolean {
  return !sized || (abi.kind === 'memory' && size > REGISTER_BYTES);
}

export function livesInCaller({ role, ty }: Local): boolean {
  return (role === 'parameter' || role === 'return') && isPassedByAddress(layoutOf(ty));
}

export function isLarge(ty: Ty): boolean {
  return ty.kind !== 'const' && isLargeSize(layoutOf(ty).size);
}

export function isLargeSize(size: number): boolean {
  return size >= LARGE_BYTES;
}
