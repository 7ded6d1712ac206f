// Starts the page or the embed, as the address asks. Each is a chunk of its own, so an embed stays light.
import { createRoot } from 'react-dom/client';
import { PALETTES } from './diagram';
import { decodeLink } from './link';
import { addressAsksForEmbed, IS_EMBED } from './state/embedding';
import { startNavigation } from './state/navigation';
import { preferTheme, restoreTheme, useTheme } from './state/theme';
import { notify, useWorkspace } from './state/workspace';
import { registerOffline } from './worker/offline';
import './ui/styles/base.css';
import './ui/styles/code.css';
import './ui/styles/memory.css';
import './ui/styles/run.css';
import './ui/styles/timeline.css';

function applyTheme(): void {
  const { theme } = useTheme.getState();
  const { style, dataset } = document.documentElement;
  for (const [name, colour] of Object.entries(PALETTES[theme])) style.setProperty(`--${name}`, colour);
  style.colorScheme = theme;
  dataset.theme = theme;
}

/** An embed does no work until it is on screen, and stops playing when it is scrolled away. */
function whenOnScreen(element: Element): Promise<void> {
  return new Promise((resolve) => {
    new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting) return resolve();
      const { pane, comparison } = useWorkspace.getState();
      pane.getState().pause();
      comparison?.pane.getState().pause();
    }).observe(element);
  });
}

async function startEmbed(container: HTMLElement): Promise<void> {
  addEventListener(
    'message',
    ({ source, data }) => source === parent && data?.type === 'boxlens:theme' && preferTheme(data.theme),
  );
  await whenOnScreen(document.documentElement);
  const [{ Embed }] = await Promise.all([import('./ui/shell/embed'), startNavigation()]);
  createRoot(container).render(<Embed />);
}

async function startPage(container: HTMLElement): Promise<void> {
  const [{ Page }] = await Promise.all([import('./ui/shell/page'), startNavigation()]);
  createRoot(container).render(<Page />);
  registerOffline();
}

if (!IS_EMBED) restoreTheme();
preferTheme(decodeLink(location.href).state.theme);
applyTheme();
useTheme.subscribe(applyTheme);
addEventListener('hashchange', () => addressAsksForEmbed() !== IS_EMBED && location.reload());
addEventListener('vite:preloadError', () =>
  notify('Part of Boxlens could not be loaded. Check the connection, then reload.'),
);

const container = document.getElementById('root');
if (container) void (IS_EMBED ? startEmbed(container) : startPage(container));
