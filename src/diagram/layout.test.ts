import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS, type Settings } from '../common/settings';
import { runProgram, type Snapshot } from '../engine';
import { LESSONS } from '../lessons';
import { type Card, cardsOf, layOut, type Rect, renderSvg, route, type Scene, textWidth } from '.';

const MOST_STEPS = 24;

function snapshotsOf(source: string, settings: Partial<Settings> = {}): Snapshot[] {
  const { trace, stepCount } = runProgram(source, { ...DEFAULT_SETTINGS, ...settings });
  const first = Math.max(0, stepCount - MOST_STEPS);
  return Array.from({ length: stepCount - first }, (_, index) => trace!.snapshot(first + index, { blockLimit: 12 }));
}

/** The picture when the body of `main` has run, and nothing has been dropped yet. */
function sceneOf(body: string, width = 900): Scene {
  const snapshots = snapshotsOf(`fn main() { ${body} println!(); }`);
  return layOut(snapshots.findLast(({ step }) => step.kind === 'print')!, { width });
}

function labelsOf(card: Card): (Rect & { text: string })[] {
  return card.shapes.flatMap((shape) => {
    if (shape.kind !== 'text') return [];
    const width = textWidth(shape.text, shape);
    const x = shape.x - width * { start: 0, middle: 0.5, end: 1 }[shape.align ?? 'start'];
    return [{ text: shape.text, x, y: shape.y - shape.size / 2, width, height: shape.size }];
  });
}

function wordsOf(scene: Scene): string[] {
  return cardsOf(scene.sections).flatMap((card) => labelsOf(card).map((label) => label.text));
}

function overlapping<Area extends Rect>(areas: readonly Area[]): Area[] {
  const meet = (a: Rect, b: Rect): boolean =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  return areas.filter((area) => areas.some((other) => other !== area && meet(area, other)));
}

function outside<Area extends Rect>(areas: readonly Area[], bounds: { width: number; height: number }): Area[] {
  return areas.filter(
    ({ x, y, width, height }) => !(x >= 0 && y >= 0 && x + width <= bounds.width && y + height <= bounds.height),
  );
}

describe('nothing overlaps or is clipped', () => {
  test.each(LESSONS)('in the lesson $id', ({ source, settings }) => {
    for (const snapshot of snapshotsOf(source, settings)) {
      for (const width of [294, 520, 660, 940]) {
        const scene = layOut(snapshot, { width });
        const cards = cardsOf(scene.sections);
        const strayLabels = cards.flatMap((card) => [...overlapping(labelsOf(card)), ...outside(labelsOf(card), card)]);
        const strayCards = [...overlapping(cards), ...outside(cards, scene)].map((card) => card.description);
        expect([...strayLabels, ...strayCards], `step ${snapshot.step.index + 1} at ${width} px`).toEqual([]);
      }
    }
  });
});

test('a Vec shows its length, its capacity and its spare room', () => {
  const scene = sceneOf('let mut v = Vec::with_capacity(20); v.push(7u8);');
  expect(wordsOf(scene)).toEqual(expect.arrayContaining(['len 1', 'cap 20', '7', '19 spare']));
});

test('a struct is one line until something points into it', () => {
  const declaration = 'struct P { x: u8, y: u8 } let p = P { x: 1, y: 2 };';
  expect(wordsOf(sceneOf(declaration))).toContain('P { x: 1, y: 2 }');
  const [arrow] = sceneOf(`${declaration} let r = &p.y;`).arrows;
  expect(arrow.target.description).toBe('y: u8, 1 B, 2');
});

test('a slice marks the cells that it covers, and its arrow ends on the first', () => {
  const [arrow] = sceneOf('let a = [1u8, 2, 3, 4]; let s = &a[1..3];').arrows;
  const cells = arrow.target.cells!;
  expect(arrow.covered.map((cell) => cell.x)).toEqual([cells[1].x, cells[2].x]);
  const [x, y] = route(arrow).shaft.split('L').at(-1)!.split(' ').map(Number);
  expect(x - arrow.toCard.x - cells[1].x).toBeCloseTo(10, 0);
  expect(y - arrow.toCard.y).toBe(cells[1].y);
});

test('arrows that run side by side have lanes of their own', () => {
  const lanes = sceneOf('let a = 1; let b = 2; let c = &a; let d = &b;').arrows.map((arrow) => arrow.lane);
  expect(new Set(lanes).size).toBe(2);
});

test('a list reads from head to tail, though it was built from the tail', () => {
  const scene = sceneOf('struct L(u8, Option<Box<L>>); let l = Box::new(L(1, Some(Box::new(L(2, None)))));');
  expect(wordsOf(scene).filter((word) => /^\d$/.test(word))).toEqual(['1', '2']);
});

test('the gauge is to scale, and what is past the limit is a bar of its own', () => {
  const overflow = snapshotsOf('fn main() { let a = [1u8; 10 << 20]; }').at(-1)!;
  const excess = layOut(overflow, { width: 900, gaugeLength: 200 }).sections[0].bars.at(-1)!;
  expect(excess.fill).toBe('failure');
  expect(excess.height).toBeCloseTo(40, 0);
});

test('an export keeps markup and control characters out of its XML', () => {
  const snapshot = snapshotsOf('fn main() { let s = String::from("</text><script>alert(1)</script>"); }')[2];
  const svg = renderSvg(snapshot, { sentence: 'Prints `<b>\u001b</b>`.' });
  expect(svg).toContain('<title>Prints &lt;b&gt;\ufffd&lt;/b&gt;.</title>');
  expect(svg).toContain('&lt;/text&gt;&lt;script&gt;');
  expect(svg).not.toContain('<script');
});
