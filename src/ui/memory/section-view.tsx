// The stack, the heap or static memory: its gauge, its headings and its cards.
import { m } from 'framer-motion';
import type { ReactNode } from 'react';
import type { Bar, Section } from '../../diagram';
import type { NodeId } from '../../engine';
import { usePaneName } from '../pane-context';
import { CardView } from './card-view';
import { cssColour, Shapes } from './shapes';
import type { Stage } from './stage';

interface Props {
  readonly section: Section;
  readonly stage: Stage;
  readonly lit: NodeId | undefined;
}

export function SectionView({ section, stage, lit }: Props): ReactNode {
  const tabStop = section.cards.find((card) => card.nodes.length > 0)?.nodes[0].id;
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no section element.
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a group is not interactive.
    <g role="region" aria-label={usePaneName(section.name)}>
      <Shapes shapes={section.backdrop} />
      {section.bars.map((bar) => (
        <BarView key={`${bar.axis}${bar.id}`} bar={bar} stage={stage} />
      ))}
      <Shapes shapes={section.marks} />
      {section.cards.map((card) => (
        <CardView key={card.id} card={card} stage={stage} tabStop={tabStop} lit={lit} />
      ))}
    </g>
  );
}

/** What lies past the limit starts to grow only when the rest has reached it. */
function BarView({ bar, stage }: { readonly bar: Bar; readonly stage: Stage }): ReactNode {
  const size = { width: bar.width, height: bar.height };
  const duration = stage.isActing ? stage.duration * 0.5 : 0;
  const isExcess = bar.fill === 'failure';
  return (
    <g transform={`translate(${bar.x} ${bar.y})`}>
      <m.rect
        data-bar={isExcess ? 'excess' : 'used'}
        fill={cssColour(bar.fill)}
        initial={stage.isActing ? { ...size, [bar.axis === 'x' ? 'width' : 'height']: 0 } : size}
        animate={{ ...size, transition: { duration, delay: isExcess ? duration * 0.8 : 0, ease: 'easeOut' } }}
      />
    </g>
  );
}
