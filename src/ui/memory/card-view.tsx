// One card of the diagram: it slides in, glides to its place, and lets each value in it be pointed at.
import { m, type TargetAndTransition } from 'framer-motion';
import type { KeyboardEvent, ReactNode, SVGProps } from 'react';
import type { Card, NodeBox, Point, Rect } from '../../diagram';
import type { NodeId } from '../../engine';
import { usePane, usePaneActions } from '../pane-context';
import { Shapes } from './shapes';
import type { Stage } from './stage';

const ENTRANCES: Readonly<Record<Card['kind'], Point>> = {
  frame: { x: 0, y: 44 },
  block: { x: 22, y: 0 },
  refusal: { x: 0, y: 70 },
  'more-blocks': { x: 0, y: 0 },
  static: { x: 0, y: 0 },
};

interface Props {
  readonly card: Card;
  readonly stage: Stage;
  /** The value that Tab stops on; the arrow keys reach the others. */
  readonly tabStop: NodeId | undefined;
  /** The value whose code the mouse is over. */
  readonly lit: NodeId | undefined;
}

export function CardView({ card, stage, tabStop, lit }: Props): ReactNode {
  const { showMoreBlocks } = usePaneActions();
  const position = stage.positions.of(card, stage.isActing ? ENTRANCES[card.kind] : undefined);
  return (
    <m.g
      role="group"
      aria-label={card.description}
      data-card={card.kind}
      style={{ x: position.x, y: position.y }}
      initial={{ opacity: stage.isActing ? 0 : 1 }}
      animate={motionOf(card, stage)}
    >
      <Shapes shapes={card.shapes} />
      {card.nodes.map((node) => (
        <NodeTarget key={node.id} node={node} isTabStop={node.id === tabStop} isLit={node.id === lit} />
      ))}
      {card.kind === 'more-blocks' && (
        <Pressable area={{ ...card, x: 0, y: 0 }} aria-label="Show more blocks" tabIndex={0} onPress={showMoreBlocks} />
      )}
    </m.g>
  );
}

function motionOf(card: Card, { duration, isActing }: Stage): TargetAndTransition {
  if (card.kind !== 'refusal' || !isActing) {
    return {
      x: card.x,
      y: card.y,
      opacity: 1,
      transition: { duration: duration * (isActing ? 0.45 : 0.2), ease: 'easeOut' },
    };
  }
  // A refused request rises to the limit at the top of the heap, and bounces off.
  const ceiling = Math.max(Math.min(card.y - 22, 42), card.y - 160);
  const y = [card.y + ENTRANCES.refusal.y, ceiling, card.y + 26, card.y - 8, card.y];
  return {
    x: card.x,
    y,
    opacity: 1,
    transition: { duration: duration * 0.2, y: { duration: duration * 1.2, times: [0, 0.3, 0.6, 0.82, 1] } },
  };
}

function NodeTarget({ node, isTabStop, isLit }: { node: NodeBox; isTabStop: boolean; isLit: boolean }): ReactNode {
  const { select, lightRange } = usePaneActions();
  const isSelected = usePane((pane) => pane.selection?.node === node.id);
  const light = (): void => lightRange(node.range);
  const unlight = (): void => lightRange(undefined);
  return (
    <Pressable
      data-node={node.id}
      data-lit={isLit || undefined}
      area={node}
      aria-label={node.description}
      aria-pressed={isSelected}
      tabIndex={isTabStop ? 0 : -1}
      onPointerEnter={light}
      onPointerLeave={unlight}
      onFocus={light}
      onBlur={unlight}
      onPress={() => select(isSelected ? undefined : node.id)}
    />
  );
}

/** SVG has no button element, so a shape is given a button's role and keys. */
function Pressable({ area, onPress, ...rest }: { area: Rect; onPress(): void } & SVGProps<SVGRectElement>): ReactNode {
  const { x, y, width, height } = area;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onPress();
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: see above.
    <rect className="node" role="button" rx={6} {...{ x, y, width, height, onKeyDown }} onClick={onPress} {...rest} />
  );
}
