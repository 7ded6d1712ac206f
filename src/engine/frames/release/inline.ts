// Inlining: merges the blocks and locals of callees into a caller.
import {
  type Block,
  type BlockId,
  type Body,
  type CallTerminator,
  ENTRY_BLOCK,
  extendPlace,
  type InlinedCall,
  type Local,
  localPlace,
  type Place,
  placeRewriter,
  retarget,
  rewriteStatement,
  rewriteTerminator,
  type Statement,
  simplify,
  type Terminator,
  use,
} from '../../ir';
import type { Instance } from '../../types';
import { livesInCaller } from '../abi';

export interface InlineSite {
  /** The block that ends in the call. It is not a cleanup block. */
  readonly block: BlockId;
  readonly call: CallTerminator;
  readonly callee: Instance;
  readonly body: Body;
}

export function inlineCalls(caller: Body, sites: readonly InlineSite[]): Body {
  const locals = [...caller.locals];
  const blocks = [...caller.blocks];
  for (const site of sites) inlineCall(locals, blocks, site);
  return simplify({ ...caller, locals, blocks });
}

function inlineCall(locals: Local[], blocks: Block[], { block, call, callee, body }: InlineSite): void {
  const { span } = call;
  const inlined: InlinedCall = { callee, callSite: span, parent: blocks[block].inlined };
  const onEntry: Statement[] = [];
  const onReturn: Statement[] = [];
  const places = body.locals.map((local, id): Place => {
    if (local.role === 'return') return call.destination;
    const argument = local.role === 'parameter' ? call.args[id - 1] : undefined;
    if (!argument) return localPlace(locals.push({ ...local, inlined }) - 1, local.ty);
    if (argument.kind === 'move' && livesInCaller(local)) return argument.place;
    const place = localPlace(
      locals.push({ ...local, role: local.variable ? 'variable' : 'temporary', scoped: true, inlined }) - 1,
      local.ty,
    );
    onEntry.push(
      { kind: 'storage-live', local: place.local, span },
      { kind: 'assign', place, value: use(argument), span: argument.span },
    );
    onReturn.push({ kind: 'storage-dead', local: place.local, span });
    return place;
  });
  const rewriter = placeRewriter(
    ({ local, projections }) =>
      extendPlace(
        places[local],
        projections.map((step) => (step.kind === 'index' ? { ...step, local: places[step.local].local } : step)),
      ),
    (local) => places[local].local,
  );

  const first = blocks.length;
  for (const { statements, terminator, isCleanup } of body.blocks) {
    const moved = statements.map((statement) => rewriteStatement(statement, rewriter));
    const renumbered = retarget(
      rewriteTerminator(terminator, rewriter),
      (target) => first + target,
      (unwind) => (unwind !== undefined ? first + unwind : isCleanup ? undefined : call.unwind),
    );
    blocks.push({
      statements: terminator.kind === 'return' ? [...moved, ...onReturn] : moved,
      terminator: joinCaller(renumbered, call),
      isCleanup,
      inlined,
    });
  }
  const entry =
    blocks.push({
      statements: onEntry,
      terminator: { kind: 'goto', target: first + ENTRY_BLOCK, span },
      isCleanup: false,
      inlined,
    }) - 1;
  blocks[block] = { ...blocks[block], terminator: { kind: 'goto', target: entry, span } };
}

/** Leaving the callee now leads on into the caller, and a tracked location is the call's. */
function joinCaller(terminator: Terminator, call: CallTerminator): Terminator {
  const { span } = terminator;
  switch (terminator.kind) {
    case 'return':
      return call.target === undefined ? { kind: 'unreachable', span } : { kind: 'goto', target: call.target, span };
    case 'resume':
      return call.unwind === undefined ? terminator : { kind: 'goto', target: call.unwind, span };
    case 'call':
    case 'checked-assign':
    case 'bounds-check':
      return terminator.location ? terminator : { ...terminator, location: call.location };
    default:
      return terminator;
  }
}
