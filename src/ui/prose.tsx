// Shows a sentence whose code stands between backticks.
import type { ReactNode } from 'react';
import { splitProse } from '../common/prose';

export function Prose({ children }: { readonly children: string }): ReactNode {
  return splitProse(children).map((part, index) => (part.isCode ? <code key={index}>{part.text}</code> : part.text));
}
