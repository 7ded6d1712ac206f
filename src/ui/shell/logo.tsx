// The mark: a stack of frames beside a heap block.
import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <svg width={22} height={22} viewBox="0 0 22 22" aria-hidden>
      <rect x={1} y={2} width={9} height={5} rx={1.5} fill="var(--stack)" />
      <rect x={1} y={8.5} width={9} height={5} rx={1.5} fill="var(--stack)" />
      <rect x={1} y={15} width={9} height={5} rx={1.5} fill="var(--stackMid)" />
      <rect x={12} y={2} width={9} height={11.5} rx={2} fill="var(--heap)" />
    </svg>
  );
}
