// Lists what each step of a body does to which places, in the order it does it.
import type { Body, LocalId, Operand, Place, Rvalue, Statement, Terminator } from '../ir';
import type { Definition } from '../resolve';
import type { Span } from '../source/span';
import type { Capture, Closure, TypedBody } from '../types';
import { type Flow, flowOf, type Point } from './flow';
import { isPrefix } from './places';

export type AccessKind =
  | 'copy'
  | 'move'
  /** Reads only which variant an enum holds. */
  | 'discriminant'
  /** Needs the place to hold a value, and reads none of it. */
  | 'length'
  /** Keeps the borrows in a place alive, and nothing more. */
  | 'mention'
  | 'borrow'
  | 'borrow-mut'
  /** A two-phase `&mut`, which lets others read until the call that it was made for. */
  | 'reserve'
  /** That call. */
  | 'activate'
  | 'assign'
  /** Drops the old value ahead of an assignment. */
  | 'replace'
  | 'drop'
  | 'storage-live'
  | 'storage-dead';

export interface Access {
  readonly kind: AccessKind;
  readonly place: Place;
  readonly span: Span;
  readonly point: Point;
  /** Set when the access is a closure taking hold of the place. `span` is then the closure's head. */
  readonly capture?: Capture;
  /** For `activate`, the `reserve` that it completes. */
  readonly reservation?: Access;
}

/** A body, ready for the analyses. */
export interface Subject {
  readonly body: Body;
  /** The item whose generics its types mention. */
  readonly owner: Definition;
  /** What the body was built from. */
  readonly typed: TypedBody;
  readonly flow: Flow;
  /** Indexed by point. */
  readonly accessesAt: readonly (readonly Access[])[];
  /** Indexed by local. */
  readonly accessesOf: readonly (readonly Access[])[];
  /** The call that each two-phase borrow is made for. One that a match guard sees has none. */
  readonly activations: ReadonlyMap<Access, Point>;
}

interface CaptureSite {
  readonly closure: Closure;
  readonly capture: Capture;
}

type Note = (kind: AccessKind, place: Place, span: Span, site?: CaptureSite) => void;

export function subjectOf(body: Body, typed: TypedBody): Subject {
  const flow = flowOf(body);
  const accessesAt: Access[][] = flow.steps.map(() => []);
  const accessesOf: Access[][] = body.locals.map(() => []);
  const reservations = new Map<LocalId, Access>();
  const activations = new Map<Access, Point>();
  const captureSites = captureTemporaries(flow, body);
  let point = 0;

  const add = (access: Access): void => {
    accessesAt[point].push(access);
    accessesOf[access.place.local].push(access);
  };
  const note: Note = (kind, place, span, site) => {
    for (const projection of place.projections) {
      if (projection.kind === 'index') add({ kind: 'copy', place: wholeLocal(body, projection.local), span, point });
    }
    add({ kind, place, span: site?.closure.headSpan ?? span, point, capture: site?.capture });
  };
  const trackTwoPhase = (step: Statement | Terminator): void => {
    for (const access of accessesAt[point]) {
      const reservation = access.kind === 'reserve' ? access : reservations.get(access.place.local);
      if (!reservation || (access !== reservation && access.kind !== 'move')) continue;
      if (step.kind === 'assign') reservations.set(step.place.local, reservation);
      if (step.kind !== 'call') continue;
      activations.set(reservation, point);
      add({ kind: 'activate', place: reservation.place, span: step.span, point, reservation });
    }
  };

  for (const step of flow.steps) {
    noteStep(step, body, note, step.kind === 'assign' ? captureSites.get(step.place.local) : undefined);
    if (step.kind === 'call' || step.kind === 'assign') trackTwoPhase(step);
    point++;
  }
  return { body, owner: typed.owner, typed, flow, accessesAt, accessesOf, activations };
}

function wholeLocal(body: Body, local: LocalId): Place {
  return { local, projections: [], ty: body.locals[local].ty };
}

