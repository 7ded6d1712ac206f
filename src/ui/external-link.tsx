// A link that opens in a new tab, or shows its address to copy where the host page forbids pop-ups.
import { ArrowUpRight } from 'lucide-react';
import { type MouseEvent, type ReactNode, useState } from 'react';

interface Props {
  readonly href: string;
  readonly children: string;
}

export function ExternalLink({ href, children }: Props): ReactNode {
  const [isBlocked, setBlocked] = useState(false);
  const follow = (event: MouseEvent): void => {
    if (self === top) return;
    // Only `open` tells whether a sandbox let the tab through.
    event.preventDefault();
    const tab = open(href, '_blank');
    setBlocked(tab === null);
  };
  return (
    <>
      <a className="button" href={href} target="_blank" rel="noreferrer" onClick={follow}>
        {children}
        <ArrowUpRight size={15} aria-hidden />
      </a>
      {isBlocked && (
        <label className="blocked-link">
          This page does not allow new tabs. Copy the link:
          <input readOnly value={href} onFocus={(event) => event.target.select()} />
        </label>
      )}
    </>
  );
}
