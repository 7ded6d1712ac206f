// What attributes say about a function's frame.
import { type Body, operandTy, type Profile } from '../ir';
import { layoutOf } from '../layout';
import { attributeArguments, hasAttribute } from '../syntax/attributes';
import { attributeTys, type Instance, instanceSignature, instantiate, isBox, type Ty } from '../types';
import { isPassedByAddress } from './abi';

/** Even an optimized build keeps some, where the real function is too involved for its copies to be forwarded. */
const COPY_ATTRIBUTES: Record<Profile, string> = { debug: 'boxlens::copies', release: 'boxlens::release_copies' };

/** The temporaries that the real library's version of this function has, and ours lacks. Small ones stay in registers. */
export function libraryCopies(instance: Instance, profile: Profile): Ty[] {
  return declaredCopies(instance, profile).filter((ty) => layoutOf(ty).sized && isPassedByAddress(layoutOf(ty)));
}

function declaredCopies(instance: Instance, profile: Profile): readonly Ty[] {
  // Arguments arrive one by one, and rustc's shim gathers them into a tuple.
  if (instance.kind === 'call-shim') return profile === 'debug' ? instanceSignature(instance).inputs.slice(1) : [];
  const attribute = COPY_ATTRIBUTES[profile];
  if (
    instance.kind !== 'item' ||
    instance.definition.isUser ||
    !hasAttribute(instance.definition.attributes, attribute)
  )
    return [];
  return attributeTys(instance.definition, attribute).map((ty) => instantiate(ty, instance.args));
}

/** rustc calls a closure directly, unless it has to drop it after the call. */
export function isShimOfOurOwn(instance: Instance): boolean {
  if (instance.kind !== 'call-shim' || instance.callee.kind !== 'closure') return false;
  return instance.via !== 'FnOnce' || instance.callee.closure.kind === 'FnOnce';
}

/** Bytes by which the real library's frame for this function is larger than ours. */
export function extraFrameBytes(instance: Instance): number {
  if (instance.kind !== 'item' || instance.definition.isUser) return 0;
  return Number(attributeArguments(instance.definition.attributes, 'boxlens::frame')[0] ?? 0);
}

/** The types that a body hands to `Box::new`. rustc always inlines that function, so its small slots are the caller's. */
export function boxedTypes({ blocks }: Body): Ty[] {
  return blocks.flatMap(({ terminator: call }) => {
    if (call.kind !== 'call' || !isBox(call.destination.ty)) return [];
    const callee = operandTy(call.callee);
    const isBoxNew = callee.kind === 'fn-item' && !callee.definition.isUser && callee.definition.name === 'new';
    return isBoxNew ? call.args.map(operandTy) : [];
  });
}

export function inlineHint(instance: Instance): 'always' | 'never' | undefined {
  if (instance.kind !== 'item') return undefined;
  const [hint] = attributeArguments(instance.definition.attributes, 'inline');
  return hint === 'always' || hint === 'never' ? hint : undefined;
}
