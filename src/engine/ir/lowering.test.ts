// Lowering is tested by what programs print. Every expected text is what rustc's build prints.
import { describe, expect, test } from 'vitest';
import { runSnippet } from '../testing';

const PRELUDE = `
struct N(u32);
impl Drop for N { fn drop(&mut self) { print!("d{} ", self.0); } }
impl N { fn v(&self) -> u32 { self.0 } }
fn say(n: u32, answer: bool) -> bool { print!("t{n} "); answer }
fn fail() -> N { panic!() }
fn three(_: N, _: &N, _: N) {}
`;

/** Runs `body` as a closure that may panic, in both profiles. */
function check(body: string, expected: string): void {
  const source = `${PRELUDE}fn main() { let _ = std::panic::catch_unwind(|| { ${body} }); }`;
  for (const profile of ['debug', 'release'] as const) {
    const { outcome, stdout } = runSnippet(source, { profile });
    expect(outcome.kind).toBe('exit');
    expect(stdout.trim()).toBe(expected);
  }
}

describe('temporaries', () => {
  test('of a tail expression go before the variables of its block', () =>
    check('let _v = { let _l = N(1); N(2).v() };', 'd2 d1'));
  test('of an if let go before the else branch', () =>
    check('if let 0 = N(1).v() {} else { print!("else"); }', 'd1 else'));
  test('of a match last to its end', () => check('match N(1).v() { _ => print!("arm ") };', 'arm d1'));
  test('are extended by a borrow in a let', () => check('let _x = (&N(1), N(2).v()); print!("| ");', 'd2 | d1'));
  test('are extended only in the branch taken', () =>
    check('let _x = if say(0, false) { &N(1) } else { &N(2) }; print!("| ");', 't0 | d2'));
  test('are extended through an overloaded index', () => check('let _x = &vec![N(1)][0]; print!("| ");', '| d1'));
  test('of an empty repeat are dropped at once', () => check('let _e = [N(1); 0]; print!("|");', 'd1 |'));
});

describe('patterns', () => {
  test('a guard runs once for each alternative', () =>
    check('match 1 { 1 | _ if say(1, false) => {} _ => {} }', 't1 t1'));
  test('a failed guard moves nothing', () =>
    check('match Some(N(1)) { Some(a) if a.0 == 9 => {} Some(b) => print!("b{} ", b.0), None => {} }', 'b1 d1'));
  test('what a guard binds is dropped first', () =>
    check('match N(1) { _a if let Some(_b) = Some(N(2)) => {} _ => {} }', 'd2 d1'));
});

describe('partly moved values', () => {
  test('a field moved on one path has a flag of its own', () =>
    check(
      'for moves in [true, false] { let p = (N(1), N(2)); if moves { drop(p.1); } print!("| "); }',
      'd2 | d1 | d1 d2',
    ));
  test('a box is refilled after a move out of it', () =>
    check('let mut b = Box::new(N(1)); drop(*b); *b = N(2); print!("| ");', 'd1 | d2'));
  test('a variant comes back through a mutable borrow', () =>
    check('let mut o = None; match o { Some(n) => drop::<N>(n), None => { o.replace(N(1)); } } print!("| ");', '| d1'));
  test('the rest of an array is dropped from its end', () =>
    check('let all = [N(1), N(2), N(3)]; let [_, _b, _] = all;', 'd2 d3 d1'));
});

describe('unwinding', () => {
  test('drops the arguments made so far', () => check('three(N(1), &N(2), fail());', 'd1 d2'));
  test('a tail call shares a scope with its temporaries', () => check('three(N(1), &N(2), fail())', 'd2 d1'));
  test('drops the elements made so far', () => check('let _v = vec![N(1), N(2), fail()];', 'd2 d1'));
  test('drops the assigned value when the index is out of bounds', () =>
    check('let mut a = [N(1)]; a[N(3).v() as usize] = N(2);', 'd2 d3 d1'));
});

describe('operands', () => {
  test('are read before a later one changes them', () =>
    check('let mut x = 1; print!("{}", x + { x = 10; x });', '11'));
  test('do not overlap the place that they are assigned to', () =>
    check('let mut p = (1, 2); p = (p.1, p.0); print!("{p:?}");', '(2, 1)'));
  test('a promoted borrow outlives its scope', () =>
    check('let r = { let inner = &(1 + 2); inner }; print!("{r}");', '3'));
  test('a static keeps a borrowed value whose parts need dropping', () =>
    check('static S: &(Vec<u8>, String) = &(Vec::new(), String::new()); print!("{S:?}");', '([], "")'));
});
