// The call of a type's drop glue.
import { dropGlueInstance, needsDrop, type Ty } from '../../types';
import { callWithWords } from '../calls';
import { weaklyCached } from '../weakly-cached';
import type { Instruction, Run } from './code';
import type { Linker } from './context';
import type { Reader } from './values';

/** `metadata` is the length or vtable of an unsized value. */
export function dropCall(
  linker: Linker,
  instruction: Instruction,
  ty: Ty,
  address: Reader,
  metadata: Reader | undefined,
): Run {
  if (ty.kind === 'dyn' && metadata) {
    const linked = weaklyCached((concrete: Ty) => dropCall(linker, instruction, concrete, address, undefined));
    return (cpu) => linked(cpu.symbols.concreteTypeAt(Number(metadata(cpu))))(cpu);
  }
  if (!needsDrop(ty)) return () => undefined;
  const glue = linker.codeOf(dropGlueInstance(ty), instruction.isHot);
  return (cpu) => callWithWords(cpu, glue, instruction, metadata ? [address(cpu), metadata(cpu)] : [address(cpu)]);
}
