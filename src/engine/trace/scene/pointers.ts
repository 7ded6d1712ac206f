// Reads one pointer: where it leads, what it carries beside the address, and whether that memory is still there.
import { libraryName } from '../../checks';
import type { Block, Inspector } from '../../machine';
import { isSized, structTail, typeName } from '../../types';
import type { PointerShape } from '../library-types';
import type { PointerValue, Value } from '../model';
import type { Spot } from './values';

const WORD = 8;

export interface Pointer {
  /** Its `target` and `covers` are filled in once the whole scene has been read. */
  readonly value: { -readonly [Key in keyof PointerValue]: PointerValue[Key] };
  readonly pointee: Spot;
  readonly pointeeSize: number;
}

/** A reallocation that has been made, while the block's owner has yet to be told. */
export interface Relocation {
  readonly before: Block;
  readonly block: Block;
}

/** `undefined` when the bytes hold no pointer. */
export function readPointer(
  inspector: Inspector,
  spot: Spot,
  shape: PointerShape,
  header: Pick<Value, 'id' | 'typeName' | 'size' | 'offset'>,
  preview: (target: Spot) => string,
  relocation: Relocation | undefined,
): Pointer | undefined {
  const word = (offset: number): number | undefined => {
    const bits = inspector.integer(spot.address + offset, WORD, false);
    return bits === undefined ? undefined : Number(bits);
  };
  const { buffer, role } = shape;
  const moved =
    role === 'owning' && buffer && relocation?.before.address === word(shape.address) ? relocation?.block : undefined;
  const address = moved?.address ?? word(shape.address);
  const isWide = !isSized(shape.pointee);
  const metadata = isWide ? word(buffer?.length ?? shape.address + WORD) : undefined;
  const capacity = moved ? moved.size / inspector.sizeOfValue(shape.pointee, 1) : buffer && word(buffer.capacity);
  if (address === undefined || (isWide && metadata === undefined) || (buffer && capacity === undefined))
    return undefined;

  const pointeeSize = inspector.sizeOfValue(shape.pointee, capacity ?? metadata);
  const [length, room, head] = [
    metadata ?? 0,
    capacity ?? 0,
    buffer?.head === undefined ? undefined : word(buffer.head),
  ];
  const isInRing = (index: number): boolean => (index - (head ?? 0) + room) % room < length;
  const isInTable = (index: number): boolean =>
    (inspector.integer(address + pointeeSize + index, 1, true) ?? -1n) >= 0n;
  const usage = head !== undefined || buffer?.isTable ? { isUsed: buffer?.isTable ? isInTable : isInRing } : undefined;
  const pointee: Spot = { id: '', address, ty: shape.pointee, metadata: usage ? capacity : metadata, capacity, usage };
  const status = statusOf(inspector, address, pointeeSize, role);

  const extras: { label: string; text: string }[] = [];
  const vtable = isWide && structTail(shape.pointee).kind === 'dyn' ? inspector.pointee(metadata ?? 0) : undefined;
  if (vtable) extras.push({ label: 'vtable', text: vtable.kind === 'vtable' ? typeName(vtable.ty) : 'invalid' });
  else if (isWide) extras.push({ label: 'len', text: String(metadata) });
  if (buffer) extras.push({ label: buffer.isTable ? 'buckets' : 'cap', text: String(capacity) });

  const isReadable = status === 'live' || (status === 'empty' && pointeeSize === 0);
  const summary = isReadable ? summarize(spot, shape, preview(pointee)) : status;
  return {
    value: { ...header, kind: 'pointer', state: 'initialized', summary, role, status, extras },
    pointee,
    pointeeSize,
  };
}

function statusOf(
  inspector: Inspector,
  address: number,
  size: number,
  role: PointerShape['role'],
): PointerValue['status'] {
  if (address === 0) return 'null';
  const target = inspector.pointee(address);
  if (target.kind === 'local' || target.kind === 'block') {
    if (target.isLive) return 'live';
    return size === 0 ? 'empty' : 'dangling';
  }
  return size === 0 || (role === 'weak' && target.kind === 'none') ? 'empty' : 'dangling';
}

function summarize({ ty }: Spot, { role, pointee, buffer }: PointerShape, contents: string): string {
  switch (role) {
    case 'borrow':
      return pointee.kind === 'str' ? contents : `&${contents}`;
    case 'borrow-mut':
      return `&mut ${contents}`;
    case 'raw':
      return `pointer to ${contents}`;
    default:
      if (!buffer) return `${libraryName(ty)}(${contents})`;
      return libraryName(ty) === 'Vec' ? `vec!${contents}` : contents;
  }
}
