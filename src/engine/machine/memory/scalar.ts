// The one pair of conversions between primitive values and bytes.
import { type Chunk, INITIALIZED, INITIALIZED_WORD, POINTER_WORD } from './chunk';

/** An integer is a `number` exactly when it is a safe integer, so `===` and `<` work on any two. */
export type Scalar = number | bigint;

export enum Codec {
  U8,
  I8,
  U16,
  I16,
  U32,
  I32,
  U64,
  I64,
  Pointer,
  F32,
  F64,
  U128,
  I128,
}

const SIZES = [1, 1, 2, 2, 4, 4, 8, 8, 8, 4, 8, 16, 16];
const WORD = 2 ** 32;
/** The high half of a safe integer is below this. */
const SAFE_HIGH = 2 ** 21;
const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function codecSize(codec: Codec): number {
  return SIZES[codec];
}

export function integerCodec(size: number, signed: boolean): Codec {
  const unsigned = size === 16 ? Codec.U128 : 2 * Math.log2(size);
  return signed ? unsigned + 1 : unsigned;
}

export function toScalar(value: bigint): Scalar {
  return -LARGEST_SAFE <= value && value <= LARGEST_SAFE ? Number(value) : value;
}

export function load(chunk: Chunk, at: number, codec: Codec): Scalar {
  const { view } = chunk;
  if (codec === Codec.U64 || codec === Codec.Pointer) {
    const high = view.getUint32(at + 4, true);
    if (high === 0) return view.getUint32(at, true);
    return high < SAFE_HIGH ? high * WORD + view.getUint32(at, true) : view.getBigUint64(at, true);
  }
  if (codec === Codec.U8) return view.getUint8(at);
  return codec === Codec.I32 ? view.getInt32(at, true) : loadUncommon(view, at, codec);
}

function loadUncommon(view: DataView, at: number, codec: Codec): Scalar {
  switch (codec) {
    case Codec.I8:
      return view.getInt8(at);
    case Codec.U16:
      return view.getUint16(at, true);
    case Codec.I16:
      return view.getInt16(at, true);
    case Codec.U32:
      return view.getUint32(at, true);
    case Codec.I64: {
      const high = view.getInt32(at + 4, true);
      if (-SAFE_HIGH < high && high < SAFE_HIGH) return high * WORD + view.getUint32(at, true);
      return toScalar(view.getBigInt64(at, true));
    }
    case Codec.F32:
      return view.getFloat32(at, true);
    case Codec.F64:
      return view.getFloat64(at, true);
    default: {
      const high = codec === Codec.I128 ? view.getBigInt64(at + 8, true) : view.getBigUint64(at + 8, true);
      return toScalar((high << 64n) | view.getBigUint64(at, true));
    }
  }
}

/** Reads an address or a length. One beyond the safe integers is rounded, and is far outside any allocation. */
export function loadWord(chunk: Chunk, at: number): number {
  return chunk.view.getUint32(at + 4, true) * WORD + chunk.view.getUint32(at, true);
}

/** `value` must be within the codec's range. */
export function store(chunk: Chunk, at: number, codec: Codec, value: Scalar): void {
  const { view } = chunk;
  const flagsAt = at + chunk.size;
  if (typeof value !== 'number' || codec > Codec.Pointer) {
    storeUncommon(chunk, at, codec, value);
  } else if (codec >= Codec.U64) {
    const flags = codec === Codec.Pointer ? POINTER_WORD : INITIALIZED_WORD;
    view.setInt32(at, value | 0, true);
    view.setInt32(at + 4, Math.floor(value / WORD), true);
    view.setInt32(flagsAt, flags, true);
    view.setInt32(flagsAt + 4, flags, true);
  } else if (codec >= Codec.U32) {
    view.setInt32(at, value | 0, true);
    view.setInt32(flagsAt, INITIALIZED_WORD, true);
  } else if (codec >= Codec.U16) {
    view.setInt16(at, value, true);
    view.setInt16(flagsAt, INITIALIZED_WORD, true);
  } else {
    view.setInt8(at, value);
    view.setInt8(flagsAt, INITIALIZED);
  }
}

function storeUncommon(chunk: Chunk, at: number, codec: Codec, value: Scalar): void {
  const { view } = chunk;
  if (codec === Codec.F32) view.setFloat32(at, Number(value), true);
  else if (codec === Codec.F64) view.setFloat64(at, Number(value), true);
  else view.setBigUint64(at, BigInt(value), true);
  if (codec >= Codec.U128) view.setBigUint64(at + 8, BigInt(value) >> 64n, true);
  chunk.setFlags(at, SIZES[codec], INITIALIZED);
}
