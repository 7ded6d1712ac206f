// Checks the declaration of a struct, enum or union: its parameters, fields, discriminants and `#[repr]`.
import { layoutOf, reprOf } from '../../layout';
import type { AdtDefinition, EnumDefinition, FieldDefinition } from '../../resolve';
import type { Diagnostic } from '../../source/diagnostic';
import { findAttribute } from '../../syntax/attributes';
import {
  declaredFieldTypes,
  discriminantsOf,
  discriminantTy,
  fieldTypes,
  findPart,
  genericsOf,
  HAS_ERROR,
  isCopy,
  isLibraryAdt,
  isSized,
  knownGoal,
  ownPredicates,
  type Ty,
  typeName,
  typeOf,
  variantsOf,
} from '../../types';
import { writtenLifetimes } from '../written-types';
import { unmetBoundError } from './bound-errors';
import { headOfItem } from './spans';

interface TypedField {
  readonly field: FieldDefinition;
  readonly ty: Ty;
}

export function checkDataType(adt: AdtDefinition): Diagnostic[] {
  const fields = variantsOf(adt).flatMap((variant) =>
    fieldTypes(typeOf(adt), variant.index, adt).map((ty, index) => ({ field: variant.fields[index].definition, ty })),
  );
  if (fields.some(({ ty }) => ty.flags & HAS_ERROR)) return [];
  const unsized = (adt.kind === 'struct' ? fields.slice(0, -1) : fields).filter(({ ty }) => !isSized(ty, adt));
  const who = adt.kind === 'struct' ? 'every field but the last' : 'this field';
  if (unsized.length > 0)
    return unsized.map(({ field, ty }) => unmetBoundError(knownGoal('Sized', ty), who, field.type.span));
  return [
    ...checkRepr(adt, fields),
    ...(adt.kind === 'enum' ? checkDiscriminants(adt) : []),
    ...(adt.kind === 'union' ? fields.flatMap((field) => checkUnionField(field, adt)) : []),
    ...checkParametersAreUsed(adt, fields),
  ];
}

function checkParametersAreUsed(adt: AdtDefinition, fields: readonly TypedField[]): Diagnostic[] {
  const { parameters, predicates } = adt.item.generics;
  if (parameters.length === 0) return [];
  const fixedByBounds = ownPredicates(adt).flatMap((predicate) =>
    predicate.kind === 'projection' ? [predicate.ty] : [],
  );
  const types = [...variantsOf(adt).flatMap(({ definition }) => declaredFieldTypes(definition)), ...fixedByBounds];
  const used = new Set(fields.flatMap(({ field }) => writtenLifetimes(field.type)));
  for (const { name, ty } of genericsOf(adt).parameters) {
    if (types.some((whole) => findPart(whole, (part) => part === ty))) used.add(name);
  }
  // A lifetime may be fixed by a bound such as `I: Iterator<Item = &'a T>`.
  const isExempt = (kind: string): boolean =>
    kind === 'const' || (kind === 'lifetime' && fixedByBounds.length + predicates.length > 0);
  return parameters
    .filter(({ kind, name }) => !isExempt(kind) && !used.has(name.name))
    .map(({ name: { name, span } }) => ({
      code: 'E0392',
      message: `no field of \`${adt.name}\` uses \`${name}\``,
      span,
      help: 'Remove it, or add a `PhantomData` field that mentions it.',
    }));
}

function checkUnionField({ field, ty }: TypedField, union: AdtDefinition): Diagnostic[] {
  const isAllowed = (part: Ty): boolean => {
    if (part.kind === 'tuple') return part.args.every(isAllowed);
    if (part.kind === 'array') return isAllowed(part.element);
    return part.kind === 'ref' || isLibraryAdt(part, 'ManuallyDrop') || isCopy(part, union);
  };
  const message = `a union never drops its fields, so \`${typeName(ty)}\` must be wrapped in \`ManuallyDrop\``;
  return isAllowed(ty) ? [] : [{ code: 'E0740', message, span: field.span }];
}

function checkDiscriminants(adt: EnumDefinition): Diagnostic[] {
  const { variants } = adt;
  const span = headOfItem(adt);
  const { c, int } = reprOf(adt);
  if (variants.length === 0 && (c || int))
    return [{ code: 'E0084', message: 'an enum with no variants cannot have a `#[repr]`', span }];
  if (!int && variants.some(({ item }) => item.discriminant) && variants.some(({ shape }) => shape !== 'unit')) {
    return [
      {
        code: 'E0732',
        message: 'an enum with both fields and explicit discriminants needs an integer `#[repr]`',
        span,
      },
    ];
  }
  const { bits, signed, name } = discriminantTy(adt);
  const largest = (1n << BigInt(signed ? bits - 1 : bits)) - 1n;
  const values = discriminantsOf(adt);
  const overflowing = variants.find(({ item }, index) => !item.discriminant && values[index - 1] === largest);
  if (overflowing)
    return [
      {
        code: 'E0370',
        message: `the discriminant of \`${overflowing.name}\` does not fit \`${name}\``,
        span: overflowing.span,
      },
    ];
  if (new Set(values).size === values.length) return [];
  const repeated = values.find((value, index) => values.indexOf(value) < index);
  const related = variants
    .filter((_, index) => values[index] === repeated)
    .map((variant) => ({ span: variant.span, message: `is ${repeated}` }));
  return [
    { code: 'E0081', message: `two variants of \`${adt.name}\` have the discriminant ${repeated}`, span, related },
  ];
}

function checkRepr(adt: AdtDefinition, fields: readonly TypedField[]): Diagnostic[] {
  const { pack, align, int, transparent, invalid } = reprOf(adt);
  const span = headOfItem(adt);
  const attribute = findAttribute(adt.attributes, 'repr')?.span ?? span;
  if (invalid === 'hint') return [{ code: 'E0552', message: 'Rust knows no such representation', span: attribute }];
  if (invalid) return [{ code: 'E0589', message: 'an alignment must be a power of two, up to 2^29', span: attribute }];
  if (adt.kind === 'enum' ? pack !== undefined : int !== undefined) {
    return [{ code: 'E0517', message: `this representation does not apply to ${adt.kind}s`, span: attribute }];
  }
  if (pack !== undefined && align !== undefined)
    return [{ code: 'E0587', message: 'a type cannot be both `packed` and `align`ed', span }];
  if (
    pack !== undefined &&
    fields.some(({ ty }) => ty.kind === 'adt' && ty.definition.isUser && reprOf(ty.definition).align)
  ) {
    return [{ code: 'E0588', message: 'a packed type cannot hold a type with `#[repr(align)]`', span }];
  }
  const takesRoom = ({ ty }: TypedField): boolean =>
    ty.kind === 'param' || (ty.flags === 0 && (layoutOf(ty).size > 0 || layoutOf(ty).align > 1));
  if (!transparent || fields.filter(takesRoom).length < 2) return [];
  return [{ code: 'E0690', message: 'a `#[repr(transparent)]` type may have only one field that takes room', span }];
}
