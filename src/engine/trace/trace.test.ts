import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../common/settings';
import { runProgram } from '..';

const start = (source, settings = {}) => runProgram(source, { ...DEFAULT_SETTINGS, ...settings });

function snapshots(source, settings = {}) {
  const run = start(source, settings);
  return Array.from({ length: run.stepCount }, (_, index) => run.trace.snapshot(index));
}

const kinds = (source, settings = {}) =>
  snapshots(source, settings)
    .map(({ step }) => step.kind)
    .join(' ');
const frames = ({ threads }) => threads.flatMap((thread) => thread.frames);
const slots = (snapshot) => frames(snapshot).flatMap((frame) => frame.slots ?? []);
const slotValue = (snapshot, label) => slots(snapshot).findLast((slot) => slot.label === label).value;
const first = (all, kind) => all.find(({ step }) => step.kind === kind);
/** The picture when the program prints, which is where these tests stop to look. */
const atPrint = (body) => first(snapshots(`${body}\nprintln!();`), 'print');

describe('steps', () => {
  test.each([
    ['let a = 1; let b = a; let c = &b;', 'call initialize copy borrow return end'],
    ['let a = String::new(); let b = a;', 'call initialize move drop return end'],
    ['let mut a = 1; a += 1; a = 5;', 'call initialize write write return end'],
    ['let b = Box::new(1); drop(b);', 'call allocate initialize drop free return end'],
    [
      'let mut v = Vec::with_capacity(1); v.push(1); v.push(2);',
      'call allocate initialize write reallocate write drop free return end',
    ],
    ['print!("a"); println!("{} {}", 1, 2);', 'call print print return end'],
    ['let b = Box::new(1); if *b == 1 { panic!("no") }', 'call allocate initialize panic drop free return end'],
  ])('%s', (body, expected) => {
    expect(kinds(`fn main() { ${body} }`)).toBe(expected);
  });

  test('a move into a box goes from the temporary to the block, and empties the temporary', () => {
    const all = snapshots('struct Big([u8; 4096]);\nfn main() {\n  let b = Box::new(Big([7; 4096]));\n}');
    const moved = all.findLast(({ step }) => step.kind === 'move');
    const source = slots(moved).find(({ id }) => id === moved.step.from.node);
    expect(moved.step).toMatchObject({ bytes: 4096, range: { line: 3 }, to: { node: moved.heap.blocks[0].id } });
    expect(source).toMatchObject({
      role: 'temporary',
      label: 'Big([7; 4096])',
      reserved: 4096,
      value: { state: 'moved' },
    });
    expect(first(all, 'allocate').heap.blocks[0].value).toMatchObject({ typeName: 'Big', state: 'uninitialized' });
  });

  test('an argument stays with the caller until its own step', () => {
    const all = snapshots('fn take(text: String) {}\nfn main() { let name = String::from("a"); take(name); }');
    const move = first(all, 'move');
    const call = all[move.step.index - 1];
    expect([slotValue(call, 'name').summary, slotValue(call, 'text').state]).toEqual(['"a"', 'uninitialized']);
    expect([slotValue(move, 'name').state, slotValue(move, 'text').summary]).toEqual(['moved', '"a"']);
  });

  test('the frame that overflows is drawn, with the slot to blame', () => {
    const last = snapshots('fn big() { let a = [1u8; 9 << 20]; }\nfn main() { big(); }').at(-1);
    expect(last.step).toMatchObject({ kind: 'overflow', functionName: 'big', range: { line: 2 } });
    expect(frames(last).at(-1)).toMatchObject({ fits: false, slots: [{ label: 'a', reserved: 9 << 20 }] });
  });

  test('stepping into the library shows its frames and its source', () => {
    const all = snapshots('fn main() { let b = Box::new(1); }', { stepIntoLibrary: true });
    const inside = all.find(({ step }) => step.functionName === 'Box::new' && step.kind === 'call');
    expect(inside.step.libraryRange.libraryFile).toMatch(/^alloc\/boxed/);
    expect(frames(inside).at(-1)).toMatchObject({ name: 'Box::new', isLibrary: true });
  });

  test('in release a value appears on the heap with no temporary, and the step says why', () => {
    const all = snapshots('fn main() { let b = Box::new([0u8; 1 << 20]); std::hint::black_box(&b); }', {
      profile: 'release',
    });
    expect(frames(first(all, 'allocate'))).toMatchObject([{ name: 'main' }]);
    expect(all.flatMap(slots).filter(({ reserved }) => reserved > 1024)).toEqual([]);
    expect(first(all, 'write').step).toMatchObject({
      bytes: 1 << 20,
      optimizerNote: expect.stringContaining('repeated byte'),
    });
  });
});

