// Byte counts as people write and read them. Every unit is a power of 1,024.

const UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB'];
const SIZE_PATTERN = /^(\d[\d_]*(?:\.\d+)?|\d{1,3}(?:,\d{3})+)\s*(?:([kmgt])i?)?(?:b|bytes?)?$/i;

/** Reads `4096`, `2MiB`, `2 mb`, `1.5M` or `512k`. Anything else gives `undefined`. */
export function parseSize(text: string): number | undefined {
  const match = SIZE_PATTERN.exec(text.trim());
  if (!match) return undefined;
  const power = match[2] ? 'kmgt'.indexOf(match[2].toLowerCase()) + 1 : 0;
  const amount = Number(match[1].replace(/[_,]/g, ''));
  if (power === 0 && !Number.isInteger(amount)) return undefined;
  const bytes = Math.round(amount * 1024 ** power);
  return Number.isSafeInteger(bytes) ? bytes : undefined;
}

/** A rounded size for reading: `24 B`, `1.5 KiB`, `10 MiB`. */
export function formatSize(bytes: number): string {
  let power = 0;
  while (power < UNITS.length - 1 && Math.round(bytes / 1024 ** power) >= (power === 0 ? 1024 : 1000)) power += 1;
  const amount = bytes / 1024 ** power;
  return `${formatCount(Number(amount.toFixed(amount < 100 ? 1 : 0)))} ${UNITS[power]}`;
}

/** The shortest text that `parseSize` reads back exactly: `8MiB`, `1000`. */
export function exactSize(bytes: number): string {
  let power = 0;
  while (power < 4 && bytes > 0 && bytes % 1024 ** (power + 1) === 0) power += 1;
  return power === 0 ? String(bytes) : `${bytes / 1024 ** power}${UNITS[power]}`;
}

/** `52,000`. Written out, since loading a locale costs a cold start several milliseconds. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 block`, `2,000 blocks`. */
export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
