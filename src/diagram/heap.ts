// Lays out the heap's blocks, and under them the static memory that something points at.
import { formatSize, plural } from '../common/sizes';
import type { Heap, HeapBlock, StaticItem } from '../engine';
import { CARD_GAP, CardBuilder, type CardContext, type Header } from './card';
import { type Column, HEADING_HEIGHT, heading, placeholder } from './column';
import { type Extent, levelGauge } from './gauges';
import { addBody } from './rows';
import { type Card, joinDrawings, type Section } from './scene';
import { allParts } from './values';

interface UnplacedCard {
  readonly id: string;
  readonly kind: Card['kind'];
  readonly builder: CardBuilder;
}

export function heapSection(heap: Heap, column: Column, context: CardContext): Section {
  const refused = context.step.kind === 'allocation-failure' ? context.step.bytes : undefined;
  const unplaced = inReadingOrder(heap.blocks).map((block) => blockCard(block, column.width, context));
  if (heap.hidden.count > 0) unplaced.push(hiddenBlocksCard(heap, column.width, context));
  if (refused !== undefined) unplaced.push(refusalCard(heap, refused, column.width, context));
  const top = column.y + HEADING_HEIGHT;
  const gauge = heap.limit === undefined ? undefined : heapGauge(heap, heap.limit, refused ?? 0, { ...column, y: top });
  const body = { ...column, y: gauge?.bottom ?? top };
  const caption =
    heap.liveBlocks === 0 ? 'empty' : `${formatSize(heap.liveBytes)} in ${plural(heap.liveBlocks, 'block')}`;
  const content = unplaced.length > 0 ? pile(unplaced, body) : placeholder('nothing allocated', body);
  return {
    name: 'Heap',
    ...joinDrawings([{ marks: heading('Heap', 'heap', [caption], column) }, gauge ?? {}, content]),
  };
}

export function staticSection(statics: readonly StaticItem[], column: Column, context: CardContext): Section {
  const unplaced = statics.map(({ id, label, value }): UnplacedCard => {
    const builder = new CardBuilder(
      column.width,
      { title: label, size: formatSize(value.size), tone: 'plain', border: 'quiet' },
      context,
    );
    addBody(builder, value, undefined);
    return { id, kind: 'static', builder };
  });
  const marks = heading('Static', 'muted', ['part of the program file', 'in the program'], column);
  return {
    name: 'Static memory',
    ...joinDrawings([{ marks }, pile(unplaced, { ...column, y: column.y + HEADING_HEIGHT })]),
  };
}

/** In order of allocation, except that a block follows the block that owns it, so a list reads from head to tail. */
function inReadingOrder(blocks: readonly HeapBlock[]): HeapBlock[] {
  const byId = new Map(blocks.map((block) => [block.id, block]));
  const ownedBy = (block: HeapBlock): HeapBlock[] =>
    allParts(block.value).flatMap((part) => {
      const owns = part.kind === 'pointer' && (part.role === 'owning' || part.role === 'counted');
      return (owns && part.target && byId.get(part.target)) || [];
    });
  const ordered = new Set<HeapBlock>();
  const visit = (block: HeapBlock): void => {
    if (ordered.has(block)) return;
    ordered.add(block);
    ownedBy(block).forEach(visit);
  };
  const owned = new Set(blocks.flatMap(ownedBy));
  // Blocks that own each other in a cycle have no head, and come last.
  [...blocks.filter((block) => !owned.has(block)), ...blocks].forEach(visit);
  return [...ordered];
}

function pile(unplaced: readonly UnplacedCard[], column: Column): { cards: Card[]; bottom: number } {
  let y = column.y;
  const cards = unplaced.map(({ id, kind, builder }) => {
    const card = builder.finish(id, kind, { x: column.x, y });
    y += card.height + CARD_GAP;
    return card;
  });
  return { cards, bottom: y };
}

function heapGauge(heap: Heap, limit: number, refused: number, column: Column): ReturnType<typeof levelGauge> {
  const extents: Extent[] = [
    { id: 'live', start: 0, size: heap.liveBytes, fill: 'heap' },
    { id: 'refused', start: heap.liveBytes, size: refused, fill: 'failureMid' },
  ];
  const used = heap.liveBytes + refused;
  return levelGauge({ extents, used, limit, scale: Math.max(limit, used, 1) }, column);
}

const BLOCK_LOOKS: Readonly<Record<HeapBlock['status'], Omit<Header, 'title' | 'size'>>> = {
  live: { tone: 'heap', border: 'quiet' },
  freed: { tone: 'plain', border: 'dashed', status: 'freed', isStruck: true },
  leaked: { tone: 'moving', border: 'strong', status: 'leaked' },
};

function blockCard(block: HeapBlock, width: number, context: CardContext): UnplacedCard {
  const header = { ...BLOCK_LOOKS[block.status], title: block.value.typeName, size: formatSize(block.size) };
  const builder = new CardBuilder(width, header, context);
  addBody(builder, block.value, block.range);
  return { id: block.id, kind: 'block', builder };
}

function hiddenBlocksCard({ hidden }: Heap, width: number, context: CardContext): UnplacedCard {
  const header: Header = {
    title: `+ ${plural(hidden.count, 'more block')}`,
    size: formatSize(hidden.bytes),
    tone: 'heap',
    border: 'dashed',
  };
  return { id: 'more-blocks', kind: 'more-blocks', builder: new CardBuilder(width, header, context) };
}

function refusalCard(heap: Heap, size: number, width: number, context: CardContext): UnplacedCard {
  const title = context.step.typeName ?? 'request';
  const builder = new CardBuilder(
    width,
    { title, size: formatSize(size), status: 'refused', tone: 'failure', border: 'dashed' },
    context,
  );
  const free = heap.limit === undefined ? undefined : heap.limit - heap.liveBytes;
  builder.y += 4;
  builder.addNote(
    free === undefined || free >= size
      ? ['The allocator has no such block to give.', 'No such block to give.']
      : [`Only ${formatSize(free)} is left under the limit.`, `Only ${formatSize(free)} is left.`],
  );
  builder.y += 4;
  return { id: `refusal:${context.step.index}`, kind: 'refusal', builder };
}
