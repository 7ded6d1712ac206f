// Whether bytes are a value of a type, and if not, which part of it is wrong.
import { type Layout, layoutOf, maxUnsigned, type Scalar as ScalarLayout } from '../layout';
import { arrayLength, fieldTypes, type Ty, typeName, variantsOf } from '../types';
import { CONTIGUOUS_LIMIT } from './memory/block';
import { type Chunk, INITIALIZED } from './memory/chunk';
import type { Memory } from './memory/memory';
import { codecSize, integerCodec, load, type Scalar, toScalar } from './memory/scalar';
import { findFlag, knownRepeats } from './memory/scan';
import { UndefinedBehavior } from './outcome';
import { fieldOffsets, NO_VARIANT, type TagTable, tagTableOf, variantOfTag } from './variants';

interface Flaw {
  /** The innermost part that is wrong. */
  readonly ty: Ty;
  readonly offset: number;
  readonly size: number;
  /** Such as `.header.sizes[3]`. */
  readonly path: string;
  /** The bits that are no value of `ty`, or undefined if they are uninitialized. */
  readonly bits: Scalar | undefined;
}

type Validator = (chunk: Chunk, at: number) => Flaw | undefined;

const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;

const validators = new WeakMap<Ty, Validator>();
const acceptAnything: Validator = () => undefined;

/** For a sized type of at most `CONTIGUOUS_LIMIT` bytes. What a pointer points at is not looked at. */
export function validatorOf(ty: Ty): Validator {
  let validator = validators.get(ty);
  if (!validator) {
    validator = buildValidator(ty, layoutOf(ty));
    validators.set(ty, validator);
  }
  return validator;
}

/** Whether all initialized bytes are a value of the type, and no others. */
export function isPlainData(ty: Ty): boolean {
  if (ty.kind === 'array') return isPlainData(ty.element);
  return ty.kind === 'int' || ty.kind === 'float' || ty.kind === 'ptr';
}

/** Throws unless the bytes at `address` are `count` values of `ty`. */
export function validateAt(memory: Memory, address: number, ty: Ty, count?: number): void {
  const size = layoutOf(ty).size * (count ?? 1);
  if (size > 0) memory.check(address, size, false);
  const flaw = count === undefined ? findFlaw(memory, address, ty) : findFlawInElements(memory, address, ty, count);
  if (flaw) throw invalidValue(flaw, count === undefined ? typeName(ty) : `[${typeName(ty)}]`, address);
}

/** `address` is that of the whole value, if it has one. */
export function invalidValue(flaw: Flaw, wholeName: string, address: number | undefined): UndefinedBehavior {
  const field = flaw.path.replace(/^\./, '') || undefined;
  const culprit = address === undefined ? undefined : { address: address + flaw.offset, size: flaw.size, field };
  const part = field?.startsWith('[') ? `element \`${field}\`` : `field \`${field}\``;
  if (flaw.bits === undefined) {
    const message = field
      ? `the \`${wholeName}\` was used, but its ${part} was never written`
      : `uninitialized memory was used as a value of type \`${wholeName}\``;
    return new UndefinedBehavior('uninit', message, culprit);
  }
  const where = field ? ` (the ${part} of the \`${wholeName}\`)` : '';
  const name = typeName(flaw.ty);
  const message = layoutOf(flaw.ty).uninhabited
    ? `a value of type \`${name}\` was made${where}, though that type has no values`
    : `${flaw.bits} was used as a value of type \`${name}\`${where}, which can never hold that`;
  return new UndefinedBehavior('invalid-value', message, culprit);
}

function buildValidator(ty: Ty, layout: Layout): Validator {
  const { shape, abi, size } = layout;
  if (layout.uninhabited) return () => ({ ty, offset: 0, size, path: '', bits: 0 });
  if (size === 0 || shape.kind === 'union') return acceptAnything;
  if (ty.kind === 'array') return arrayValidator(ty.element, arrayLength(ty));
  if (shape.kind === 'enum') return enumValidator(ty, layout);
  const parts = shape.kind === 'struct' ? fieldValidators(ty, 0) : [];
  const isRestricted = (scalar: ScalarLayout): boolean => shape.kind === 'primitive' || !hasFullRange(scalar);
  const first = abi.kind === 'scalar' ? abi.scalar : abi.kind === 'pair' ? abi.first : undefined;
  if (first && !first.mayBeUninit && isRestricted(first)) parts.push(scalarValidator(ty, first, 0));
  if (abi.kind === 'pair' && shape.kind === 'primitive') parts.push(scalarValidator(ty, abi.second, abi.secondOffset));
  return allOf(parts);
}

function hasFullRange({ validStart, validEnd, size }: ScalarLayout): boolean {
  return validStart === 0n && validEnd === maxUnsigned(size);
}

function scalarValidator(ty: Ty, scalar: ScalarLayout, offset: number): Validator {
  const { size } = scalar;
  const flaw = (bits: Scalar | undefined): Flaw => ({ ty, offset, size, path: '', bits });
  if (hasFullRange(scalar))
    return (chunk, at) => (chunk.isInitialized(at + offset, size) ? undefined : flaw(undefined));
  const codec = integerCodec(size, false);
  const start = toScalar(scalar.validStart);
  // Comparing a number with a huge bigint is slow, and needless: every number is below it.
  const end = toScalar(scalar.validEnd);
  const numberEnd = Number(end);
  const wraps = start > end;
  const isChar = ty.kind === 'char';
  return (chunk, at) => {
    if (!chunk.isInitialized(at + offset, size)) return flaw(undefined);
    const bits = load(chunk, at + offset, codec);
    const isWithinEnd = bits <= (typeof bits === 'number' ? numberEnd : end);
    const isValid = wraps ? start <= bits || isWithinEnd : start <= bits && isWithinEnd;
    return isValid && !(isChar && FIRST_SURROGATE <= bits && bits <= LAST_SURROGATE) ? undefined : flaw(bits);
  };
}

