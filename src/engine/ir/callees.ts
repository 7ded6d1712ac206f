// Resolves the callees of concrete calls. A closure that is called by its own trait needs no shim.
import { closureInstance, type Instance, resolveInstance } from '../types';
import type { CallTerminator, Operand, Statement } from './body';
import { isWholeLocal, operandTy } from './places';
import { spreadTuple } from './shims';
import { isLarge } from './sizes';

/** What a call in a concrete body calls, unless it goes through a function pointer. */
export function calleeOf(call: CallTerminator): Instance | undefined {
  if (call.instance) return call.instance;
  const ty = operandTy(call.callee);
  return ty.kind === 'fn-item' ? resolveInstance(ty.definition, ty.args) : undefined;
}

export function intrinsicName({ callee }: CallTerminator): string | undefined {
  const ty = operandTy(callee);
  return ty.kind === 'fn-item' && !ty.definition.isUser && ty.definition.parent?.name === 'intrinsics'
    ? ty.definition.name
    : undefined;
}

/** Turns `Fn::call(&closure, (a, b))` into `closure(&closure, a, b)`. `statements` are those before the call. */
export function callClosureDirectly(call: CallTerminator, statements: Statement[]): CallTerminator {
  const method = operandTy(call.callee);
  if (method.kind !== 'fn-item') return call;
  const [self] = method.args;
  const trait = method.definition.parent;
  if (self?.kind !== 'closure' || trait?.kind !== 'trait' || trait.isUser) return call;
  const { kind } = self.closure;
  if (trait.name !== kind && !(trait.name === 'FnMut' && kind === 'Fn')) return call;
  const [environment, tuple] = call.args;
  if (tuple.kind === 'constant' && tuple.ty.args.length > 0) return call;
  return { ...call, instance: closureInstance(self), args: [environment, ...elementsOf(tuple, statements)] };
}

/** The tuple is not built at all, unless it holds a large value, whose copy into the tuple shows on the stack. */
function elementsOf(tuple: Operand, statements: Statement[]): readonly Operand[] {
  if (tuple.kind === 'constant') return [];
  const last = statements.at(-1);
  if (
    last?.kind !== 'assign' ||
    last.value.kind !== 'aggregate' ||
    !isWholeLocal(last.place) ||
    last.place.local !== tuple.place.local
  ) {
    return spreadTuple(tuple.place, tuple.span);
  }
  if (isLarge(tuple.place.ty)) return spreadTuple(tuple.place, tuple.span);
  statements.pop();
  return last.value.fields;
}
