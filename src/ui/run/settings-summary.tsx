// The conditions of a run in a few words, where there are no controls for them.
import type { ReactNode } from 'react';
import { formatSize } from '../../common/sizes';
import { usePane } from '../pane-context';

export function SettingsSummary(): ReactNode {
  const { profile, stack, heapLimit } = usePane((pane) => pane.settings);
  const parts = [profile, `${formatSize(stack)} stack`, heapLimit !== undefined && `${formatSize(heapLimit)} heap`];
  return <p className="settings-summary">{parts.filter(Boolean).join(' · ')}</p>;
}
