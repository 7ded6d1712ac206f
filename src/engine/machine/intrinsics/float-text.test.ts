import { describe, expect, it } from 'vitest';
import { floatFromText, floatToText } from './float-text';

describe('floats as text', () => {
  it.each([
    [0, -1, '0'],
    [1e21, -1, '1000000000000000000000'],
    [1.5e-7, -1, '0.00000015'],
    [0.1 + 0.2, -1, '0.30000000000000004'],
    [0.5, 0, '0'],
    [1.5, 0, '2'],
    [2.5, 0, '2'],
    [0.125, 2, '0.12'],
    [0.996, 2, '1.00'],
    [0.006, 2, '0.01'],
    [0.0004, 2, '0.00'],
    [0.1, 20, '0.10000000000000000555'],
  ])('writes %d with precision %i as %s', (value, precision, text) => {
    expect(floatToText(value, false, precision, false)).toBe(text);
  });

  it('writes exponents', () => {
    expect(floatToText(1234.5, false, -1, true)).toBe('1.2345e3');
    expect(floatToText(9.99, false, 1, true)).toBe('1.0e1');
    expect(floatToText(0, false, 2, true)).toBe('0.00e0');
  });

  it('gives an `f32` no more digits than it needs', () => {
    expect(floatToText(Math.fround(0.1), true, -1, false)).toBe('0.1');
    expect(floatToText(2 ** 24, true, -1, false)).toBe('16777216');
  });

  it('reads what Rust reads, and nothing else', () => {
    expect(['5.', '.5', '+1E3', '-Infinity'].map(floatFromText)).toEqual([5, 0.5, 1000, Number.NEGATIVE_INFINITY]);
    expect(['', '.', ' 1', '0x10', '1e', '1_0'].map(floatFromText)).toEqual(Array(6).fill(undefined));
  });
});
