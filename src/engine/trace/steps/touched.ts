// The bytes that a step reads and writes, found in the paused machine.
import type { Place } from '../../ir';
import type { Block, Frame, Inspector } from '../../machine';
import { fieldTypes, type Ty } from '../../types';
import { libraryEntry } from '../functions';
import { outlineOf, sizeOf } from '../outline';
import type { Recording } from '../recording/recording';
import type { Moment } from '../recording/replay';
import type { Site } from '../recording/sites';

export interface Bytes {
  readonly address: number;
  readonly size: number;
  readonly ty?: Ty;
  /** The place as the user's code names it. */
  readonly label?: string;
}

export interface Touched {
  readonly from?: Bytes;
  readonly to?: Bytes;
}

function placeBytes(inspector: Inspector, frame: Frame | undefined, place: Place | undefined): Bytes | undefined {
  const found = frame && place && inspector.placeAddress(frame, place);
  if (!frame || !place || !found) return undefined;
  const size = inspector.sizeOfValue(place.ty, found.metadata);
  return { address: found.address, size, ty: place.ty, label: outlineOf(frame.plan).placeLabel(place) };
}

function blockBytes(block: Block | undefined): Bytes | undefined {
  return block && { address: block.address, size: block.size };
}

export function touchedBy({ machine, outcome }: Recording, { cause, frame }: Moment): Touched {
  const { inspector } = machine;
  if (!('event' in cause)) return touchedBySite(inspector, frame, cause);
  switch (cause.event) {
    case 'argument': {
      const { place, position } = cause.transfer;
      const parameter = { local: position + 1, projections: [], ty: cause.frame.plan.body.locals[position + 1].ty };
      return {
        from: placeBytes(inspector, cause.frame.caller, place),
        to: placeBytes(inspector, cause.frame, parameter),
      };
    }
    case 'leave': {
      const call = cause.frame.call?.source;
      const hasResult = call?.kind === 'call' && !cause.isUnwound && sizeOf(call.destination.ty) > 0;
      return hasResult ? { to: placeBytes(inspector, cause.frame.caller, call.destination) } : {};
    }
    case 'glue': {
      const entry = libraryEntry(cause.frame);
      const call = entry?.call?.source;
      if (!entry?.caller || call?.kind !== 'call') return {};
      const given = outlineOf(entry.caller.plan)
        .notableTransfers(call.args)
        .find(({ place }) => place.ty === cause.ty);
      return { to: placeBytes(inspector, entry.caller, given?.place) };
    }
    case 'block':
      return { to: blockBytes(cause.block) };
    case 'ending':
      return outcome?.kind === 'ub' ? { to: outcome.culprit } : {};
    default:
      return {};
  }
}

function touchedBySite(inspector: Inspector, frame: Frame | undefined, site: Site): Touched {
  const from = placeBytes(inspector, frame, site.source);
  const to = placeBytes(inspector, frame, site.target);
  const { ty } = site.target;
  if (!to || site.field === undefined || !from) return { from, to };
  if (ty.kind === 'array')
    return { from, to: { ...from, label: undefined, address: to.address + site.field * from.size } };
  const variant = inspector.variant(to.address, ty) ?? 0;
  if (fieldTypes(ty, variant)[site.field] !== from.ty) return { from, to };
  const address = to.address + inspector.fieldOffset(ty, variant, site.field, undefined);
  return { from, to: { address, size: from.size, ty: from.ty } };
}
