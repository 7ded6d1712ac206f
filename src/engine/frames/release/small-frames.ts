// The part of a release frame that holds no large value: the return address, saved registers and small locals in memory.

import { type Body, calleeOf, ENTRY_BLOCK, isLarge, operandTy, RETURN_LOCAL, type Usage } from '../../ir';
import { layoutOf, POINTER_SIZE } from '../../layout';
import { hasDestructor, type Instance, needsDrop } from '../../types';
import { isPassedByAddress, livesInCaller } from '../abi';
import { boxedTypes } from '../declarations';
import { callsItself, isUserCall } from './inline-policy';

const CALLEE_SAVED_REGISTERS = 6;
/** Glue that frees what it has dropped keeps a pointer and a result across the call. */
const SAVED_BY_DROP_GLUE = 2;

/** The library's small functions and the compiler's shims are taken to be inlined into their callers. */
export function hasFrameOfItsOwn(instance: Instance, body: Body): boolean {
  if (instance.kind !== 'drop-glue') return instance.kind !== 'constructor' && body.span.file.isUser;
  const { ty } = instance;
  return ty.kind === 'slice' || (ty.kind === 'adt' && hasDestructor(ty.definition));
}

/** Values that outlive a call are kept in callee-saved registers, which the function pushes on entry. */
export function smallFrameBytes(instance: Instance, body: Body, usages: readonly Usage[]): number {
  if (instance.kind === 'drop-glue') return SAVED_BY_DROP_GLUE * POINTER_SIZE;
  // The library's small functions are inlined, so only calls to the user's count.
  const callsBefore = [0];
  for (const [block, { terminator }] of body.blocks.entries()) {
    callsBefore.push(callsBefore[block] + (terminator.kind === 'call' && isUserCall(terminator) ? 1 : 0));
  }
  let registers = 0;
  for (const [local, { ty, role }] of body.locals.entries()) {
    const { definedIn, lastReadIn, writes } = usages[local];
    const { abi } = layoutOf(ty);
    const outlivesCall = callsBefore[lastReadIn] > callsBefore[writes > 1 ? ENTRY_BLOCK : definedIn];
    if (outlivesCall && role !== 'drop-flag' && abi.kind !== 'memory') registers += abi.kind === 'pair' ? 2 : 1;
  }
  const isRecursive = callsItself(instance, body);
  if (isRecursive && livesInCaller(body.locals[RETURN_LOCAL])) registers += 1;
  const words = Math.min(registers, CALLEE_SAVED_REGISTERS) + (callsBlackBox(body) ? 1 : 0);
  return words * POINTER_SIZE + (isRecursive ? recursionBytes(instance, body) : 0);
}

/** Small values need memory to cross a recursive call by address, or to be dropped if `Box::new` unwinds. */
function recursionBytes(instance: Instance, body: Body): number {
  const passed = body.blocks
    .flatMap(({ terminator: call }) => {
      if (call.kind !== 'call' || !isUserCall(call) || calleeOf(call) !== instance) return [];
      const results = call.destination.local === RETURN_LOCAL ? [] : [call.destination.ty];
      return [...results, ...call.args.map(operandTy)];
    })
    .filter((ty) => isPassedByAddress(layoutOf(ty)));
  const boxed = boxedTypes(body).filter((ty) => needsDrop(ty) && !passed.includes(ty));
  return [...passed, ...boxed].reduce((bytes, ty) => bytes + (isLarge(ty) ? 0 : layoutOf(ty).size), 0);
}

/** `black_box` works by passing its argument through memory. */
function callsBlackBox({ blocks }: Body): boolean {
  return blocks.some(({ terminator }) => {
    const callee = terminator.kind === 'call' ? operandTy(terminator.callee) : undefined;
    return callee?.kind === 'fn-item' && callee.definition.name === 'black_box';
  });
}
