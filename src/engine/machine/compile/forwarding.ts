// Finds the locals that need not be written: where they are read, the expression that defines them can stand instead.
import {
  type AssignStatement,
  type Block,
  type Body,
  calleeOf,
  type LocalId,
  type Place,
  RETURN_LOCAL,
  type Rvalue,
  type Statement,
  type Terminator,
  visitAccesses,
} from '../../ir';
import { layoutOf } from '../../layout';
import type { Ty } from '../../types';
import { isLeafIntrinsic } from './leaves';
import { isOutOfLine } from './storage';

export interface Forwarding {
  /** Locals whose definition gives the same value wherever they are in scope. */
  readonly stable: ReadonlyMap<LocalId, AssignStatement>;
  /** Locals that are read once, before anything can change what their definition reads. */
  readonly adjacent: ReadonlyMap<LocalId, AssignStatement>;
  /** Whether a local is written once, as a whole, and never pointed at. */
  isConstant(local: LocalId): boolean;
  isBorrowed(local: LocalId): boolean;
  /** Whether its one use is as an argument of a call. */
  isOnlyPassed(local: LocalId): boolean;
}

interface Usage {
  writes: number;
  reads: number;
  isBorrowed: boolean;
}

export function analyzeForwarding(body: Body): Forwarding {
  const usage = countUsage(body);
  // The result may lie anywhere in the caller's memory.
  const isBorrowed = (local: LocalId): boolean => local === RETURN_LOCAL || usage[local].isBorrowed;
  const isConstant = (local: LocalId): boolean => usage[local].writes === 1 && !isBorrowed(local);
  const definesConstant = (step: Statement | Terminator): step is AssignStatement =>
    step.kind === 'assign' && step.place.projections.length === 0 && isConstant(step.place.local);
  const isCandidate = (step: Statement): step is AssignStatement =>
    definesConstant(step) && !isOutOfLine(layoutOf(step.place.ty));

  const stable = new Map<LocalId, AssignStatement>();
  const sources = new Set<LocalId>();
  for (const statement of body.blocks.flatMap((block) => block.statements)) {
    if (!isCandidate(statement) || !isStable(body, statement.value, isConstant)) continue;
    stable.set(statement.place.local, statement);
    visitAccesses(statement, ({ local }) => sources.add(local));
  }

  const adjacent = new Map<LocalId, AssignStatement>();
  const scan = ({ statements, terminator }: Block): void => {
    const open = new Map<LocalId, AssignStatement>();
    for (const step of [...statements, terminator]) {
      if (step.kind === 'storage-live' || step.kind === 'storage-dead') continue;
      const isHarmless = definesConstant(step);
      visitAccesses(step, ({ local }, access) => {
        const definition = open.get(local);
        if (definition && access !== 'result' && (isHarmless || readsBeforeWriting(step)))
          adjacent.set(local, definition);
      });
      if (!isHarmless) open.clear();
      else if (isCandidate(step) && isSingleUse(step)) open.set(step.place.local, step);
    }
  };
  const isSingleUse = ({ place, value }: AssignStatement): boolean =>
    usage[place.local].reads === 1 && !sources.has(place.local) && isPrimitive(place.ty) && value.kind !== 'aggregate';
  for (const block of body.blocks) scan(block);
  const passed = new Set(body.blocks.flatMap(({ terminator }) => wholeArguments(terminator)));
  const isOnlyPassed = (local: LocalId): boolean => usage[local].reads === 1 && passed.has(local);
  return { stable, adjacent, isConstant, isBorrowed, isOnlyPassed };
}

function wholeArguments(terminator: Terminator): LocalId[] {
  const operands = terminator.kind === 'call' ? terminator.args : [];
  return operands.flatMap((operand) =>
    operand.kind === 'move' && operand.place.projections.length === 0 ? [operand.place.local] : [],
  );
}

function isPrimitive(ty: Ty): boolean {
  const { shape, size } = layoutOf(ty);
  return shape.kind === 'primitive' && size > 0;
}

/** Whether a step reads all of its operands before it changes anything. */
function readsBeforeWriting(step: Statement | Terminator): boolean {
  if (step.kind === 'assign') return step.value.kind !== 'aggregate' && step.value.kind !== 'repeat';
  if (step.kind !== 'call') return step.kind !== 'drop';
  const callee = calleeOf(step);
  return callee !== undefined && (callee.kind !== 'intrinsic' || isLeafIntrinsic(callee.definition));
}

function countUsage({ locals, blocks, parameterCount }: Body): Usage[] {
  const usage = locals.map((_, local) => ({
    writes: local !== RETURN_LOCAL && local <= parameterCount ? 1 : 0,
    reads: 0,
    isBorrowed: false,
  }));
  for (const { statements, terminator } of blocks) {
    for (const step of [...statements, terminator]) {
      visitAccesses(step, ({ local, projections }, access) => {
        for (const projection of projections) if (projection.kind === 'index') usage[projection.local].reads++;
        const isRead = access === 'copy' || access === 'move' || access === 'inspect';
        if (isRead || projections.some(({ kind }) => kind === 'deref')) usage[local].reads++;
        else if (access === 'write' || access === 'result') usage[local].writes += projections.length === 0 ? 1 : 2;
        else usage[local].isBorrowed = true;
      });
    }
  }
  return usage;
}

function isStable(body: Body, rvalue: Rvalue, isConstant: (local: LocalId) => boolean): boolean {
  const onlyFields = (projections: Place['projections']): boolean => projections.every(({ kind }) => kind === 'field');
  if (rvalue.kind === 'use' || (rvalue.kind === 'cast' && rvalue.cast === 'pointer')) {
    const { operand } = rvalue;
    if (operand.kind === 'constant') return operand.value.kind === 'integer';
    const { local, projections } = operand.place;
    return isConstant(local) && onlyFields(projections) && !isOutOfLine(layoutOf(body.locals[local].ty));
  }
  if (rvalue.kind !== 'borrow') return false;
  const { local, projections } = rvalue.place;
  if (projections[0]?.kind !== 'deref') return onlyFields(projections);
  // A reference made from a raw pointer is checked where it is made.
  return body.locals[local].ty.kind === 'ref' && isConstant(local) && onlyFields(projections.slice(1));
}
