// The stack, the heap or static memory: its gauge, its headings and its cards.
import type { ReactNode } from 'react';
import type { Bar, Section } from '../../diagram';
import type { NodeId } from '../../engine';
import { usePaneName } from '../pane-context';
import { CardView } from './card-view';
import { barPose } from './poses';
import { cssColour, Shapes } from './shapes';
import type { Stage } from './stage';

interface Props {
  readonly section: Section;
  readonly stage: Stage | undefined;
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
        <BarView key={bar.id} bar={bar} stage={stage} />
      ))}
      <Shapes shapes={section.marks} />
      {section.cards.map((card) => (
        <CardView key={card.id} card={card} stage={stage} tabStop={tabStop} lit={lit} />
      ))}
    </g>
  );
}

function BarView({ bar, stage }: { readonly bar: Bar; readonly stage: Stage | undefined }): ReactNode {
  const { x, y, width, height } = barPose(bar, stage);
  return <rect data-bar={bar.isExcess ? 'excess' : 'used'} {...{ x, y, width, height }} fill={cssColour(bar.fill)} />;
}
