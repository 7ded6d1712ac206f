// Turns a place into its location: a part of the running frame, or an address to be worked out.
import type { LocalId, Place, Projection } from '../../ir';
import { layoutOf, POINTER_SIZE } from '../../layout';
import { arrayLength, type Ty } from '../../types';
import { Codec, loadWord, toScalar } from '../memory/scalar';
import { UndefinedBehavior } from '../outcome';
import { hasDynTail, offsetOfField, sizeOfValue } from '../unsized';
import { fieldOffsets } from '../variants';
import type { PlaceContext } from './context';
import type { Storage } from './storage';
import {
  type AddressReader,
  addressOf,
  type Location,
  type MemoryValue,
  memoryValue,
  partOf,
  pointerValue,
  type Reader,
  readerOf,
  requireAligned,
  subLocation,
  type Value,
  wordReaderOf,
} from './values';

/** An `address` may go through a null pointer. Only an `access` needs the pointer itself to be aligned. */
type PlaceUse = 'access' | 'reference' | 'address';

interface Progress {
  readonly location: Value;
  readonly ty: Ty;
  /** The kind of the last pointer that was followed. A union's field is as little to be trusted as a raw pointer. */
  readonly via: 'nothing' | 'reference' | 'raw';
}

/** For a place that is written, pointed at or taken apart. Such a place is never bound to a computed value. */
export function compilePlace(context: PlaceContext, place: Place): Location {
  return asLocation(readPlace(context, place));
}

function asLocation(value: Value): Location {
  if (value.kind === 'local' || value.kind === 'memory') return value;
  throw new Error('a computed value was used as a place');
}

export function readPlace(context: PlaceContext, place: Place): Value {
  const { location, ty, via } = follow(context, place, 'access');
  const { sized, shape } = layoutOf(ty);
  const isChecked =
    via === 'raw' ||
    context.validation === 'everything' ||
    (via === 'nothing' && shape.kind === 'primitive' && context.exposed?.has(place.local)) ||
    (via === 'reference' && (context.validation === 'dereferences' || shape.kind === 'primitive'));
  return isChecked && sized ? { ...asLocation(location), checkedAs: ty } : location;
}

/** A pointer to the place. A reference that is made through a raw pointer is checked as it is made. */
export function compileBorrow(context: PlaceContext, place: Place, isReference: boolean): Value {
  const { projections } = place;
  const { sized } = layoutOf(place.ty);
  const { location, via } = follow(context, place, isReference ? 'reference' : 'address');
  const metadata = sized ? undefined : metadataOf(location);
  if (via === 'raw' && isReference && location.kind === 'memory') {
    return pointerValue(checkedAddress(location, place.ty), metadata);
  }
  if (projections.at(-1)?.kind !== 'deref') return pointerValue(addressOf(asLocation(location)), metadata);
  // A pointer that is only a number, such as `usize::MAX`, must come through exactly.
  const pointer = follow(context, { ...place, projections: projections.slice(0, -1) }, 'access').location;
  return partOf(pointer, 0, sized ? POINTER_SIZE : 2 * POINTER_SIZE);
}

/** Checks what a reference that was not made by borrowing points at. */
export function checkedReferent(reference: Value, pointee: Ty): AddressReader {
  return checkedAddress(dereference(reference, pointee, true, false), pointee);
}

function checkedAddress(location: MemoryValue, ty: Ty): AddressReader {
  const address = addressOf(location);
  const { align, size: staticSize } = location;
  const metadata = layoutOf(ty).sized ? undefined : metadataOf(location);
  return (cpu) => {
    const start = address(cpu);
    const size = metadata ? sizeOfValue(cpu.symbols, ty, Number(metadata(cpu))) : staticSize;
    if (size > 0 && size > cpu.memory.room(start)) throw cpu.memory.fault(start, size, 'borrow');
    requireAligned(start, align, size);
    return start;
  };
}

export function metadataOf(location: Value): Reader {
  if (location.kind === 'memory' && location.metadata) return location.metadata;
  throw new Error('an unsized place has no metadata');
}

function localValue(context: PlaceContext, local: LocalId): Value {
  return context.bindingOf(local)?.value ?? localLocation(context.storage, local);
}

export function localLocation(storage: Storage, local: LocalId): Location {
  const slot = storage.locals[local];
  const { kind, offset, size } = slot;
  if (kind === 'inline') return { kind: 'local', size, checkedAs: undefined, offset, slot, storage };
  return memoryValue((cpu) => loadWord(cpu.chunk, cpu.base + offset), size);
}

