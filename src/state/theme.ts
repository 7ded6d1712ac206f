// Light or dark: the system's choice, unless a link, the host page or the reader says otherwise.
import { create } from 'zustand';
import type { Theme } from '../diagram';
import { readStored, writeStored } from './storage';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
let preferred: Theme | undefined;

function effectiveTheme(): { theme: Theme } {
  return { theme: preferred ?? (systemDark.matches ? 'dark' : 'light') };
}

export const useTheme = create(effectiveTheme);

systemDark.addEventListener('change', () => useTheme.setState(effectiveTheme()));

/** Takes anything, since messages and storage can hold anything, and ignores what is not a theme. */
export function preferTheme(theme: unknown): void {
  if (theme !== 'light' && theme !== 'dark') return;
  preferred = theme;
  useTheme.setState({ theme });
}

export function restoreTheme(): void {
  preferTheme(readStored('theme'));
}

export function toggleTheme(): void {
  preferTheme(useTheme.getState().theme === 'dark' ? 'light' : 'dark');
  writeStored('theme', preferred);
}
