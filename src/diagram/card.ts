// Builds one card from the top down: a header, then whatever rows are added.
import type { NodeId, Step } from '../engine';
import { type Tone, toneColours } from './palette';
import { type Card, lineage, type NodeBox, type PointerDot } from './scene';
import { inset, line, type Point, path, type Rect, rect, type Shape, text } from './shapes';
import { CODE, FIGURE, firstFitting, fitText, NOTE, textWidth } from './text';

export const HEADER_HEIGHT = 30;
export const CARD_GAP = 10;
export const PADDING = 11;
const RADIUS = 8;
const NOTE_HEIGHT = 22;

/** What all the cards of a scene need to know. */
export interface CardContext {
  readonly step: Step;
  /** The nodes that a pointer or the step singles out. */
  readonly singledOut: ReadonlySet<NodeId>;
  /** The nodes that have such a node inside, and so must show their parts. */
  readonly opened: ReadonlySet<NodeId>;
  /** The pointers that cover only some of a sequence. */
  readonly slices: ReadonlySet<NodeId>;
  /** The bytes that the tallest slab stands for. */
  readonly scale: number;
}

export interface Header {
  readonly title: string;
  readonly size: string;
  /** A word or two on its condition, such as "freed". */
  readonly status?: string;
  readonly tone: Tone;
  readonly border: 'quiet' | 'strong' | 'dashed';
  readonly isStruck?: boolean;
}

export class CardBuilder {
  /** Where the next row goes. */
  y = HEADER_HEIGHT;
  readonly shapes: Shape[] = [];
  readonly nodes: NodeBox[] = [];
  readonly pointers: PointerDot[] = [];

  constructor(
    readonly width: number,
    readonly header: Header,
    readonly context: CardContext,
  ) {}

  draw(...shapes: Shape[]): void {
    this.shapes.push(...shapes.filter((shape) => shape.kind !== 'text' || shape.text !== ''));
  }

  divide(): void {
    if (this.y > HEADER_HEIGHT)
      this.draw(line({ x: 1, y: this.y }, { x: this.width - 1, y: this.y }, { stroke: 'line' }));
  }

  /** Adds a line of small print, in the first wording that fits. */
  addNote(wordings: readonly string[], x: number = PADDING): void {
    const wording = firstFitting(wordings, this.width - x - PADDING, NOTE);
    this.draw(text(wording, { x, y: this.y + NOTE_HEIGHT / 2 }, { ...NOTE, fill: 'muted' }));
    this.y += NOTE_HEIGHT + 1;
  }

  finish(id: NodeId, kind: Card['kind'], corner: Point): Card {
    const { title, size, status, tone, border } = this.header;
    const { strong, mid, soft } = toneColours(tone);
    const area = { x: 0, y: 0, width: this.width, height: this.y };
    const shapes = [
      rect(area, { fill: 'surface' }, RADIUS),
      this.y > HEADER_HEIGHT ? path(headerOutline(this.width), { fill: soft }) : rect(area, { fill: soft }, RADIUS),
      ...this.stepHighlights(),
      ...this.headerTexts(),
      ...this.shapes,
      rect(
        area,
        {
          stroke: border === 'quiet' ? mid : strong,
          strokeWidth: border === 'quiet' ? 1 : 1.5,
          dashed: border === 'dashed',
        },
        RADIUS,
      ),
    ];
    const description = [title, size, status].filter(Boolean).join(', ');
    return { ...area, ...corner, id, kind, description, shapes, nodes: this.nodes, pointers: this.pointers };
  }

  private headerTexts(): Shape[] {
    const { title, size, status, tone, isStruck } = this.header;
    const fill = toneColours(tone).strong;
    const y = HEADER_HEIGHT / 2;
    const room = this.width - 2 * PADDING;
    const figure = firstFitting([[size, status].filter(Boolean).join(' · '), status ?? size], room * 0.62, FIGURE);
    const shortTitle = fitText(title, room - textWidth(figure, FIGURE) - 8, CODE);
    return [
      text(shortTitle, { x: PADDING, y }, { ...CODE, bold: true, fill, struck: isStruck }),
      text(figure, { x: this.width - PADDING, y }, { ...FIGURE, fill, align: 'end' }),
    ];
  }

  /** Tints what the step wrote and outlines what it read, so that a still picture tells the story too. */
  private stepHighlights(): Shape[] {
    const { step } = this.context;
    const { mid, soft, strong } = toneColours(step.kind === 'undefined' ? 'failure' : 'moving');
    const written = this.highlightArea(step.to?.node);
    const read = this.highlightArea(step.from?.node);
    const shapes: Shape[] = [];
    if (read) shapes.push(rect(read, { stroke: mid, strokeWidth: 1.5, dashed: true }, 6));
    if (written)
      shapes.push(rect(written, { fill: soft, stroke: step.kind === 'undefined' ? strong : mid, strokeWidth: 1.5 }, 6));
    return shapes;
  }

  private highlightArea(id: NodeId | undefined): Rect | undefined {
    const node = (id ? lineage(id) : []).map((each) => this.nodes.find((box) => box.id === each)).find(Boolean);
    if (!node) return undefined;
    if (node.portY === undefined) return inset(node, -2);
    return inset(belowHeader(node), 2.5);
  }
}

/** A block's own value takes its whole card; this is the part of it that shows the content. */
export function belowHeader(area: Rect): Rect {
  const top = Math.max(area.y, HEADER_HEIGHT);
  return { x: area.x, y: top, width: area.width, height: area.y + area.height - top };
}

function headerOutline(width: number): string {
  const corner = `a${RADIUS} ${RADIUS} 0 0 1 ${RADIUS}`;
  return `M0 ${HEADER_HEIGHT}V${RADIUS}${corner} -${RADIUS}H${width - RADIUS}${corner} ${RADIUS}V${HEADER_HEIGHT}Z`;
}
