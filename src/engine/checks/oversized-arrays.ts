// Reports an array that is too big for any x86-64 program. rustc finds it only in code that it generates.
import { layoutOf, SIZE_BOUND } from '../layout';
import type { Diagnostic } from '../source/diagnostic';
import { arrayLength, type TypedBody, typeName } from '../types';
import { expressionsOf } from './walk';

export function checkArraySizes(body: TypedBody): Diagnostic[] {
  // Innermost first, since an array of oversized arrays has no element layout to go by.
  const oversized = expressionsOf(body).findLast(({ kind, ty }) => {
    return (
      kind === 'repeat' &&
      ty.kind === 'array' &&
      ty.flags === 0 &&
      layoutOf(ty.element).size * arrayLength(ty) >= SIZE_BOUND
    );
  });
  if (!oversized) return [];
  return [
    {
      message: `\`${typeName(oversized.ty)}\` is too big for a 64-bit machine, whose values must stay under 2 EiB`,
      span: oversized.span,
    },
  ];
}
