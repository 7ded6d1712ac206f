// Advice for the type mismatches that learners meet most.
import { shallow } from '../fold';
import { isBox } from '../known';
import type { Ty } from '../ty';
import type { BodyContext } from './context';

function isNamed(ty: Ty, name: string): boolean {
  return ty.kind === 'adt' && !ty.definition.isUser && ty.definition.name === name;
}

export function mismatchHelp(body: BodyContext, actualTy: Ty, expectedTy: Ty): string | undefined {
  const { unifier } = body.inference.solver;
  const same = (left: Ty, right: Ty): boolean => unifier.probe(() => unifier.unify(left, right));
  const actual = shallow(actualTy);
  const expected = shallow(expectedTy);
  const contents = isBox(actual) ? shallow(actual.args[0]) : actual;
  if (isNamed(contents, 'MaybeUninit') && same(contents.args[0], isBox(expected) ? expected.args[0] : expected)) {
    return 'once every part is written, `assume_init()` gives the initialized value';
  }
  if (expected.kind === 'ref' && same(expected.pointee, actual))
    return `borrow it with \`${expected.mutable ? '&mut' : '&'}\``;
  if ((actual.kind === 'ref' || isBox(actual)) && same(actual.args[0], expected)) return 'reach the value with `*`';
  if (isBox(expected) && same(expected.args[0], actual)) return 'put it on the heap with `Box::new`';
  if (isNamed(expected, 'Option') && same(expected.args[0], actual)) return 'wrap it in `Some`';
  if (isNamed(expected, 'Result') && same(expected.args[0], actual)) return 'wrap it in `Ok`';
  if (isNamed(expected, 'String') && actual.kind === 'ref' && shallow(actual.pointee).kind === 'str')
    return 'make an owned copy with `.to_string()`';
  if (actual.kind === 'int' && expected.kind === 'int')
    return `Rust never converts numbers by itself: write \`as ${expected.name}\``;
  return undefined;
}
