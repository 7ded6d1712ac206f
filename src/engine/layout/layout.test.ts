// Every figure here is what rustc 1.95 reports for the type on x86-64.
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../common/settings';
import { compile } from '../compile';
import { LimitError } from '../source/diagnostic';
import { SourceFile } from '../source/span';
import { typeOf } from '../types';
import { decodeTag, encodeTag, type Layout, layoutOf } from '.';

/** The layout of the item named `T`. */
function layoutIn(items: string): Layout {
  const { crate, errors } = compile(new SourceFile('main.rs', `${items} fn main() {}`, true), DEFAULT_SETTINGS);
  const item = crate.definitions.find(({ name }) => name === 'T');
  if (!item || errors.length > 0) throw new Error(errors[0]?.message ?? 'no item is named `T`');
  return layoutOf(typeOf(item));
}

test.each([
  ['struct T(u8, u32, u16);', 8, 4, [6, 0, 4]],
  ['#[repr(C)] struct T(u8, u32, u16);', 12, 4, [0, 4, 8]],
  ['#[repr(C, packed(2))] struct T(u8, u32, u16);', 8, 2, [0, 2, 6]],
  ['#[repr(align(64))] struct T(u8);', 64, 64, [0]],
  ['struct T(u32, [u8; 4], bool);', 12, 4, [0, 4, 8]],
  ['type T = (u8, u32, u8);', 8, 4, [4, 0, 5]],
])('orders the fields of %s', (items, size, align, offsets) => {
  expect(layoutIn(items)).toMatchObject({ size, align, shape: { offsets } });
});

test.each([
  ['type T = Option<Box<u8>>;', 8, 'scalar'],
  ['type T = Option<u32>;', 8, 'pair'],
  ["type T = Option<&'static str>;", 16, 'pair'],
  ['type T = Option<Option<String>>;', 24, 'memory'],
  ['type T = Option<std::cell::Cell<bool>>;', 2, 'pair'],
  ['type T = Result<u16, std::convert::Infallible>;', 2, 'scalar'],
  ['enum T { A(String), B(u64, u64), C }', 24, 'memory'],
  ['union T { a: u8, b: [u16; 3] }', 6, 'memory'],
])('sizes %s', (items, size, abi) => {
  expect(layoutIn(items)).toMatchObject({ size, abi: { kind: abi } });
});

test.each([
  ['type T = Option<bool>;', [2n, undefined]],
  ['type T = Option<char>;', [0x110000n, undefined]],
  ['enum T { A, B(std::num::NonZeroU8) }', [0n, undefined]],
  ['enum T { A, B(bool), C }', [2n, undefined, 4n]],
  ['enum T { A = -1, B = 5 }', [255n, 5n]],
])('writes and reads back the tags of %s', (items, tags) => {
  const { shape } = layoutIn(items);
  if (shape.kind !== 'enum' || !shape.tag) throw new Error('the enum has no tag');
  const { tag, variants } = shape;
  expect(variants.map((_, index) => encodeTag(tag, variants, index))).toEqual(tags);
  expect(tags.map((bits) => decodeTag(tag, variants, bits ?? 1n))).toEqual(variants.map((_, index) => index));
});

test('refuses a type of 2 EiB', () => {
  expect(layoutIn('type T = [u8; 1 << 60];').size).toBe(2 ** 60);
  expect(() => layoutIn('type T = [u16; 1 << 60];')).toThrow(LimitError);
});
