// Writing and reading the variant of an enum.
import { encodeTag, layoutOf } from '../../layout';
import { discriminantsOf, type Ty, typeName } from '../../types';
import type { Cpu } from '../cpu';
import { integerCodec, type Scalar, toScalar } from '../memory/scalar';
import { UndefinedBehavior } from '../outcome';
import { NO_VARIANT, tagTableOf, variantOfTag } from '../variants';
import { constantValue, type Location, type Part, readerOf, subLocation } from './values';

/** The tag to write for a variant, unless its fields alone tell it apart. */
export function tagPart(ty: Ty, variant: number): Part | undefined {
  const { shape } = layoutOf(ty);
  if (shape.kind !== 'enum' || !shape.tag) return undefined;
  const { offset, scalar } = shape.tag;
  const bits = encodeTag(shape.tag, shape.variants, variant);
  return bits === undefined
    ? undefined
    : { offset, value: constantValue(integerCodec(scalar.size, false), toScalar(bits)) };
}

/** Reads the variant of the value at `location`, and gives what `choose` gave for that variant while compiling. */
export function selectByVariant<Choice>(
  location: Location,
  ty: Ty,
  choose: (variant: number) => Choice,
): (cpu: Cpu) => Choice {
  const table = tagTableOf(layoutOf(ty));
  if (typeof table === 'number') {
    const only = choose(table);
    return () => only;
  }
  const read = readerOf(subLocation(location, 0, location.size), table.codec, table.offset);
  const chosen: Choice[] = [];
  const select = (tag: Scalar): Choice => {
    const variant = variantOfTag(table, tag);
    if (variant === NO_VARIANT) {
      throw new UndefinedBehavior('invalid-value', `the \`${typeName(ty)}\` has the tag ${tag}, which is no variant's`);
    }
    chosen[variant] ??= choose(variant);
    return chosen[variant];
  };
  // Most enums in hot code are `Option`s, whose tags are quicker to compare than to look up.
  const [first, second = first] = table.variants.keys();
  if (first === undefined) return (cpu) => select(read(cpu));
  const [forFirst, forSecond] = [select(first), select(second)];
  const forOthers = table.variants.size <= 2 && table.otherwise !== NO_VARIANT ? choose(table.otherwise) : undefined;
  return (cpu) => {
    const tag = read(cpu);
    return tag === first ? forFirst : tag === second ? forSecond : (forOthers ?? select(tag));
  };
}

/** The discriminant value, as `as` gives it. 0 for a type that is no enum. */
export function discriminantOf(ty: Ty, variant: number): Scalar {
  const isEnum = ty.kind === 'adt' && ty.definition.kind === 'enum';
  return isEnum ? toScalar(discriminantsOf(ty.definition)[variant] ?? 0n) : 0;
}
