// What the machine records beyond the program's own effects: moves, bytes copied, and uses of moved values.
import { type Access, type Operand, type Place, type Statement, type Terminator, visitAccesses } from '../../ir';
import { layoutOf } from '../../layout';
import { isCopy, typeName } from '../../types';
import { markRangeMoved } from '../memory/bulk';
import { MOVED } from '../memory/chunk';
import { findFlag } from '../memory/scan';
import { INLINE_SIZE_LIMIT } from '../memory/stack-segments';
import { UndefinedBehavior } from '../outcome';
import type { Effect } from './code';
import type { BodyContext } from './context';
import { compilePlace } from './places';
import { addressOf } from './values';

const USES: ReadonlySet<Access> = new Set(['copy', 'move', 'shared-borrow', 'mutable-borrow']);

/** A mark changes no value and a copy drops it, so these effects may run before the operands are read. */
export function markMoves(context: BodyContext, operands: readonly Operand[]): Effect[] {
  return operands.flatMap((operand) => (operand.kind === 'move' ? markMoved(context, operand.place) : []));
}

export function markMoved(context: BodyContext, place: Place): Effect[] {
  if (!context.isTracked) return [];
  const { size, sized, shape } = layoutOf(place.ty);
  const { role } = context.body.locals[place.local];
  const isTrivial = shape.kind === 'primitive' && (role === 'temporary' || isCopy(place.ty));
  if (size === 0 || !sized || isTrivial) return [];
  const location = compilePlace(context, place);
  if (location.kind === 'local') {
    const { offset } = location;
    return [
      (cpu) => {
        cpu.chunk.markMoved(cpu.base + offset, size);
      },
    ];
  }
  const address = addressOf(location);
  return [
    (cpu) => {
      markRangeMoved(cpu.memory, address(cpu), size);
    },
  ];
}

/** Counts the operands that a real build copies through memory on their way to `target`. */
export function countCopies(context: BodyContext, operands: readonly Operand[], target: Place | undefined): Effect[] {
  const { homes } = context.plan;
  const homeOf = ({ local }: Place): number => {
    const home = homes[local];
    return home.kind === 'merged' ? home.local : local;
  };
  if (target && homes[target.local].kind === 'elided') return [];
  let total = 0;
  for (const operand of operands) {
    if (operand.kind === 'constant') continue;
    const { place } = operand;
    const { size, abi } = layoutOf(place.ty);
    const isMerged = target && homeOf(place) === homeOf(target) && place.projections.length === 0;
    const isReal = !isMerged && homes[place.local].kind !== 'elided';
    if (abi.kind === 'memory' && isReal && (context.isUserCode || size > INLINE_SIZE_LIMIT)) total += size;
  }
  if (total === 0) return [];
  return [
    (cpu) => {
      cpu.tally.bytesCopied += total;
    },
  ];
}

/** Stops the run if a step uses a place that has been moved from, or goes through a pointer that has. */
export function guardAgainstMoved(context: BodyContext, step: Statement | Terminator): Effect[] {
  const places: Place[] = [];
  visitAccesses(step, (place, access) => {
    places.push(...pointersIn(context, place));
    if (USES.has(access)) places.push(place);
  });
  return places.flatMap((place) => guard(context, place));
}

/** The places that hold the pointers which `place` goes through. */
function pointersIn({ body }: BodyContext, { local, projections }: Place): Place[] {
  return projections.flatMap((projection, index) => {
    const ty = index === 0 ? body.locals[local].ty : projections[index - 1].ty;
    return projection.kind === 'deref' ? [{ local, projections: projections.slice(0, index), ty }] : [];
  });
}

function guard(context: BodyContext, place: Place): Effect[] {
  const { size, sized } = layoutOf(place.ty);
  if (size === 0 || !sized) return [];
  const start = addressOf(compilePlace(context, place));
  const name = place.projections.length === 0 ? context.body.locals[place.local].variable?.name : undefined;
  const subject = name ? `\`${name}\`` : `the \`${typeName(place.ty)}\``;
  return [
    (cpu) => {
      const address = start(cpu);
      if (size > cpu.memory.room(address)) throw cpu.memory.fault(address, size, 'read');
      if (findFlag(cpu.memory, address, size, MOVED, true) < 0) return;
      throw new UndefinedBehavior('uninit', `${subject} was used after its value had moved out`, { address, size });
    },
  ];
}