/** The temporaries that carry a capture into a closure. */
function captureTemporaries(flow: Flow, body: Body): Map<LocalId, CaptureSite> {
  const sites = new Map<LocalId, CaptureSite>();
  for (const step of flow.steps) {
    if (step.kind !== 'assign' || step.value.kind !== 'aggregate' || step.place.ty.kind !== 'closure') continue;
    const { closure } = step.place.ty;
    for (const [index, field] of step.value.fields.entries()) {
      if (field.kind === 'constant' || body.locals[field.place.local].role !== 'temporary') continue;
      sites.set(field.place.local, { closure, capture: closure.captures[index] });
    }
  }
  return sites;
}

function noteStep(step: Statement | Terminator, body: Body, note: Note, site: CaptureSite | undefined): void {
  switch (step.kind) {
    case 'assign':
    case 'checked-assign':
      noteValue(step.value, step.place, step.span, note, site);
      note('assign', step.place, step.span);
      break;
    case 'storage-live':
    case 'storage-dead':
      note(step.kind, wholeLocal(body, step.local), step.span);
      break;
    case 'inspect':
      note('mention', step.place, step.span);
      break;
    case 'if':
      noteOperand(step.condition, note);
      break;
    case 'switch':
      noteOperand(step.operand, note);
      break;
    case 'switch-variant':
      note('discriminant', step.place, step.span);
      break;
    case 'call':
      for (const operand of [step.callee, ...step.args]) noteOperand(operand, note);
      note('assign', step.destination, step.span);
      break;
    case 'drop':
      note(step.isReplace ? 'replace' : 'drop', step.place, step.span);
      break;
    case 'bounds-check':
      noteOperand(step.index, note);
      break;
    default:
      break;
  }
}

const BORROW_ACCESS = { shared: 'borrow', mutable: 'borrow-mut', 'two-phase': 'reserve' } as const;

function noteValue(value: Rvalue, destination: Place, span: Span, note: Note, site: CaptureSite | undefined): void {
  switch (value.kind) {
    case 'use':
    case 'repeat':
    case 'cast':
    case 'unary':
      noteOperand(value.operand, note, site);
      break;
    case 'binary':
      noteOperand(value.left, note);
      noteOperand(value.right, note);
      break;
    case 'borrow':
      note(BORROW_ACCESS[value.mode], value.place, span, site);
      break;
    case 'raw-borrow':
      note(value.mutable ? 'borrow-mut' : 'borrow', value.place, span);
      break;
    case 'length':
    case 'discriminant':
      note(value.kind, value.place, span);
      break;
    case 'aggregate': {
      const closure = destination.ty.kind === 'closure' ? destination.ty.closure : undefined;
      for (const [index, field] of value.fields.entries()) {
        noteOperand(field, note, closure && { closure, capture: closure.captures[index] });
      }
      break;
    }
  }
}

function noteOperand(operand: Operand, note: Note, site?: CaptureSite): void {
  if (operand.kind !== 'constant') note(operand.kind, operand.place, operand.span, site);
}

/** For an access that a pattern makes, the expression that the pattern is matched against. */
export function scrutineeSpan({ flow, accessesOf }: Subject, access: Access): Span {
  const isScrutinee = ({ point, place }: Access): boolean => {
    const step = flow.steps[point];
    return step.kind === 'inspect' && step.cause === 'match' && point < access.point && isPrefix(place, access.place);
  };
  return (accessesOf[access.place.local].findLast(isScrutinee) ?? access).span;
}

/** Where rustc shows an error about the access. */
export function reportedSpan(subject: Subject, access: Access): Span {
  return subject.flow.steps[access.point].kind === 'switch-variant' ? scrutineeSpan(subject, access) : access.span;
}

/** Where the place is named: inside the closure, for a capture. */
export function mentionSpan(access: Access): Span {
  return access.capture?.place.span ?? access.span;
}

export function isBorrow({ kind }: Access): boolean {
  return kind === 'borrow' || kind === 'borrow-mut' || kind === 'reserve';
}

/** Whether the access leaves nothing of the local's earlier value. */
export function overwritesLocal({ kind, place }: Access): boolean {
  return place.projections.length === 0 && (kind === 'assign' || kind === 'storage-live' || kind === 'storage-dead');
}
