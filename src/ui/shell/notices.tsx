// Messages about a link or a file that did not open as it should.
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissNotices, useWorkspace } from '../../state/workspace';
import { IconButton } from '../icon-button';
import { Prose } from '../prose';

export function Notices(): ReactNode {
  const notices = useWorkspace((state) => state.notices);
  if (notices.length === 0) return null;
  return (
    <div className="notices" role="alert">
      <p>
        <Prose>{notices.join(' ')}</Prose>
      </p>
      <IconButton icon={X} label="Dismiss" onClick={dismissNotices} />
    </div>
  );
}
