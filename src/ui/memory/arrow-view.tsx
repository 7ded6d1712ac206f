// One arrow, routed afresh whenever either of its cards moves.
import { m, useTransform } from 'framer-motion';
import type { ReactNode } from 'react';
import { type Arrow, arrowShapes, type Point, route, shapeElement } from '../../diagram';
import { cssColour } from './shapes';
import type { LivePoint, Stage } from './stage';

function read(point: LivePoint): Point {
  return { x: point.x.get(), y: point.y.get() };
}

export function ArrowView({ arrow, stage }: { readonly arrow: Arrow; readonly stage: Stage }): ReactNode {
  const from = stage.positions.of(arrow.fromCard);
  const to = stage.positions.of(arrow.toCard);
  const shaft = useTransform(() => route(arrow, read(from), read(to)).shaft);
  const head = useTransform(() => route(arrow, read(from), read(to)).head);
  const [shaftLook, headLook] = arrowShapes(arrow.pointer.style, route(arrow)).map(
    (shape) => shapeElement(shape, cssColour).attributes,
  );
  return (
    <m.g
      data-arrow={arrow.pointer.style}
      data-target={arrow.target.id}
      initial={{ opacity: stage.isActing ? 0 : 1 }}
      animate={{ opacity: 1, transition: { delay: stage.duration * 0.5, duration: stage.duration * 0.4 } }}
    >
      <m.path {...shaftLook} d={shaft} />
      <m.path {...headLook} d={head} strokeLinejoin="round" />
    </m.g>
  );
}
