// The few shapes that every picture is made of, and the SVG element that draws each.
import type { Colour } from './palette';
import { FONTS, type TextStyle } from './text';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Paint {
  readonly fill?: Colour;
  readonly stroke?: Colour;
  readonly strokeWidth?: number;
  readonly dashed?: boolean;
  readonly opacity?: number;
}

export interface TextOptions extends TextStyle {
  readonly fill: Colour;
  readonly align?: 'start' | 'middle' | 'end';
  readonly struck?: boolean;
}

export type Shape =
  | ({ readonly kind: 'rect'; readonly radius: number } & Rect & Paint)
  | ({ readonly kind: 'path'; readonly d: string } & Paint)
  | ({ readonly kind: 'text'; readonly text: string } & Point & TextOptions);

export function rect(area: Rect, paint: Paint, radius = 0): Shape {
  return { kind: 'rect', x: area.x, y: area.y, width: area.width, height: area.height, radius, ...paint };
}

export function path(d: string, paint: Paint): Shape {
  return { kind: 'path', d, ...paint };
}

export function line(from: Point, to: Point, paint: Paint): Shape {
  return path(`M${coordinates(from)}L${coordinates(to)}`, paint);
}

export function dot(centre: Point, radius: number, paint: Paint): Shape {
  return rect({ x: centre.x - radius, y: centre.y - radius, width: radius * 2, height: radius * 2 }, paint, radius);
}

/** `at.y` is the middle of the line, not its baseline. */
export function text(content: string, at: Point, options: TextOptions): Shape {
  return { kind: 'text', text: content, x: at.x, y: at.y, ...options };
}

/** Diagonal stripes, cut to the area here so that a picture needs no `<defs>` whose ids could clash. */
export function hatch(area: Rect, stroke: Colour): Shape {
  let d = '';
  for (let reach = 6; reach < area.width + area.height - 3; reach += 9) {
    const from = { x: area.x + Math.min(reach, area.width), y: area.y + Math.max(0, reach - area.width) };
    const to = { x: area.x + Math.max(0, reach - area.height), y: area.y + Math.min(reach, area.height) };
    d += `M${coordinates(from)}L${coordinates(to)}`;
  }
  return path(d, { stroke, strokeWidth: 1.5 });
}

export function centre(area: Rect): Point {
  return { x: area.x + area.width / 2, y: area.y + area.height / 2 };
}

export function inset(area: Rect, by: number): Rect {
  return {
    x: area.x + by,
    y: area.y + by,
    width: Math.max(0, area.width - 2 * by),
    height: Math.max(0, area.height - 2 * by),
  };
}

export function shift<T extends Point>(item: T, by: Point): T {
  return { ...item, x: item.x + by.x, y: item.y + by.y };
}

export function coordinates(point: Point): string {
  return `${round(point.x)} ${round(point.y)}`;
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

export interface ShapeElement {
  readonly tag: Shape['kind'];
  /** Named in camel case, as React takes them. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly text?: string;
}

/** How a colour is written: a CSS variable in the page, a literal in an export. */
export type ColourSyntax = (colour: Colour) => string;

export function shapeElement(shape: Shape, colour: ColourSyntax): ShapeElement {
  switch (shape.kind) {
    case 'rect': {
      const area = { x: round(shape.x), y: round(shape.y), width: round(shape.width), height: round(shape.height) };
      return { tag: 'rect', attributes: { ...area, rx: shape.radius || undefined, ...paintAttributes(shape, colour) } };
    }
    case 'path':
      return { tag: 'path', attributes: { d: shape.d, ...paintAttributes(shape, colour) } };
    case 'text':
      return {
        tag: 'text',
        text: shape.text,
        attributes: {
          x: round(shape.x),
          y: round(shape.y + shape.size * 0.35),
          fill: colour(shape.fill),
          fontFamily: shape.mono ? FONTS.mono : undefined,
          fontSize: shape.size,
          fontWeight: shape.bold ? 600 : undefined,
          textAnchor: shape.align,
          textDecoration: shape.struck ? 'line-through' : undefined,
        },
      };
  }
}

function paintAttributes(paint: Paint, colour: ColourSyntax): ShapeElement['attributes'] {
  return {
    fill: paint.fill ? colour(paint.fill) : 'none',
    stroke: paint.stroke && colour(paint.stroke),
    strokeWidth: paint.strokeWidth,
    strokeDasharray: paint.dashed ? '4 3' : undefined,
    opacity: paint.opacity,
  };
}
