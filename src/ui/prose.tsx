// Shows a sentence whose code stands between backticks.
import { createElement, Fragment, type ReactNode } from 'react';
import { splitProse } from '../common/prose';

const FIGURE = /(line \d+|\d[\d,.]* (?:[KMGT]iB|B)\b)/;

export function Prose({ children }: { readonly children: string }): ReactNode {
  const pieces = splitProse(children).flatMap(({ text, isCode }): ReactNode[] =>
    isCode ? [createElement('code', null, text)] : text.split(FIGURE).map(keepFigureWhole),
  );
  return createElement(Fragment, null, ...pieces);
}

/** A split on `FIGURE` leaves the figures at the odd places. */
function keepFigureWhole(text: string, index: number): ReactNode {
  return index % 2 === 1 ? <span className="unbroken">{text}</span> : text;
}
