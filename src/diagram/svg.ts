// Prints a snapshot as a standalone SVG, with no styles, scripts or ids that could touch a page around it.
import { splitProse } from '../common/prose';
import type { Snapshot } from '../engine';
import { arrowShapes, route } from './arrows';
import { layOut } from './layout';
import { PALETTES, type Theme } from './palette';
import type { Section } from './scene';
import { type ColourSyntax, coordinates, type Point, rect, type Shape, shapeElement, text } from './shapes';
import { FONTS, wrapText } from './text';

const WIDTH = 860;
const MARGIN = 20;
const SENTENCE = { size: 15 };
const LINE_HEIGHT = 22;

export interface SvgOptions {
  /** The caption, with code between backticks. */
  readonly sentence: string;
  readonly theme?: Theme;
  /** Set for a release build. */
  readonly isEstimate?: boolean;
}

export function renderSvg(snapshot: Snapshot, { sentence, theme = 'light', isEstimate }: SvgOptions): string {
  const colour: ColourSyntax = (name) => PALETTES[theme][name];
  const scene = layOut(snapshot, { width: WIDTH - 2 * MARGIN, gaugeLength: 220, isEstimate });
  const caption = splitProse(sentence)
    .map((part) => part.text)
    .join('');
  const lines = wrapText(caption, scene.width, SENTENCE).map((words, index) =>
    text(words, { x: MARGIN, y: MARGIN + 8 + index * LINE_HEIGHT }, { ...SENTENCE, fill: 'ink' }),
  );
  const top = MARGIN + lines.length * LINE_HEIGHT + 14;
  const height = top + scene.height + MARGIN / 2;
  const arrows = scene.arrows.flatMap((arrow) => arrowShapes(arrow.pointer.style, route(arrow)));
  const picture =
    scene.sections.map((section) => sectionMarkup(section, colour)).join('') +
    markup([...arrows, ...scene.legend], colour);
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', width: WIDTH, height, role: 'img', fontFamily: FONTS.sans };
  return [
    `<svg${attributeList(attributes)} viewBox="0 0 ${WIDTH} ${height}"><title>${escapeXml(caption)}</title>`,
    markup([rect({ x: 0, y: 0, width: WIDTH, height }, { fill: 'canvas' }, 10), ...lines], colour),
    group({ x: MARGIN, y: top }, picture),
    '</svg>\n',
  ].join('\n');
}

function sectionMarkup({ backdrop, bars, marks, cards }: Section, colour: ColourSyntax): string {
  const gauges = [...backdrop, ...bars.map((bar) => rect(bar, { fill: bar.fill })), ...marks];
  return markup(gauges, colour) + cards.map((card) => group(card, markup(card.shapes, colour))).join('');
}

function group(corner: Point, content: string): string {
  return `<g transform="translate(${coordinates(corner)})">${content}</g>`;
}

function markup(shapes: readonly Shape[], colour: ColourSyntax): string {
  return shapes
    .map((shape) => shapeElement(shape, colour))
    .map(
      ({ tag, attributes, text: content }) =>
        `<${tag}${attributeList(attributes)}>${escapeXml(content ?? '')}</${tag}>`,
    )
    .join('');
}

function attributeList(attributes: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        ` ${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}="${escapeXml(String(value))}"`,
    )
    .join('');
}

const ENTITIES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

/** XML cannot hold most control characters even as references, so they become the replacement character. */
function escapeXml(content: string): string {
  return content.replace(/[<>&"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? '\ufffd');
}
