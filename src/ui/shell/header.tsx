// The page's top bar.
import { Columns2, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { startComparing, stopComparing } from '../../state/navigation';
import { toggleTheme, useTheme } from '../../state/theme';
import { useWorkspace } from '../../state/workspace';
import { IconButton } from '../icon-button';
import { usePane } from '../pane-context';
import { useOfferedComparison } from '../run/offered-comparison';
import { FileMenu } from './file-menu';
import { LessonPicker } from './lesson-picker';
import { Logo } from './logo';
import { SettingsBar } from './settings-bar';
import { ShareButton } from './share';

export function Header(): ReactNode {
  const isComparing = useWorkspace((state) => state.comparison !== undefined);
  const isDark = useTheme((state) => state.theme === 'dark');
  const otherProfile = usePane((pane) => (pane.settings.profile === 'debug' ? 'release' : 'debug'));
  const offer = useOfferedComparison();
  const toggleComparison = (): void =>
    isComparing ? stopComparing() : startComparing(offer?.request ?? { settings: { profile: otherProfile } });
  return (
    <header className="top-bar">
      <h1>
        <Logo />
        <span>Boxlens</span>
      </h1>
      <LessonPicker />
      <FileMenu />
      <span className="spacer" />
      {!isComparing && <SettingsBar />}
      <button
        type="button"
        className="button"
        aria-label="Compare"
        aria-pressed={isComparing}
        onClick={toggleComparison}
      >
        <Columns2 size={15} aria-hidden />
        <span className="wide-only">Compare</span>
      </button>
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Use the light theme' : 'Use the dark theme'}
        onClick={toggleTheme}
      />
      <ShareButton />
    </header>
  );
}
