// What recorded programs cannot show of the heap types: their cost at huge sizes, and hypothetical settings.
import { expect, test } from 'vitest';
import { runSnippet } from '../testing';

const GIBIBYTE = 2 ** 30;
const FEW_STEPS = 200;

test.each([
  'vec![0u8; 1 << 30]',
  'vec![7u32; 1 << 28].clone()',
  'vec![[1u8; 1024]; 1 << 20].into_boxed_slice()',
  '"ab".repeat(1 << 29)',
  '{ let mut bytes = Vec::new(); bytes.resize(1 << 30, 9u8); bytes }',
  'std::rc::Rc::<[u8]>::from(vec![1; 1 << 30])',
])('%s is filled in bulk', (expression) => {
  const { outcome, totals, stepCount } = runSnippet(`let value = ${expression}; assert!(!value.is_empty());`);
  expect(outcome.kind).toBe('exit');
  expect(totals.peakHeap).toBeGreaterThanOrEqual(GIBIBYTE);
  expect(stepCount).toBeLessThan(FEW_STEPS);
});

test('a failed allocation runs destructors only if it panics', () => {
  const source = `
    struct Noisy;
    impl Drop for Noisy { fn drop(&mut self) { println!("dropped"); } }
    let _noisy = Noisy;
    let _boxed = Box::new([0u8; 200]);`;
  const aborted = runSnippet(source, { heapLimit: 100 });
  const unwound = runSnippet(source, { heapLimit: 100, oom: 'panic' });
  expect([aborted.outcome.kind, aborted.stdout]).toEqual(['alloc-abort', '']);
  expect([unwound.outcome.kind, unwound.stdout]).toEqual(['panic', 'dropped\n']);
});

test('standard input is empty', () => {
  const source = 'let mut line = String::new(); print!("{:?}", std::io::stdin().read_line(&mut line));';
  expect(runSnippet(source).stdout).toBe('Ok(0)');
});
