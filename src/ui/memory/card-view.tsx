// One card of the diagram: it slides in, glides to its place, and lets each value in it be pointed at.

import { type KeyboardEvent, memo, type ReactNode, type SVGProps } from 'react';
import type { Card, NodeBox, Rect } from '../../diagram';
import type { NodeId } from '../../engine';
import { usePane, usePaneActions } from '../pane-context';
import { cardPose } from './poses';
import { Shapes } from './shapes';
import type { Stage } from './stage';

interface Props {
  readonly card: Card;
  /** The value that Tab stops on; the arrow keys reach the others. */
  readonly tabStop: NodeId | undefined;
  /** The value whose code the mouse is over. */
  readonly lit: NodeId | undefined;
}

export function CardView({ stage, ...content }: Props & { readonly stage: Stage | undefined }): ReactNode {
  const { card } = content;
  const { x, y, opacity } = cardPose(card, stage);
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no element for a named group.
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a group is not interactive.
    <g
      role="group"
      aria-label={card.description}
      data-card={card.kind}
      transform={`translate(${x} ${y})`}
      opacity={opacity}
    >
      <CardContent {...content} />
    </g>
  );
}

const CardContent = memo(function CardContent({ card, tabStop, lit }: Props): ReactNode {
  const { showMoreBlocks } = usePaneActions();
  return (
    <>
      <Shapes shapes={card.shapes} />
      {card.nodes.map((node) => (
        <NodeTarget key={node.id} node={node} isTabStop={node.id === tabStop} isLit={node.id === lit} />
      ))}
      {card.kind === 'more-blocks' && (
        <Pressable area={{ ...card, x: 0, y: 0 }} aria-label="Show more blocks" tabIndex={0} onPress={showMoreBlocks} />
      )}
    </>
  );
});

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
