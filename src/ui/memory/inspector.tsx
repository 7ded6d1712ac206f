// Shows how the selected value lies in memory: offsets, padding, niche and bytes.
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount, formatSize } from '../../common/sizes';
import type { ValueLayout } from '../../engine';
import { IconButton } from '../icon-button';
import { usePane, usePaneActions, usePaneName } from '../pane-context';
import { Prose } from '../prose';

export function Inspector(): ReactNode {
  const layout = usePane((pane) => pane.selection?.layout);
  const { select } = usePaneActions();
  const name = usePaneName('Layout');
  if (!layout) return null;
  return (
    <section className="inspector" aria-label={name}>
      <header>
        <p>
          <code>{layout.typeName}</code>
          <span className="muted">
            {formatSize(layout.size)}, aligned to {layout.align}
          </span>
        </p>
        <IconButton icon={X} label="Close the layout" shortcut="Esc" onClick={() => select(undefined)} />
      </header>
      {layout.parts.length > 0 && (
        <ol className="layout-parts">
          {layout.parts.map((part) => (
            <li
              key={`${part.offset} ${part.label}`}
              data-kind={part.kind}
              style={{ flexGrow: Math.log2(part.size + 1) }}
            >
              <code>{part.label}</code>
              {part.typeName && <code className="muted">{part.typeName}</code>}
              <small>
                {formatSize(part.size)} at offset {formatCount(part.offset)}
              </small>
            </li>
          ))}
        </ol>
      )}
      {layout.bytes.length > 0 && <Bytes layout={layout} />}
      {layout.niche && (
        <p className="muted">
          <Prose>{layout.niche}</Prose>
        </p>
      )}
    </section>
  );
}

/** In groups of eight, with `··` for a byte that is uninitialized. */
function Bytes({ layout: { bytes, size } }: { readonly layout: ValueLayout }): ReactNode {
  const digits = bytes.map((byte) => byte?.toString(16).padStart(2, '0') ?? '··');
  const offsets = digits.map((_, offset) => offset).filter((offset) => offset % 8 === 0);
  return (
    <p className="bytes">
      <span className="muted">Bytes</span>
      {offsets.map((offset) => (
        <code key={offset} title={`From offset ${offset}`}>
          {digits.slice(offset, offset + 8).join(' ')}
        </code>
      ))}
      {size > bytes.length && <span className="muted">and {formatCount(size - bytes.length)} more</span>}
    </p>
  );
}
