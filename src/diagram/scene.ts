// A laid-out picture of one snapshot: what the page animates and the export prints.
import type { NodeId, PointerRole, SourceRange } from '../engine';
import type { Colour } from './palette';
import type { Point, Rect, Shape } from './shapes';

/** Where some elements of a sequence, or some bytes of a text, are drawn. */
export interface Cell extends Rect {
  readonly from: number;
  readonly count: number;
}

/** Where a value is drawn, relative to its card. */
export interface NodeBox extends Rect {
  readonly id: NodeId;
  /** Its name, type, size and content in full, since the drawing may shorten them. */
  readonly description: string;
  readonly range?: SourceRange;
  /** The height at which arrows arrive from the side. Absent for a cell, which they reach from above. */
  readonly portY?: number;
  readonly cells?: readonly Cell[];
}

export interface PointerDot extends Point {
  readonly id: NodeId;
  readonly style: ArrowStyle;
  readonly target: NodeId;
  readonly covers?: { readonly from: number; readonly count: number };
}

/** A frame, a heap block, or a stand-in for several. Its contents are relative to its corner. */
export interface Card extends Rect {
  readonly id: NodeId;
  readonly kind: 'frame' | 'block' | 'more-blocks' | 'refusal' | 'static';
  readonly description: string;
  readonly shapes: readonly Shape[];
  /** Parents come before their parts. */
  readonly nodes: readonly NodeBox[];
  readonly pointers: readonly PointerDot[];
}

/** A stretch of a gauge, which grows along `axis`. */
export interface Bar extends Rect {
  readonly id: string;
  readonly axis: 'x' | 'y';
  readonly fill: Colour;
  /** Whether it is the part that lies past the limit. */
  readonly isExcess: boolean;
}

/** Drawn in this order: backdrop, bars, marks, cards. */
export interface Drawing {
  readonly backdrop: readonly Shape[];
  readonly bars: readonly Bar[];
  readonly marks: readonly Shape[];
  readonly cards: readonly Card[];
  readonly bottom: number;
}

export interface Section extends Drawing {
  readonly name: 'Stack' | 'Heap' | 'Static memory';
}

export type ArrowStyle = PointerRole | 'dangling';

export interface Arrow {
  readonly pointer: PointerDot;
  readonly fromCard: Card;
  readonly toCard: Card;
  /** The node that it ends on. */
  readonly target: NodeBox;
  /** For a slice: the cells that it covers, of which the arrow ends on the first. */
  readonly covered: readonly Rect[];
  /** How far into the gap beside the cards it runs up or down. */
  readonly lane: number;
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly sections: readonly Section[];
  readonly arrows: readonly Arrow[];
  readonly legend: readonly Shape[];
}

interface FoundNode {
  readonly card: Card;
  readonly node: NodeBox;
}

/** The id, then the ids of what it is a part of, innermost first. */
export function lineage(id: NodeId): NodeId[] {
  const suffixes = id.split('/');
  return suffixes.map((_, dropped) => suffixes.slice(0, suffixes.length - dropped).join('/'));
}

/** The node itself, or the innermost drawn node that it is a part of. */
export function findNode(cards: readonly Card[], id: NodeId | undefined): FoundNode | undefined {
  for (const candidate of id === undefined ? [] : lineage(id)) {
    for (const card of cards) {
      const node = card.nodes.find((each) => each.id === candidate);
      if (node) return { card, node };
    }
  }
  return undefined;
}

export function cardsOf(sections: readonly Drawing[]): Card[] {
  return sections.flatMap((section) => section.cards);
}

export function joinDrawings(drawings: readonly Partial<Drawing>[]): Drawing {
  return {
    backdrop: drawings.flatMap((drawing) => drawing.backdrop ?? []),
    bars: drawings.flatMap((drawing) => drawing.bars ?? []),
    marks: drawings.flatMap((drawing) => drawing.marks ?? []),
    cards: drawings.flatMap((drawing) => drawing.cards ?? []),
    bottom: Math.max(0, ...drawings.map((drawing) => drawing.bottom ?? 0)),
  };
}