describe('values', () => {
  test.each([
    ["let x = ('é', 0.1f32, -3i8, true);", "('é', 0.1, -3, true)"],
    ['let x = Some("a\\n");', 'Some("a\\n")'],
    ['let x = [0u8; 1 << 20];', '[0; 1048576]'],
    ['let x = std::rc::Rc::new(std::cell::RefCell::new(1..4));', 'Rc(RefCell(1..4))'],
    ['let x: Box<dyn std::fmt::Debug> = Box::new(vec![1]);', 'Box(vec![1])'],
    ['let x = std::collections::HashMap::from([(1, 2)]);', '[(1, 2)]'],
    ['let x = (String::new(), 1); let y = x.0;', '(moved, 1)'],
    ['let x = std::mem::MaybeUninit::<u8>::uninit();', 'not yet set'],
  ])('%s', (body, summary) => {
    expect(slotValue(atPrint(body), 'x').summary).toBe(summary);
  });

  test('a Vec is a pointer, a length and a capacity, and its block has spare room', () => {
    const snapshot = atPrint('let mut v = Vec::with_capacity(4); v.push(9u16);');
    const [block] = snapshot.heap.blocks;
    const extras = [
      { label: 'len', text: '1' },
      { label: 'cap', text: '4' },
    ];
    expect(slotValue(snapshot, 'v')).toMatchObject({ role: 'owning', target: block.id, extras });
    expect(block).toMatchObject({ size: 8, value: { length: 1, spare: 3 } });
  });

  test('a SmallVec is an array with spare room, and once it has spilled a pointer', () => {
    const snapshot = atPrint(
      'let a: smallvec::SmallVec<[u8; 3]> = smallvec::smallvec![1, 2]; let mut b = a.clone(); b.extend([3, 4]);',
    );
    expect(slotValue(snapshot, 'a')).toMatchObject({ kind: 'sequence', summary: '[1, 2]', spare: 1 });
    expect(slotValue(snapshot, 'b')).toMatchObject({
      role: 'owning',
      summary: '[1, 2, 3, 4]',
      target: snapshot.heap.blocks[0].id,
    });
  });

  test('a Vec follows its block through a reallocation', () => {
    const grown = first(snapshots('let mut v = vec![1u32]; v.push(2);'), 'reallocate');
    expect(slotValue(grown, 'v')).toMatchObject({ status: 'live', target: grown.step.to.node });
  });

  test('a pointer leads to the very field, element, slice or literal', () => {
    const snapshot = atPrint(
      'let p = (1, [0u32; 900]); let f = &p.0; let e = &p.1[500]; let s = &p.1[2..5]; let t = "hi";',
    );
    const { id } = slotValue(snapshot, 'p');
    const targets = ['f', 'e', 's', 't'].map((label) => slotValue(snapshot, label).target);
    expect(targets).toEqual([`${id}/0`, `${id}/1/500`, `${id}/1`, snapshot.statics[0].id]);
    expect(slotValue(snapshot, 's').covers).toEqual({ from: 2, count: 3 });
  });

  test('a freed block stays in view while something points at it', () => {
    const snapshot = atPrint('let b = Box::new(1); let p = &raw const *b; drop(b);');
    expect(snapshot.heap.blocks).toMatchObject([
      { status: 'freed', allocatedAt: 1, id: slotValue(snapshot, 'p').target },
    ]);
    expect([slotValue(snapshot, 'p').status, slotValue(snapshot, 'b').state]).toEqual(['dangling', 'dropped']);
  });

  test('what is live at the end is leaked', () => {
    expect(snapshots('Box::leak(Box::new(5u64));').at(-1).heap.blocks).toMatchObject([
      { status: 'leaked', value: { summary: '5' } },
    ]);
  });

  test('deep recursion and many blocks are folded', () => {
    const run = start(
      'fn f(n: u32) { let b = Box::new(n); if n > 0 { f(n - 1) } else { println!() } }\nfn main() { f(5000) }',
    );
    const deepest = run.trace.snapshot(run.trace.findStep({ by: 'kind', kinds: ['print'], from: -1, direction: 1 }));
    expect(frames(deepest).reduce((sum, frame) => sum + (frame.count ?? 1), 0)).toBe(5002);
    expect(frames(deepest).length).toBeLessThan(10);
    expect(deepest.heap.blocks.length + deepest.heap.hidden.count).toBe(5001);
  });

  test('a layout shows order, padding and niche', () => {
    const run = start('struct S { a: u8, b: u32 }\nfn main() { let s = S { a: 1, b: 2 }; let o = Some(&s); }');
    const layout = (label) => run.trace.layoutOf(2, slotValue(run.trace.snapshot(2), label).id);
    expect(layout('s').parts.map(({ label, offset }) => `${label}@${offset}`)).toEqual(['b@0', 'a@4', 'padding@5']);
    expect(layout('s').bytes.slice(0, 5)).toEqual([2, 0, 0, 0, 1]);
    expect(layout('o').niche).toContain('needs no tag');
  });
});

