// The small change of a debug frame: what the unoptimizing back end keeps in registers, and the registers that it saves.
import {
  type AccessVisitor,
  type Body,
  isWholeLocal,
  type LocalId,
  RETURN_LOCAL,
  type Rvalue,
  type Usage,
  visitAccesses,
} from '../ir';
import { layoutOf, POINTER_SIZE } from '../layout';
import { libraryDefinition } from '../resolve';
import { isBox, type Ty } from '../types';
import { isPassedByAddress, livesInCaller } from './abi';
import { boxedTypes } from './declarations';

/** The exception's address and selector. */
const LANDING_PAD_BYTES = 16;
const REGISTER_PAIR_BYTES = 2 * POINTER_SIZE;

/** A value that is written once and never borrowed is kept in registers, if it fits in two. */
export function staysInRegisters(ty: Ty, { writes, isMutated, isBorrowed }: Usage): boolean {
  return writes === 1 && !isMutated && !isBorrowed && (layoutOf(ty).abi.kind !== 'memory' || isFormatArguments(ty));
}

/** The real `fmt::Arguments` is two pointers. Ours is larger, and must not swell every frame that prints. */
function isFormatArguments(ty: Ty): boolean {
  return (
    ty.kind === 'adt' &&
    ty.definition.name === 'Arguments' &&
    ty.definition === libraryDefinition('core::fmt::Arguments')
  );
}

/** The real `format_args!` keeps a reference to each argument in a variable of its own. */
function isFormatArgument(ty: Ty): boolean {
  return ty.kind === 'adt' && ty.definition.name === 'Argument' && !ty.definition.isUser;
}

/** Every register that outlives its block gets a place of its own, and no two share one. */
export function spillBytes(body: Body, usages: readonly Usage[]): number {
  const { locals, blocks } = body;
  const registers = registersOf(body, usages);
  const spilled = new Set<LocalId>();
  for (const [local, { crossesBlocks, definedIn, reads }] of usages.entries()) {
    const register = registers[local];
    if (register === undefined) continue;
    const isReturnedLater = local === RETURN_LOCAL && blocks[definedIn].terminator.kind !== 'return';
    if (crossesBlocks || isReturnedLater || (reads > 0 && definedIn !== usages[register].definedIn))
      spilled.add(register);
  }
  let bytes = blocks.some(({ isCleanup }) => isCleanup) ? LANDING_PAD_BYTES : 0;
  if (body.span.file.isUser) for (const ty of boxedTypes(body)) bytes += inlinedBoxingBytes(ty);
  for (const register of spilled) bytes += Math.min(layoutOf(locals[register].ty).size, REGISTER_PAIR_BYTES);
  for (const [id, local] of locals.entries()) {
    const { crossesBlocks, isBorrowed, isMutated } = usages[id];
    if (isFormatArgument(local.ty)) bytes += POINTER_SIZE;
    if (!livesInCaller(local)) continue;
    // The address of a result is kept to hand back, and again to write to.
    if (id === RETURN_LOCAL) bytes += usages[id].definedIn > 1 ? REGISTER_PAIR_BYTES : POINTER_SIZE;
    else if (crossesBlocks || isBorrowed || isMutated) bytes += POINTER_SIZE;
  }
  return bytes + checkBytes(body, registers);
}

/** `Box::new` names its argument, names and spills the new block's address, and has a landing pad of its own. */
function inlinedBoxingBytes(ty: Ty): number {
  const layout = layoutOf(ty);
  return (isPassedByAddress(layout) ? 0 : layout.size) + REGISTER_PAIR_BYTES + LANDING_PAD_BYTES;
}

/** A run-time check ends a block, so what it checks is spilled: a sum on its way to memory, or a pointer about to be followed. */
function checkBytes({ locals, blocks, span }: Body, registers: readonly (LocalId | undefined)[]): number {
  let bytes = 0;
  const countPointer: AccessVisitor = ({ local, projections }, access) => {
    let { ty } = locals[local];
    for (const projection of projections) {
      const isChecked = span.file.isUser
        ? isBox(ty) || (ty.kind === 'ptr' && access !== 'raw-borrow')
        : isBox(ty) && access === 'drop' && projection.ty.kind !== 'slice';
      if (projection.kind === 'deref' && isChecked)
        bytes += layoutOf(projection.ty).sized ? POINTER_SIZE : REGISTER_PAIR_BYTES;
      ty = projection.ty;
    }
  };
  for (const { statements, terminator } of blocks) {
    for (const statement of statements) visitAccesses(statement, countPointer);
    visitAccesses(terminator, countPointer);
    if (
      terminator.kind !== 'checked-assign' ||
      (isWholeLocal(terminator.place) && registers[terminator.place.local] !== undefined)
    )
      continue;
    bytes += layoutOf(terminator.place.ty).size;
  }
  return bytes;
}

/** For each local that stays in registers, the first local that held its value. Constants and frame addresses need none. */
function registersOf({ locals, blocks }: Body, usages: readonly Usage[]): (LocalId | undefined)[] {
  const registers = usages.map((usage, local) =>
    staysInRegisters(locals[local].ty, usage) && !livesInCaller(locals[local]) ? local : undefined,
  );
  for (const { statements } of blocks) {
    for (const statement of statements) {
      if (statement.kind !== 'assign' || !isWholeLocal(statement.place)) continue;
      const { local } = statement.place;
      if (registers[local] !== undefined) registers[local] = registerHolding(statement.value, local, registers);
    }
  }
  return registers;
}

function registerHolding(
  value: Rvalue,
  own: LocalId,
  registers: readonly (LocalId | undefined)[],
): LocalId | undefined {
  if (value.kind === 'use') {
    if (value.operand.kind === 'constant') return undefined;
    return (isWholeLocal(value.operand.place) ? registers[value.operand.place.local] : undefined) ?? own;
  }
  if (value.kind !== 'borrow' && value.kind !== 'raw-borrow') return own;
  const { local, projections } = value.place;
  if (projections.length === 0) return undefined;
  return projections.length === 1 && projections[0].kind === 'deref' ? (registers[local] ?? own) : own;
}
