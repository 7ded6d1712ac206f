// The line between values that are worth modelling one by one and those that are small change in a frame.
import { layoutOf } from '../layout';
import type { Ty } from '../types';

const LARGE_BYTES = 256;

export function isLarge(ty: Ty): boolean {
  return ty.kind !== 'const' && isLargeSize(layoutOf(ty).size);
}

export function isLargeSize(size: number): boolean {
  return size >= LARGE_BYTES;
}
