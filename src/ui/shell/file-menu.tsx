// New, open and save, and the reader's drafts.
import { ChevronDown, FileCode2 } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { abridge } from '../../common/prose';
import { readDrafts } from '../../state/drafts';
import { visit, visitDraft } from '../../state/navigation';
import { EMPTY_PROGRAM, useWorkspace } from '../../state/workspace';
import { download, openFile } from './files';
import { PopoverButton, PopoverChoice } from './popover-button';

function save(): void {
  download('main.rs', new Blob([useWorkspace.getState().pane.getState().source], { type: 'text/x-rust' }));
}

export function FileMenu(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const face = (
    <>
      <FileCode2 size={15} aria-hidden />
      <span className="wide-only">Your code</span>
      <ChevronDown className="wide-only" size={14} aria-hidden />
    </>
  );
  return (
    <>
      <PopoverButton title="Your code" label="Your code" face={face}>
        <PopoverChoice onChoose={() => visit({ source: EMPTY_PROGRAM })}>New program</PopoverChoice>
        <PopoverChoice onChoose={() => picker.current?.click()}>Open a .rs file…</PopoverChoice>
        <PopoverChoice onChoose={save}>Save as main.rs</PopoverChoice>
        <DraftList />
      </PopoverButton>
      <input
        ref={picker}
        type="file"
        accept=".rs,text/plain"
        hidden
        onChange={({ target }) => {
          void openFile(target.files?.[0]);
          // Or picking the same file again would not count as a change.
          target.value = '';
        }}
      />
    </>
  );
}

function DraftList(): ReactNode {
  const drafts = readDrafts();
  if (drafts.length === 0) return null;
  return (
    <>
      <hr />
      <h2 className="panel-title">Drafts in this browser</h2>
      {drafts.map((draft) => (
        <PopoverChoice key={draft.id} onChoose={() => visitDraft(draft)}>
          <code>{abridge(draft.source, 26) || '(empty)'}</code>{' '}
          <span className="muted">
            {new Date(draft.savedAt).toLocaleString(undefined, {
              month: 'short',
              day: 'numeric',
              hour: 'numeric',
              minute: '2-digit',
            })}
          </span>
        </PopoverChoice>
      ))}
    </>
  );
}
