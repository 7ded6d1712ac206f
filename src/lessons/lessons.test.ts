// Checks what each lesson's text claims, and what its "try this" promises.
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../common/settings';
import { runProgram } from '../engine';
import { findLesson, LESSONS } from '.';

const MIB = 2 ** 20;

function observe(source, settings) {
  const run = runProgram(source, { ...DEFAULT_SETTINGS, ...settings });
  const { outcome, totals, stdout, allocationFailures } = run.summary();
  return {
    ends: outcome.ubKind ?? outcome.problems?.[0].code ?? outcome.kind,
    stdout,
    leaked: totals.leakedBytes,
    stackMiB: Math.round(totals.peakStack / MIB),
    heap: run
      .allocatorCalls()
      .map(({ op, size }) => `${op} ${size}`)
      .join(', '),
    failures: allocationFailures.map(({ consequence, dropped }) => [consequence, ...dropped].join(' ')),
  };
}

const fits = { ends: 'exit' };
const overflows = { ends: 'stack-overflow' };
const append = (line) => [/}\n$/, `${line}\n}\n`];

/** For each lesson: what it does, what its second pane does, and what the suggested edit does. */
const CLAIMS = {
  'stack-and-heap': {
    is: { heap: 'alloc 4, free 4' },
    edit: append('drop(on_heap);'),
    after: { heap: 'alloc 4, free 4' },
  },
  'move-copy-clone': {
    is: { heap: 'alloc 6, alloc 6, free 6, free 6' },
    edit: ['{moved} ', '{name} '],
    after: { ends: 'E0382' },
  },
  'dropped-once': {
    is: { stdout: 'boxed seat 12\ndropping seat 12\n' },
    edit: append('let ticket = *boxed;'),
    after: { stdout: 'boxed seat 12\ndropping seat 12\n' },
  },
  'use-after-move': { is: { ends: 'E0382' }, edit: [/String\)([\s\S]*)shout\(/, '&str)$1shout(&'], after: fits },
  'vec-growth': {
    is: { heap: 'alloc 16, realloc 32, realloc 20, free 20' },
    edit: ['Vec::new()', 'Vec::with_capacity(5)'],
    after: { heap: 'alloc 20, free 20' },
  },
  'pointer-sizes': { is: { stdout: expect.stringMatching(/ 24\n.* 16\n.* 8\n.* 24\n.* 16\n.* 8\n$/) } },
  'zero-sized': {
    is: { ...fits, heap: '' },
    edit: [/Marker;([\s\S]*)\(Marker\)/, 'Marker(u8);$1(Marker(1))'],
    after: { heap: 'alloc 1, free 1' },
  },
  'box-overflow': {
    is: { ...overflows, stackMiB: 10 },
    other: { ...fits, stackMiB: 0 },
    edit: ['5 << 20', '3 << 20'],
    after: { ...fits, stackMiB: 6 },
  },
  'new-uninit': {
    is: { ...fits, stackMiB: 0 },
    other: overflows,
    edit: ['5 << 20', '1 << 30'],
    after: { ...fits, stackMiB: 0 },
  },
  'uninit-write': {
    is: overflows,
    other: { ...fits, stackMiB: 4 },
    edit: ['image.write(Image::new(7));', 'unsafe { image.as_mut_ptr().write(Image::new(7)) };'],
    after: { ...fits, stackMiB: 4 },
  },
  'new-zeroed': {
    is: { ...fits, stackMiB: 0 },
    edit: ['samples: u64,', "samples: u64, name: &'static str,"],
    after: { ends: 'invalid-value' },
  },
  'vec-of-big': {
    is: overflows,
    other: { ...fits, stackMiB: 0 },
    edit: ['vec![[0u8; SIZE]]', 'vec![[0u8; 1024]; 10 * 1024]'],
    after: { ...fits, stackMiB: 0 },
  },
  'debug-and-release': {
    is: overflows,
    other: fits,
    edit: ['[0u8; 16 << 20]', '[1u32; 4 << 20]'],
    under: { profile: 'release' },
    after: overflows,
  },
  copyless: { is: overflows, other: { ...fits, stackMiB: 0 }, edit: ['16 << 20', '1 << 20'], after: fits },
  place: {
    is: { ...fits, stackMiB: 6 },
    other: { ...overflows, stackMiB: 12 },
    edit: ['3 << 20', '5 << 20'],
    after: overflows,
  },
  'branch-never-taken': {
    is: { ...overflows, stdout: 'starting\n' },
    other: fits,
    edit: ['if verbose', 'if false'],
    after: fits,
  },
  'thread-stack': {
    is: { ...overflows, stdout: 'main has 3145728 bytes\n' },
    other: fits,
    under: { stack: MIB },
    after: { ...overflows, stdout: '' },
  },
  'recursive-drop': { is: { ...overflows, stdout: 'built\n' }, other: fits, edit: ['5_000', '500'], after: fits },
  'try-new': {
    is: {
      ends: 'alloc-abort',
      stdout: 'dropping page 2\nsecond fits: false\n',
      failures: ['returned Page', 'aborted'],
    },
    other: {
      ends: 'panic',
      stdout: expect.stringMatching(/page 3\ndropping page 1\n$/),
      failures: ['returned Page', expect.stringMatching(/^unwound Page/)],
    },
  },
  'rune-budget': {
    is: { stdout: expect.stringContaining('8 numbers fit') },
    edit: ['new()', 'try_with_capacity(16).unwrap()'],
    after: { stdout: expect.stringContaining('16 numbers fit') },
  },
  'never-drops': {
    is: { leaked: 'forgotten'.length },
    edit: append('unsafe { kept.assume_init_drop() };'),
    after: { ...fits, leaked: 0 },
  },
  'early-assume-init': {
    is: { ends: 'uninit' },
    edit: ['.write(1)', '.write(1); (&raw mut (*place).balance).write(5)'],
    after: fits,
  },
  'pin-leak-raw': {
    is: { ...fits, leaked: 8 },
    edit: append('let again = unsafe { Box::from_raw(raw) };'),
    after: { ends: 'dangling' },
  },
  'rc-cycle': {
    is: { leaked: 64 },
    other: { ...fits, leaked: 0 },
    edit: append('a.next.take();'),
    after: { ...fits, leaked: 0 },
  },
};

test('every lesson has a claim, and keeps the id that links use', () => {
  expect(LESSONS.map(({ id }) => id).sort()).toEqual(Object.keys(CLAIMS).sort());
});

describe.each(Object.entries(CLAIMS))('%s', (id, { is, other, edit, under, after }) => {
  const { source, settings, comparison } = findLesson(id);

  test('does what its text says', () => {
    expect(observe(source, settings)).toMatchObject(is);
    expect(comparison !== undefined).toBe(other !== undefined);
    if (comparison)
      expect(observe(comparison.source ?? source, { ...settings, ...comparison.settings })).toMatchObject(other);
  });

  if (after) {
    test('does what its suggestion promises', () => {
      expect(observe(edit ? source.replace(...edit) : source, { ...settings, ...under })).toMatchObject(after);
    });
  }
});