function follow(context: PlaceContext, place: Place, use: PlaceUse): Progress {
  const { local, projections } = place;
  let progress: Progress = {
    location: localValue(context, local),
    ty: context.body.locals[local].ty,
    via: 'nothing',
  };
  let rawBase: Location | undefined;
  for (const [index, projection] of projections.entries()) {
    const { ty } = projection;
    if (projection.kind === 'deref') {
      const isRaw = progress.ty.kind === 'ptr';
      const mayBeNull = use === 'address' && index === projections.length - 1;
      const known = index === 0 && progress.ty.kind === 'ref' ? context.bindingOf(local)?.target : undefined;
      const location = known ?? dereference(progress.location, ty, isRaw, isRaw && !mayBeNull);
      rawBase = isRaw && index < projections.length - 1 ? location : undefined;
      progress = { location, ty, via: isRaw ? 'raw' : location.kind === 'local' ? 'nothing' : 'reference' };
    } else {
      const via = layoutOf(progress.ty).shape.kind === 'union' ? 'raw' : progress.via;
      progress = { location: project(context, progress, projection), ty, via };
    }
  }
  const { location } = progress;
  if (rawBase?.kind !== 'memory' || location.kind !== 'memory' || context.validation === 'primitives') return progress;
  return {
    ...progress,
    location: withinAllocationOf(addressOf(rawBase), use === 'access' ? rawBase.align : 1, location),
  };
}

/** A field or an element that lies far past the end of its allocation could otherwise land in another. */
function withinAllocationOf(base: AddressReader, baseAlign: number, location: MemoryValue): MemoryValue {
  const address = addressOf(location);
  const pointer: AddressReader = (cpu) => {
    const start = base(cpu);
    const result = address(cpu);
    const room = cpu.memory.room(start);
    if (result > start && result - start > room) throw cpu.memory.fault(start, result - start, 'offset');
    // An access that is out of bounds as well is left to be reported as that.
    if (result - start + location.size <= room) requireAligned(start, baseAlign, location.size);
    return result;
  };
  return { ...location, pointer, offset: 0 };
}

function dereference(pointer: Value, pointee: Ty, checksAlignment: boolean, checksNull: boolean): MemoryValue {
  const { size, align, sized } = layoutOf(pointee);
  const read = wordReaderOf(pointer);
  const nonNull: AddressReader = (cpu) => {
    const address = read(cpu);
    if (address === 0) throw new UndefinedBehavior('null', 'a null pointer was dereferenced', { address, size });
    return address;
  };
  const metadata = sized ? undefined : readerOf(pointer, Codec.Pointer, POINTER_SIZE);
  return { ...memoryValue(checksNull ? nonNull : read, size, checksAlignment ? align : 1), metadata };
}

function project(context: PlaceContext, from: Progress, projection: Exclude<Projection, { kind: 'deref' }>): Location {
  const { ty } = from;
  const location = asLocation(from.location);
  const { size, align } = layoutOf(projection.ty);
  const at = (offset: number): Location => {
    const part = subLocation(location, offset, size);
    return part.kind === 'memory' ? { ...part, align: Math.min(part.align, align) } : part;
  };
  const atComputed = (offset: AddressReader, stride = 1): MemoryValue => {
    const start = addressOf(location);
    const demanded = location.kind === 'memory' ? Math.min(location.align, align) : 1;
    return memoryValue((cpu) => start(cpu) + offset(cpu) * stride, size, demanded);
  };
  switch (projection.kind) {
    case 'field': {
      const { variant, index } = projection;
      if (!hasDynTail(projection.ty)) return at(fieldOffsets(layoutOf(ty), variant)[index]);
      const metadata = metadataOf(location);
      return {
        ...atComputed((cpu) => offsetOfField(cpu.symbols, ty, variant, index, Number(metadata(cpu)))),
        metadata,
      };
    }
    case 'index':
      return atComputed(wordReaderOf(localValue(context, projection.local)), size);
    case 'element': {
      if (!projection.fromEnd) return at(projection.offset * size);
      const length = lengthOf(location, ty);
      return atComputed((cpu) => Number(length(cpu)) - projection.offset, size);
    }
    case 'subslice': {
      const { skipStart, skipEnd } = projection;
      const part = at(ty.kind === 'array' || ty.kind === 'slice' ? skipStart * layoutOf(ty.element).size : skipStart);
      if (part.kind === 'local' || projection.ty.kind === 'array') return part;
      const length = lengthOf(location, ty);
      return { ...part, metadata: (cpu) => Number(length(cpu)) - skipStart - skipEnd };
    }
  }
}

/** For an array or a slice. */
export function lengthOf(location: Value, ty: Ty): Reader {
  if (ty.kind !== 'array') return metadataOf(location);
  // An array of zero-sized elements can be longer than a number holds exactly.
  const length = ty.length.kind === 'const' ? toScalar(ty.length.value) : arrayLength(ty);
  return () => length;
}
