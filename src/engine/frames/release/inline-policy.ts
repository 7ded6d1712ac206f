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
  const isUserCode = body.span.file.isUser;
  if (!isUserCode && !hasLargeLocal(body)) return body;
  // LLVM does not bring a large slot into a function that calls itself.
  const takesSlots = isUserCode && !callsItself(instance, body);
  const caller = { instance, takesSlots, isRuntime: !isUserCode && isRuntime(instance, body) };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const facts = hasLargeLocal(body) ? new Facts(body) : undefined;
    const sites: InlineSite[] = [];
    let size = sizeOf(body);
    for (const block of facts?.reachable ?? body.blocks.keys()) {
      const site = siteAt(body.blocks[block], block, caller, facts);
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
  /** Whether it takes in the user's functions merely because they have large slots. */
  readonly takesSlots: boolean;
  readonly isRuntime: boolean;
}

/** What calls `main` or a thread's closure. The user's code must keep a frame of its own there, to be stepped through. */
function isRuntime({ kind }: Instance, { span }: Body): boolean {
  return (kind !== 'item' && kind !== 'closure') || span.file.name.startsWith('std/');
}

/** `facts` is unset while the caller has no large value of its own. */
function siteAt(
  { terminator: call, isCleanup, inlined }: Block,
  block: BlockId,
  caller: Caller,
  facts: Facts | undefined,
): InlineSite | undefined {
  if (call.kind !== 'call' || isCleanup || call.target === undefined) return undefined;
  const known = call.args.map((argument) => facts?.valueOf(argument)?.kind);
  const passesLargeValue = isLarge(call.destination.ty) || call.args.some((argument) => isLarge(operandTy(argument)));
  const passesAddress = known.includes('address');
  const mayBeConstant = facts !== undefined && call.destination.ty !== UNIT && known.every((kind) => kind === 'number');
  const mayBringSlots = caller.takesSlots && isUserCall(call);
  if (!passesLargeValue && !passesAddress && !mayBeConstant && !mayBringSlots) return undefined;

  const callee = calleeOf(call);
  if (!callee || callee === caller.instance || !canBeInlined(callee)) return undefined;
  for (let outer = inlined; outer; outer = outer.parent) if (outer.callee === callee) return undefined;
  const body = instanceBody(callee, 'release');
  if ((caller.isRuntime && body.span.file.isUser) || callsItself(callee, body)) return undefined;
  const size = sizeOf(body);
  const isWorthwhile =
    ((passesLargeValue || (mayBringSlots && hasLargeLocal(body))) && size <= LARGEST_CALLEE) ||
    (passesAddress && size <= LARGEST_ACCESSOR) ||
    (mayBeConstant && size <= LARGEST_CONSTRUCTOR);
  return isWorthwhile ? { block, call, callee, body } : undefined;
}

function canBeInlined(callee: Instance): boolean {
  if (callee.kind === 'intrinsic' || callee.kind === 'virtual') return false;
  return inlineHint(callee) !== 'never' && libraryCopies(callee, 'release').length === 0;
}

export function callsItself(instance: Instance, { blocks }: Body): boolean {
  return blocks.some(({ terminator: call }) => call.kind === 'call' && isUserCall(call) && calleeOf(call) === instance);
}

export function hasLargeLocal({ locals }: Body): boolean {
  return locals.some(({ ty }) => isLarge(ty));
}

export function isUserCall({ callee, instance }: CallTerminator): boolean {
  const ty = operandTy(callee);
  return instance?.kind === 'closure' ? instance.closure.owner.isUser : ty.kind === 'fn-item' && ty.definition.isUser;
}

function sizeOf({ blocks }: Body): number {
  return blocks.filter(({ isCleanup }) => !isCleanup).length;
}