function allOf(validators: readonly Validator[]): Validator {
  if (validators.length <= 1) return validators[0] ?? acceptAnything;
  return (chunk, at) => {
    for (let index = 0; index < validators.length; index++) {
      const flaw = validators[index](chunk, at);
      if (flaw) return flaw;
    }
    return undefined;
  };
}

function fieldValidators(ty: Ty, variant: number): Validator[] {
  const offsets = fieldOffsets(layoutOf(ty), variant);
  return fieldTypes(ty, variant).flatMap((field, index): Validator[] => {
    const validate = validatorOf(field);
    const offset = offsets[index];
    if (validate === acceptAnything) return [];
    return [
      (chunk, at) => {
        const flaw = validate(chunk, at + offset);
        return flaw && inField(flaw, ty, variant, index);
      },
    ];
  });
}

/** The flaw of a field, as a flaw of the value that holds it. The library's private fields stay out of the path. */
function inField(flaw: Flaw, ty: Ty, variant: number, index: number): Flaw {
  const offset = flaw.offset + fieldOffsets(layoutOf(ty), variant)[index];
  if (ty.kind !== 'adt') return { ...flaw, offset, path: `.${index}${flaw.path}` };
  const { definition } = ty;
  if (!definition.isUser && definition.kind === 'struct' && definition.fields[index].visibleIn) {
    return flaw.path === '' ? { ...flaw, offset, ty } : { ...flaw, offset };
  }
  return { ...flaw, offset, path: `.${variantsOf(definition)[variant].fields[index].name}${flaw.path}` };
}

function inElement(flaw: Flaw, index: number, stride: number): Flaw {
  return { ...flaw, offset: flaw.offset + index * stride, path: `[${index}]${flaw.path}` };
}

function arrayValidator(element: Ty, count: number): Validator {
  const validate = validatorOf(element);
  const stride = layoutOf(element).size;
  const isPlain = isPlainData(element);
  if (validate === acceptAnything) return validate;
  return (chunk, at) => {
    if (isPlain && chunk.isInitialized(at, stride * count)) return undefined;
    for (let index = 0; index < count; index++) {
      const flaw = validate(chunk, at + index * stride);
      if (flaw) return inElement(flaw, index, stride);
    }
    return undefined;
  };
}

function enumValidator(ty: Ty, layout: Layout): Validator {
  const table = tagTableOf(layout);
  if (typeof table === 'number') return allOf(fieldValidators(ty, table));
  const variants: Validator[] = [];
  return (chunk, at) => {
    const variant = readVariant(ty, table, chunk, at + table.offset);
    if (typeof variant !== 'number') return variant;
    variants[variant] ??= allOf(fieldValidators(ty, variant));
    return variants[variant](chunk, at);
  };
}

function readVariant(ty: Ty, table: TagTable, chunk: Chunk, tagAt: number): number | Flaw {
  const size = codecSize(table.codec);
  const bits = chunk.isInitialized(tagAt, size) ? load(chunk, tagAt, table.codec) : undefined;
  const variant = bits === undefined ? NO_VARIANT : variantOfTag(table, bits);
  return variant === NO_VARIANT ? { ty, offset: table.offset, size, path: '', bits } : variant;
}

/** Opens a large value until its parts are small enough for a `Validator`. */
function findFlaw(memory: Memory, address: number, ty: Ty): Flaw | undefined {
  const layout = layoutOf(ty);
  if (layout.size <= CONTIGUOUS_LIMIT || layout.uninhabited) {
    const at = layout.size === 0 || layout.uninhabited ? 0 : memory.readable(address, layout.size);
    return validatorOf(ty)(memory.chunk, at);
  }
  if (layout.shape.kind === 'union') return undefined;
  if (ty.kind === 'array') return findFlawInElements(memory, address, ty.element, arrayLength(ty));
  const table = tagTableOf(layout);
  const tagAt = typeof table === 'number' ? 0 : memory.readable(address + table.offset, codecSize(table.codec));
  const variant = typeof table === 'number' ? table : readVariant(ty, table, memory.chunk, tagAt);
  if (typeof variant !== 'number') return variant;
  const offsets = fieldOffsets(layout, variant);
  for (const [index, field] of fieldTypes(ty, variant).entries()) {
    const flaw = findFlaw(memory, address + offsets[index], field);
    if (flaw) return inField(flaw, ty, variant, index);
  }
  return undefined;
}

function findFlawInElements(memory: Memory, address: number, element: Ty, count: number): Flaw | undefined {
  const stride = layoutOf(element).size;
  let index = 0;
  if (isPlainData(element)) {
    const found = findFlag(memory, address, stride * count, INITIALIZED, false);
    if (found < 0) return undefined;
    index = Math.floor(found / stride);
  }
  while (index < count) {
    const flaw = findFlaw(memory, address + index * stride, element);
    if (flaw) return inElement(flaw, index, stride);
    index += stride === 0 ? count : knownRepeats(memory, address + index * stride, stride);
  }
  return undefined;
}
