// Draws the diagram's shapes in the page, in the colours of its theme.
import { createElement, memo, type ReactNode } from 'react';
import { type Colour, type Shape, shapeElement } from '../../diagram';

export function cssColour(colour: Colour): string {
  return `var(--${colour})`;
}

export const Shapes = memo(function Shapes({ shapes }: { readonly shapes: readonly Shape[] }): ReactNode {
  return shapes.flatMap((shape, key) => {
    const { tag, attributes, text } = shapeElement(shape, cssColour);
    const element = createElement(tag, { ...attributes, key }, text);
    // The space is not drawn; it keeps labels apart in copied text.
    return text === undefined ? [element] : [element, ' '];
  });
});
