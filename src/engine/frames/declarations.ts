// What attributes say about a function's frame.
import { layoutOf } from '../layout';
import { attributeArguments } from '../syntax/attributes';
import { attributeTys, type Instance, instantiate, type Ty } from '../types';
import { isPassedByAddress } from './abi';

/** The temporaries that the real library's version of this function has, and ours lacks. Small ones stay in registers. */
export function libraryCopies(instance: Instance): Ty[] {
  if (instance.kind !== 'item' || attributeArguments(instance.definition.attributes, 'boxlens::copies').length === 0)
    return [];
  if (instance.definition.isUser) return [];
  const declared = attributeTys(instance.definition, 'boxlens::copies').map((ty) => instantiate(ty, instance.args));
  return declared.filter((ty) => layoutOf(ty).sized && isPassedByAddress(layoutOf(ty)));
}

/** Bytes by which the real library's frame for this function is larger than ours. */
export function extraFrameBytes(instance: Instance): number {
  if (instance.kind !== 'item' || instance.definition.isUser) return 0;
  return Number(attributeArguments(instance.definition.attributes, 'boxlens::frame')[0] ?? 0);
}

export function inlineHint(instance: Instance): 'always' | 'never' | undefined {
  if (instance.kind !== 'item') return undefined;
  const [hint] = attributeArguments(instance.definition.attributes, 'inline');
  return hint === 'always' || hint === 'never' ? hint : undefined;
}
