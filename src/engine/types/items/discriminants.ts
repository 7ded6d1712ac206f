// The numbers that stand for an enum's variants.
import type { Definition, EnumDefinition } from '../../resolve/definitions';
import { attributeArguments } from '../../syntax/attributes';
import { memoizeAcyclic } from '../arena';
import { INTEGER_NAMES, ISIZE, integerTy } from '../intern';
import { bodyServices } from '../late-bound';
import type { IntegerTy } from '../ty';
import { reportCycle } from './lowering';
import { variantsOf } from './signatures';

/** The integer of `#[repr]`, or `isize`. */
export function discriminantTy(adt: Definition): IntegerTy {
  const hints = attributeArguments(adt.attributes, 'repr');
  const name = INTEGER_NAMES.find((candidate) => hints.includes(candidate));
  return name ? integerTy(name) : ISIZE;
}

/** The value of each variant's discriminant. */
export const discriminantsOf = memoizeAcyclic(
  (adt: Definition): readonly bigint[] => {
    let previous = -1n;
    return variantsOf(adt).map(({ definition }) => {
      const written = definition.kind === 'variant' ? definition.item.discriminant : undefined;
      const value = written && bodyServices().evaluate(adt, written, discriminantTy(adt));
      previous = value?.kind === 'const' ? value.value : previous + 1n;
      return previous;
    });
  },
  (adt) => {
    reportCycle(adt);
    return variantsOf(adt).map(({ index }) => BigInt(index));
  },
);

/** Evaluates no more than it must, so that one discriminant can be written in terms of another. */
export function discriminantOf(adt: EnumDefinition, index: number): bigint {
  const anchor = adt.variants.findLast((variant) => variant.index <= index && variant.item.discriminant);
  const value =
    anchor?.item.discriminant && bodyServices().evaluate(adt, anchor.item.discriminant, discriminantTy(adt));
  return (value?.kind === 'const' ? value.value : 0n) + BigInt(index - (anchor?.index ?? 0));
}
