// Decides which calls a release build inlines. Only those that bear on a large value are worth the work.
import {
  type Block,
  type BlockId,
  type Body,
  type CallTerminator,
  calleeOf,
  instanceBody,
  isLarge,
  operandTy,
} from '../../ir';
import { type Instance, UNIT } from '../../types';
import { inlineHint, libraryCopies } from '../declarations';
import { Facts } from './facts';
import { type InlineSite, inlineCalls } from './inline';

const MOST_ROUNDS = 12;
/** Sizes are in blocks that are not cleanups. */
const LARGEST_RESULT = 1500;
const LARGEST_CALLEE = 150;
const LARGEST_ACCESSOR = 12;
const LARGEST_CONSTRUCTOR = 8;

export function withCalleesInlined(instance: Instance): Body {
  let body = instanceBody(instance, 'release');
  if (!hasLargeLocal(body) && !instance.isUser) return body;
  const isRecursive = callsOf(body).some((call) => isUserCall(call) && calleeOf(call) === instance);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const facts = hasLargeLocal(body) ? new Facts(body) : undefined;
    const sites: InlineSite[] = [];
    let size = sizeOf(body);
    for (const block of facts?.reachable ?? body.blocks.keys()) {
      const site = siteAt(body.blocks[block], block, { instance, facts, isRecursive });
      if (!site || size + sizeOf(site.body) > LARGEST_RESULT) continue;
      size += sizeOf(site.body);
      sites.push(site);
    }
    if (sites.length === 0) break;
    body = inlineCalls(body, sites);
  }
  return body;
}

interface Caller {
  readonly instance: Instance;
  /** Unset while the caller has no large value of its own. */
  readonly facts: Facts | undefined;
  readonly isRecursive: boolean;
}

function siteAt(
  { terminator: call, isCleanup, inlined }: Block,
  block: BlockId,
  { instance, facts, isRecursive }: Caller,
): InlineSite | undefined {
  if (call.kind !== 'call' || isCleanup || call.target === undefined) return undefined;
  const passesLargeValue = isLarge(call.destination.ty) || call.args.some((argument) => isLarge(operandTy(argument)));
  const passesAddress = call.args.some((argument) => facts?.valueOf(argument)?.kind === 'address');
  const mayBeConstant =
    facts !== undefined && call.args.every((argument) => facts.valueOf(argument)?.kind === 'number');
  // LLVM does not bring a large slot into a function that calls itself.
  const mayBringSlots = !isRecursive && isUserCall(call);

  if (!passesLargeValue && !passesAddress && !mayBeConstant && !mayBringSlots) return undefined;

  const callee = calleeOf(call);
  if (
    !callee ||
    callee === instance ||
    callee.kind === 'intrinsic' ||
    callee.kind === 'virtual' ||
    inlineHint(callee) === 'never'
  )
    return undefined;
  if (libraryCopies(callee, 'release').length > 0) return undefined;
  for (let outer = inlined; outer; outer = outer.parent) if (outer.callee === callee) return undefined;
  const body = instanceBody(callee, 'release');
  if (callsOf(body).some((inner) => isUserCall(inner) && calleeOf(inner) === callee)) return undefined;
  const size = sizeOf(body);
  const isWorthwhile =
    ((passesLargeValue || (mayBringSlots && hasLargeLocal(body))) && size <= LARGEST_CALLEE) ||
    (passesAddress && size <= LARGEST_ACCESSOR) ||
    (mayBeConstant && call.destination.ty !== UNIT && size <= LARGEST_CONSTRUCTOR);
  return isWorthwhile ? { block, call, callee, body } : undefined;
}

export function hasLargeLocal({ locals }: Body): boolean {
  return locals.some(({ ty }) => isLarge(ty));
}

function isUserCall({ callee, instance }: CallTerminator): boolean {
  const ty = operandTy(callee);
  return instance?.kind === 'closure' ? instance.closure.owner.isUser : ty.kind === 'fn-item' && ty.definition.isUser;
}

function callsOf({ blocks }: Body): CallTerminator[] {
  return blocks.flatMap(({ terminator }) => (terminator.kind === 'call' ? [terminator] : []));
}

function sizeOf({ blocks }: Body): number {
  return blocks.filter(({ isCleanup }) => !isCleanup).length;
}
