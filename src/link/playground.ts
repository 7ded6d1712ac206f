// A link that opens a snippet in the Rust Playground.
import type { Profile } from '../common/settings';

export function playgroundUrl(source: string, profile: Profile, needsNightly: boolean): string {
  const query = new URLSearchParams({
    version: needsNightly ? 'nightly' : 'stable',
    mode: profile,
    edition: '2024',
    code: source,
  });
  return `https://play.rust-lang.org/?${query}`;
}
