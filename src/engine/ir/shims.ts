// The bodies of the functions that the compiler writes itself: constructors, and calls and clones of built-in types.
import { libraryDefinition } from '../resolve';
import type { Span } from '../source/span';
import {
  type ClosureKind,
  type ClosureTy,
  closureInstance,
  fieldTypes,
  type Instance,
  instanceSignature,
  isCopy,
  needsDrop,
  referenceTy,
  type Ty,
} from '../types';
import type { BlockId, Body, CallTerminator, Operand, Place } from './body';
import { functionOperand, GraphBuilder, implicitCall } from './graph-builder';
import { copyOf, derefPlace, fieldPlace, moveOf, use, zeroSizedOperand } from './places';

type Shim = Extract<Instance, { kind: 'constructor' | 'call-shim' | 'closure-pointer-shim' | 'clone-shim' }>;

const CALL_METHODS: Record<ClosureKind, string> = {
  Fn: 'core::ops::Fn::call',
  FnMut: 'core::ops::FnMut::call_mut',
  FnOnce: 'core::ops::FnOnce::call_once',
};

export function shimBody(shim: Shim): Body {
  const signature = instanceSignature(shim);
  const graph = GraphBuilder.forSignature(signature, shimSpan(shim));
  const { span } = graph;
  const parameters = signature.inputs.map((_, index) => graph.place(index + 1));
  const forwarded = parameters.map((parameter) => moveOf(parameter, span));
  switch (shim.kind) {
    case 'constructor':
      graph.assign(graph.returnPlace, { kind: 'aggregate', variant: shim.variant, fields: forwarded }, span);
      break;
    case 'call-shim':
      spreadCall(graph, shim.via === 'FnOnce' ? parameters[0] : derefPlace(parameters[0]), parameters[1], shim.via);
      break;
    case 'closure-pointer-shim': {
      const environment = graph.temporary(shim.ty, span);
      graph.assign(environment, { kind: 'aggregate', variant: 0, fields: [] }, span);
      callClosure(graph, environment, shim.ty, forwarded, undefined);
      break;
    }
    case 'clone-shim':
      cloneFields(graph, derefPlace(parameters[0]));
      break;
  }
  graph.terminate({ kind: 'return', span });
  return graph.finish(parameters.length);
}

function shimSpan(shim: Shim): Span {
  if (shim.kind === 'constructor') return shim.ty.definition.span;
  if (shim.kind === 'clone-shim') return libraryDefinition('core::clone::Clone::clone').span;
  return libraryDefinition(CALL_METHODS[shim.kind === 'call-shim' ? shim.via : 'FnOnce']).span;
}

/** The elements of an argument tuple, as the arguments of a call. */
export function spreadTuple(tuple: Place, span: Span): Operand[] {
  return tuple.ty.args.map((ty, index) => moveOf(fieldPlace(tuple, 0, index, ty), span));
}

function spreadCall(graph: GraphBuilder, callee: Place, tuple: Place, via: ClosureKind): void {
  const { span } = graph;
  const { ty } = callee;
  const args = spreadTuple(tuple, span);
  if (ty.kind !== 'closure') {
    emitCall(graph, ty.kind === 'fn-item' ? zeroSizedOperand(ty, span) : copyOf(callee, span), {
      args,
      destination: graph.returnPlace,
      unwind: undefined,
    });
    return;
  }
  const isLeftOver = via === 'FnOnce' && ty.closure.kind !== 'FnOnce' && needsDrop(ty);
  callClosure(graph, callee, ty, args, isLeftOver ? dropWhileUnwinding(graph, callee, undefined) : undefined);
  if (!isLeftOver) return;
  const target = graph.addBlock();
  graph.terminate({ kind: 'drop', place: callee, target, unwind: undefined, isReplace: false, span }, target);
}

function callClosure(
  graph: GraphBuilder,
  closure: Place,
  ty: ClosureTy,
  args: readonly Operand[],
  unwind: BlockId | undefined,
): void {
  const { span } = graph;
  const { kind } = ty.closure;
  const environment =
    kind === 'FnOnce'
      ? moveOf(closure, span)
      : graph.compute(
          { kind: 'borrow', place: closure, mode: kind === 'Fn' ? 'shared' : 'mutable' },
          referenceTy(ty, kind === 'FnMut'),
          span,
        );
  emitCall(
    graph,
    zeroSizedOperand(ty, span),
    { args: [environment, ...args], destination: graph.returnPlace, unwind },
    closureInstance(ty),
  );
}

function cloneFields(graph: GraphBuilder, source: Place): void {
  const { span } = graph;
  if (isCopy(source.ty)) {
    graph.assign(graph.returnPlace, use(copyOf(source, span)), span);
    return;
  }
  let unwind: BlockId | undefined;
  const fields = fieldTypes(source.ty).map((ty: Ty, index) => {
    const original = graph.compute(
      { kind: 'borrow', place: fieldPlace(source, 0, index, ty), mode: 'shared' },
      referenceTy(ty, false),
      span,
    );
    const destination = graph.temporary(ty, span);
    emitCall(graph, functionOperand(libraryDefinition('core::clone::Clone::clone'), [ty], span), {
      args: [original],
      destination,
      unwind,
    });
    if (needsDrop(ty)) unwind = dropWhileUnwinding(graph, destination, unwind);
    return moveOf(destination, span);
  });
  graph.assign(graph.returnPlace, { kind: 'aggregate', variant: 0, fields }, span);
}

function emitCall(
  graph: GraphBuilder,
  callee: Operand,
  call: Pick<CallTerminator, 'args' | 'destination' | 'unwind'>,
  instance?: Instance,
): void {
  const target = graph.addBlock();
  graph.terminate({ ...implicitCall(callee, { ...call, target, origin: 'call' }), instance }, target);
}

function dropWhileUnwinding(graph: GraphBuilder, place: Place, next: BlockId | undefined): BlockId {
  const { span } = graph;
  const target = next ?? graph.addBlock(true, { kind: 'resume', span });
  return graph.addBlock(true, { kind: 'drop', place, target, unwind: undefined, isReplace: false, span });
}
