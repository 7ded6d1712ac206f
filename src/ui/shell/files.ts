// Files into and out of the page.
import { useEffect, useState } from 'react';
import { MAX_SOURCE_BYTES } from '../../common/settings';
import { formatSize } from '../../common/sizes';
import { decodeSource } from '../../common/source-text';
import { visit } from '../../state/navigation';
import { notify, useWorkspace } from '../../state/workspace';

export async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  // UTF-16 takes two bytes for what the limit counts as one.
  if (file.size > 2 * MAX_SOURCE_BYTES)
    return notify(`${file.name} is too large: the limit is ${formatSize(MAX_SOURCE_BYTES)}.`);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  const decoded = bytes ? decodeSource(new Uint8Array(bytes)) : { fault: 'could not be read' };
  if ('fault' in decoded) return notify(`${file.name} ${decoded.fault}.`);
  await visit({ source: decoded.text, settings: useWorkspace.getState().pane.getState().settings });
}

export function download(name: string, content: Blob): void {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(content);
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 10_000);
}

/** Opens a file that is dropped anywhere on the page. Returns whether one is being dragged over it. */
export function useFileDrop(): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      addEventListener(type, listener, { capture: true, signal: listening.signal });
    };
    on('dragover', () => setDragging(true));
    on('dragleave', (event) => setDragging(event.relatedTarget !== null));
    on('drop', (event) => {
      setDragging(false);
      void openFile(event.dataTransfer?.files[0]);
    });
    return () => listening.abort();
  }, []);
  return isDragging;
}
