// The functions of `core::intrinsics`, by name.
import type { Definition } from '../../resolve/definitions';
import { UnsupportedError } from '../../source/diagnostic';
import type { GenericArguments } from '../../types';
import type { Run } from '../compile/code';
import type { CallSite } from '../compile/context';
import { assignment } from '../compile/values';
import { IntrinsicCall, type Intrinsics } from './call';
import { FLOAT_INTRINSICS } from './floats';
import { foreignFunction } from './foreign';
import { INTEGER_INTRINSICS } from './integers';
import { MEMORY_INTRINSICS } from './memory';
import { PANIC_INTRINSICS } from './panics';
import { POINTER_INTRINSICS } from './pointers';
import { PROCESS_INTRINSICS } from './process';
import { TEXT_INTRINSICS } from './text';
import { THREAD_INTRINSICS } from './threads';
import { TYPE_INTRINSICS } from './types';

export const INTRINSICS: Intrinsics = {
  ...TYPE_INTRINSICS,
  ...MEMORY_INTRINSICS,
  ...POINTER_INTRINSICS,
  ...INTEGER_INTRINSICS,
  ...FLOAT_INTRINSICS,
  ...TEXT_INTRINSICS,
  ...PROCESS_INTRINSICS,
  ...PANIC_INTRINSICS,
  ...THREAD_INTRINSICS,
};

export function compileIntrinsic(site: CallSite, { name, isUser }: Definition, types: GenericArguments): Run {
  const intrinsic = isUser ? foreignFunction(name, site.call) : INTRINSICS[name];
  if (!intrinsic && isUser) throw new UnsupportedError(`calling the foreign function \`${name}\``, site.call.span);
  if (!intrinsic) throw new Error(`the library declares an unknown intrinsic \`${name}\``);
  const result = intrinsic(new IntrinsicCall(site, types));
  return typeof result === 'function' ? result : assignment(site.destination, result);
}