describe('a long run', () => {
  const LONG = `fn main() {
    let mut names = Vec::new();
    for i in 0..3_000u32 {
        names.push(i.to_string());
        if i % 3 == 0 { names.swap_remove(0); }
    }
    let worker = std::thread::spawn(move || names.len());
    println!("{}", worker.join().unwrap());
}`;

  test('gives the same snapshot of a step however it is reached', () => {
    const [wanderer, direct] = [start(LONG), start(LONG)];
    const index = fc.nat(direct.stepCount - 1);
    fc.assert(
      fc.property(fc.array(index, { maxLength: 2 }), index, (detour, target) => {
        for (const stop of detour) wanderer.trace.snapshot(stop);
        wanderer.summary();
        expect(wanderer.trace.snapshot(target)).toEqual(direct.trace.snapshot(target));
      }),
      { seed: 7, numRuns: 15 },
    );
  });

  test('finds steps by kind, line and position', () => {
    const { trace, stepCount } = start(LONG);
    const print = trace.findStep({ by: 'kind', kinds: ['print'], from: stepCount - 1, direction: -1 });
    expect(trace.snapshot(print).step).toMatchObject({ kind: 'print', text: '2000\n' });
    expect(trace.findStep({ by: 'kind', kinds: ['print'], from: print, direction: 1 })).toBeUndefined();
    const middle = trace.findStep({ by: 'line', line: 5, from: 9_000 });
    expect(trace.findStep({ by: 'position', position: trace.position(middle) })).toBe(middle);
    expect(trace.timeline().length).toBeLessThanOrEqual(400);
  });
});

test('editor hints give types, sizes and frames', () => {
  const source = 'struct Big([u8; 5000]);\nfn main() { let big = Big([0; 5000]); let v = vec![1u8]; }';
  const { hovers, sizes } = start(source).hints();
  const hover = (text) => hovers.find(({ range }) => source.slice(range.start, range.end) === text);
  expect([hover('big'), hover('vec![1u8]')]).toMatchObject([
    { typeName: 'Big', size: 5000 },
    { typeName: 'Vec<u8>', size: 24 },
  ]);
  expect(sizes.map(({ of, size }) => [of, Math.floor(size / 1000)])).toEqual([
    ['type', 5],
    ['frame', 10],
  ]);
});
