// A button that opens a small panel.
import { Popover } from '@base-ui/react/popover';
import type { ReactNode } from 'react';

interface Props {
  /** The panel's accessible name. */
  readonly title: string;
  /** The button's accessible name, where its face does not say it. */
  readonly label?: string;
  readonly face: ReactNode;
  readonly side?: 'top' | 'bottom';
  readonly align?: 'start' | 'end';
  readonly isPrimary?: boolean;
  readonly children: ReactNode;
}

export function PopoverButton({
  title,
  label,
  face,
  side = 'bottom',
  align = 'start',
  isPrimary,
  children,
}: Props): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger className={isPrimary ? 'button primary' : 'button'} aria-label={label}>
        {face}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Positioner className="positioner" side={side} align={align} sideOffset={6} collisionPadding={8}>
          <Popover.Popup className="popup" aria-label={title}>
            {children}
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** A row of the panel that closes it when chosen. */
export function PopoverChoice({
  isCurrent,
  onChoose,
  children,
}: {
  isCurrent?: boolean;
  onChoose(): void;
  children: ReactNode;
}): ReactNode {
  return (
    <Popover.Close className="menu-item" aria-current={isCurrent || undefined} onClick={onChoose}>
      {children}
    </Popover.Close>
  );
}
