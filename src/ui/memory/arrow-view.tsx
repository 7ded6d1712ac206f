// One arrow, routed from wherever its two cards are at this instant.
import type { ReactNode } from 'react';
import { type Arrow, arrowShapes, route } from '../../diagram';
import { arrowOpacity, cardPose } from './poses';
import { Shapes } from './shapes';
import type { Stage } from './stage';

export function ArrowView({ arrow, stage }: { readonly arrow: Arrow; readonly stage: Stage | undefined }): ReactNode {
  const { style } = arrow.pointer;
  const paths = route(arrow, cardPose(arrow.fromCard, stage), cardPose(arrow.toCard, stage));
  return (
    <g data-arrow={style} data-target={arrow.target.id} opacity={arrowOpacity(arrow, stage)}>
      <Shapes shapes={arrowShapes(style, paths)} />
    </g>
  );
}
