// What attributes say about a function's frame.
import { layoutOf } from '../layout';
import { attributeArguments, hasAttribute } from '../syntax/attributes';
import { attributeTys, type Instance, instanceSignature, instantiate, type Ty } from '../types';
import { isPassedByAddress } from './abi';

/** The temporaries that the real library's version of this function has, and ours lacks. Small ones stay in registers. */
export function libraryCopies(instance: Instance): Ty[] {
  return declaredCopies(instance).filter((ty) => layoutOf(ty).sized && isPassedByAddress(layoutOf(ty)));
}

function declaredCopies(instance: Instance): readonly Ty[] {
  if (instance.kind === 'call-shim') {
    // Arguments arrive one by one, and a real shim gathers them into a tuple. A closure called by its own trait has no shim.
    const { callee, via } = instance;
    const isRealShim = callee.kind !== 'closure' || (via === 'FnOnce' && callee.closure.kind !== 'FnOnce');
    return isRealShim ? instanceSignature(instance).inputs.slice(1) : [];
  }
  if (
    instance.kind !== 'item' ||
    instance.definition.isUser ||
    !hasAttribute(instance.definition.attributes, 'boxlens::copies')
  )
    return [];
  return attributeTys(instance.definition, 'boxlens::copies').map((ty) => instantiate(ty, instance.args));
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
