// One layout of a snapshot, free of the DOM, that the page animates and the export prints.
export { arrowShapes, route } from './arrows';
export { belowHeader } from './card';
export { type LayoutOptions, layOut } from './layout';
export { type Colour, PALETTES, type Theme, type Tone } from './palette';
export {
  type Arrow,
  type Bar,
  type Card,
  cardsOf,
  findNode,
  type NodeBox,
  type Scene,
  type Section,
} from './scene';
export { centre, inset, type Point, type Rect, type Shape, shapeElement, shift } from './shapes';
export { renderSvg } from './svg';
export { CODE, fitText, textWidth } from './text';
