import { expect, test } from 'vitest';
import { exactSize, formatSize, parseSize } from './sizes';

test.each([
  ['4096', 4096],
  ['2MiB', 2 ** 21],
  ['2 mb', 2 ** 21],
  ['512k', 2 ** 19],
  ['1.5 KiB', 1536],
  ['1_000 bytes', 1000],
  ['1,048,576', 2 ** 20],
  ['', undefined],
  ['-1', undefined],
  ['1.5', undefined],
  ['1,5M', undefined],
  ['2 miles', undefined],
])('%s is %s', (text, bytes) => {
  expect(parseSize(text)).toBe(bytes);
});

test.each([
  [0, '0 B', '0'],
  [1023, '1,023 B', '1023'],
  [1536, '1.5 KiB', '1536'],
  [2 ** 20 - 1, '1 MiB', '1048575'],
  [5 * 2 ** 20, '5 MiB', '5MiB'],
])('%d reads as %s', (bytes, rounded, exact) => {
  expect([formatSize(bytes), exactSize(bytes)]).toEqual([rounded, exact]);
});
