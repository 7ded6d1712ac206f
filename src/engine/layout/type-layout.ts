// Finds the layout of a concrete type from the layouts of its parts.
import { libraryDefinition } from '../resolve';
import { CompileError, LimitError } from '../source/diagnostic';
import {
  type AdtTy,
  arrayLength,
  discriminantsOf,
  fieldTypes,
  isSized,
  structTail,
  type Ty,
  typeName,
  typeOf,
} from '../types';
import { enumLayout } from './enums';
import { type Layout, POINTER_SIZE, type Scalar } from './layout';
import { declaredValidRange, reprOf } from './repr';
import { fullScalar, NEVER_LAYOUT, pairLayout, scalarLayout } from './scalars';
import { structLayout, unionLayout, withoutNiches, withValidRange } from './structs';

/** rustc refuses a type of this many bytes or more. */
export const SIZE_BOUND = 2 ** 61;
const MAX_DEPTH = 256;

const POINTER = fullScalar('pointer', POINTER_SIZE);
const NON_NULL_POINTER: Scalar = { ...POINTER, validStart: 1n };
const BYTE_LAYOUT = scalarLayout(fullScalar('int', 1));
const DYN_LAYOUT: Layout = { ...NEVER_LAYOUT, sized: false, uninhabited: false, shape: { kind: 'dyn' } };

const layouts = new WeakMap<Ty, Layout>();
const inProgress = new Set<Ty>();

/** For a concrete type. Cached. Throws `LimitError` for one that is too big to exist. */
export function layoutOf(ty: Ty): Layout {
  const known = layouts.get(ty);
  if (known) return known;
  if (inProgress.has(ty) && ty.kind === 'adt') {
    // A constant can ask for a size before recursive types have been looked for.
    const message = `\`${typeName(ty)}\` contains itself, so its size would be infinite`;
    throw new CompileError({ code: 'E0072', message, span: ty.definition.span });
  }
  if (inProgress.size >= MAX_DEPTH) throw new LimitError(`types nested ${MAX_DEPTH} deep`, undefined);
  inProgress.add(ty);
  try {
    const layout = computeLayout(ty);
    if (layout.size >= SIZE_BOUND) throw new LimitError(`2 EiB for one value, by \`${typeName(ty)}\``, undefined);
    layouts.set(ty, layout);
    return layout;
  } finally {
    inProgress.delete(ty);
  }
}

function computeLayout(ty: Ty): Layout {
  switch (ty.kind) {
    case 'bool':
      return scalarLayout({ ...fullScalar('int', 1), validEnd: 1n });
    case 'char':
      return scalarLayout({ ...fullScalar('int', 4), validEnd: 0x10ffffn });
    case 'int':
      return scalarLayout(fullScalar('int', ty.bits / 8, ty.signed));
    case 'float':
      return scalarLayout(fullScalar('float', ty.bits / 8));
    case 'never':
      return NEVER_LAYOUT;
    case 'ref':
      return pointerLayout(NON_NULL_POINTER, ty.pointee);
    case 'ptr':
      return pointerLayout(POINTER, ty.pointee);
    case 'fn-ptr':
      return scalarLayout(NON_NULL_POINTER);
    case 'array':
      return arrayLayout(layoutOf(ty.element), arrayLength(ty));
    case 'slice':
      return sliceLayout(layoutOf(ty.element));
    case 'str':
      return sliceLayout(BYTE_LAYOUT);
    case 'dyn':
      return DYN_LAYOUT;
    case 'fn-item':
      return structLayout([], {}, { kind: 'sized' });
    case 'closure':
      return structLayout(fieldLayouts(ty), {}, { kind: 'sized' });
    case 'tuple':
      return structLayout(ty.args.map(layoutOf), {}, { kind: 'maybeUnsized' });
    case 'adt':
      return adtLayout(ty);
    default:
      throw new Error(`\`${typeName(ty)}\` is not concrete, so it has no layout`);
  }
}

function fieldLayouts(ty: Ty, variant = 0): Layout[] {
  return fieldTypes(ty, variant).map(layoutOf);
}

function pointerLayout(address: Scalar, pointee: Ty): Layout {
  const { kind } = structTail(pointee);
  if (kind === 'dyn') return pairLayout(address, NON_NULL_POINTER);
  if (kind === 'slice' || kind === 'str') return pairLayout(address, fullScalar('int', POINTER_SIZE));
  return scalarLayout(address);
}

function arrayLayout(element: Layout, count: number): Layout {
  return {
    size: element.size * count,
    align: element.align,
    sized: true,
    uninhabited: count > 0 && element.uninhabited,
    abi: { kind: 'memory' },
    shape: { kind: 'array', element, count },
    niche: count > 0 ? element.niche : undefined,
  };
}

function sliceLayout(element: Layout): Layout {
  return { ...arrayLayout(element, 0), sized: false, shape: { kind: 'slice', element } };
}

function adtLayout(ty: AdtTy): Layout {
  const { definition } = ty;
  const repr = reprOf(definition);
  if (definition.kind === 'union') return unionLayout(fieldLayouts(ty), repr);
  if (definition.kind === 'enum') {
    const discriminants = discriminantsOf(definition);
    const variants = discriminants.map((discriminant, index) => ({ discriminant, fields: fieldLayouts(ty, index) }));
    return enumLayout(variants, repr);
  }
  const layout = structLayout(fieldLayouts(ty), repr, { kind: mayBeUnsized(ty) ? 'maybeUnsized' : 'sized' });
  if (definition.isUser) return layout;
  if (definition.name === 'UnsafeCell' && definition === libraryDefinition('core::cell::UnsafeCell')) {
    return withoutNiches(layout);
  }
  const [start, end] = declaredValidRange(definition);
  return start === undefined ? layout : withValidRange(layout, start, end);
}

/** Whether some instance of the struct is unsized, whatever the arguments of this one. */
function mayBeUnsized({ definition }: AdtTy): boolean {
  const fields = fieldTypes(typeOf(definition), 0, definition);
  return fields.length > 1 && !isSized(fields[fields.length - 1], definition);
}
