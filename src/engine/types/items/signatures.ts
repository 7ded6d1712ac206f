// The declared types of functions and fields.
import type { Definition, FieldDefinition, StructDefinition, VariantDefinition } from '../../resolve/definitions';
import { memoize } from '../arena';
import { UNIT } from '../intern';
import type { Signature, Ty } from '../ty';
import { TypeLowering, typeOf } from './lowering';

export type VariantLike = StructDefinition | VariantDefinition;

export interface Field {
  readonly name: string;
  readonly definition: FieldDefinition;
}

export interface Variant {
  readonly name: string;
  readonly index: number;
  readonly definition: VariantLike;
  readonly form: 'braces' | 'tuple' | 'unit';
  readonly fields: readonly Field[];
}

export function variantIndex(variant: VariantLike): number {
  return variant.kind === 'variant' ? variant.index : 0;
}

export function isVariantLike(definition: Definition): definition is VariantLike {
  return definition.kind === 'struct' || definition.kind === 'union' || definition.kind === 'variant';
}

/** A struct or union has one variant, whose definition is its own. */
export const variantsOf = memoize((adt: Definition): readonly Variant[] => {
  const definitions = adt.kind === 'enum' ? adt.variants : [adt].filter(isVariantLike);
  return definitions.map((definition, index) => ({
    name: definition.name,
    index,
    definition,
    form: definition.shape === 'named' ? 'braces' : definition.shape,
    fields: definition.fields.map((field) => ({ name: field.name, definition: field })),
  }));
});

/** In terms of the ADT's parameters, and not normalized. */
export const declaredFieldTypes = memoize((variant: VariantLike): readonly Ty[] => {
  const lowering = new TypeLowering(variant);
  return variant.fields.map(({ type }) => lowering.type(type));
});

/** The declared signature of a function or constructor, in terms of its parameters. */
export const signatureOf = memoize((definition: Definition): Signature => {
  if (isVariantLike(definition))
    return { inputs: declaredFieldTypes(definition), output: typeOf(definition), isUnsafe: false };
  if (definition.kind !== 'function') throw new Error(`the ${definition.kind} \`${definition.name}\` has no signature`);
  const { parameters, result, isUnsafe } = definition.item;
  const lowering = new TypeLowering(definition);
  const inputs = parameters.map(({ type }) => lowering.type(type));
  return { inputs, output: result ? lowering.type(result) : UNIT, isUnsafe };
});
