import { expect, it } from 'vitest';
import declarations from '../../library/core/intrinsics.rs?raw';
import { INTRINSICS } from '.';

it('defines exactly the intrinsics that the library declares', () => {
  const declared = [...declarations.matchAll(/^pub .*?fn (\w+)/gm)].map(([, name]) => name);
  expect(Object.keys(INTRINSICS).sort()).toEqual(declared.sort());
});
