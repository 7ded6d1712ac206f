// Everything that is in view at one step, read from the paused machine.
import type { Place } from '../../ir';
import type { Block, Frame, Inspector, OutputPiece } from '../../machine';
import type { Ty } from '../../types';
import { libraryEntry } from '../functions';
import type { NodeId, OutputChunk, Snapshot, SnapshotOptions } from '../model';
import { outlineOf, sizeOf } from '../outline';
import type { Recording } from '../recording/recording';
import type { Moment } from '../recording/replay';
import { argumentTransfers } from '../recording/stepper';
import { touchedBy } from '../steps/touched';
import { BlockCollector } from './blocks';
import type { Pointer } from './pointers';
import { type Redirects, slotId } from './slots';
import { threadStack } from './stacks';
import { type ValueNode, ValueReader } from './values';

const DEFAULT_BLOCK_LIMIT = 16;
const MOST_THREADS = 8;
const OUTPUT_TAIL = 20_000;

export interface Scene extends Omit<Snapshot, 'step'> {
  readonly nodes: readonly ValueNode[];
}

/** The smallest node that holds these bytes: of the same type if there is one, or else the outermost such. */
export function nodeAt(nodes: readonly ValueNode[], address: number, size: number, ty?: Ty): ValueNode | undefined {
  let best: ValueNode | undefined;
  // A node follows its parts in the list, and a slot that is passed by address follows the caller's.
  for (const node of nodes) {
    if (node.address > address || address + size > node.address + node.extent) continue;
    if (size === 0 && node.extent > 0 && address === node.address + node.extent) continue;
    const isTie = best !== undefined && node.extent === best.extent;
    if (!best || node.extent < best.extent || (isTie && best.ty !== ty)) best = node;
  }
  return best;
}

export function buildScene(recording: Recording, moment: Moment, options: SnapshotOptions): Scene {
  const { from, to } = touchedBy(recording, moment);
  const touched = [from, to].flatMap((bytes) => bytes?.address ?? []);
  const first = readScene(recording, moment, options, touched, touched);
  // Only now is it known which elements of long sequences are pointed at.
  const buried = first.pointers.filter(({ pointee, pointeeSize }) => {
    const node = nodeAt(first.nodes, pointee.address, pointeeSize, pointee.ty);
    return node !== undefined && node.extent > pointeeSize && pointee.metadata === undefined;
  });
  const focus = [...touched, ...buried.map(({ pointee }) => pointee.address)];
  const { pointers, ...scene } = buried.length > 0 ? readScene(recording, moment, options, touched, focus) : first;
  for (const pointer of pointers) aim(pointer, scene.nodes);
  return scene;
}

function aim({ value, pointee, pointeeSize }: Pointer, nodes: readonly ValueNode[]): void {
  if (value.status === 'null' || value.status === 'empty') return;
  const isSlice = pointee.ty.kind === 'slice' || pointee.ty.kind === 'str';
  const sequences = nodes.filter((node) => node.value.kind === 'sequence' || node.value.kind === 'text');
  const node =
    (isSlice ? nodeAt(sequences, pointee.address, pointeeSize, pointee.ty) : undefined) ??
    nodeAt(nodes, pointee.address, pointeeSize, pointee.ty) ??
    nodeAt(nodes, pointee.address, 1);
  value.target = node?.value.id;
  if (!node || !isSlice || pointee.capacity !== undefined || !sequences.includes(node)) return;
  const stride = pointee.ty.kind === 'slice' ? sizeOf(pointee.ty.element) : 1;
  value.covers = { from: (pointee.address - node.address) / (stride || 1), count: pointee.metadata ?? 0 };
}

function readScene(
  recording: Recording,
  moment: Moment,
  { blockLimit = DEFAULT_BLOCK_LIMIT }: SnapshotOptions,
  touched: readonly number[],
  focus: readonly number[],
): Scene & { readonly pointers: readonly Pointer[] } {
  const { machine, settings } = recording;
  const { inspector, counters } = machine;
  const ending = 'event' in moment.cause && moment.cause.event === 'ending' ? recording.outcome : undefined;
  const { cause } = moment;
  const relocation =
    'before' in cause && cause.before && !settings.stepIntoLibrary
      ? { before: cause.before, block: cause.block }
      : undefined;
  const reader = new ValueReader(inspector, focus, relocation);
  const context = {
    inspector,
    reader,
    moment,
    redirects: redirectsFor(moment, inspector, settings.stepIntoLibrary),
    focus: touched,
    stepsIntoLibrary: settings.stepIntoLibrary,
    overflow: ending?.kind === 'stack-overflow' ? ending : undefined,
  };
  const alive = inspector.threads().filter(({ isFinished }, index) => index === 0 || !isFinished);
  const threads = alive
    .filter(({ id }, index) => index < MOST_THREADS || id === moment.thread)
    .map((thread) => threadStack(thread, context));

  const subjects = touched.flatMap((address): Block[] => {
    const target = inspector.pointee(address);
    return target.kind === 'block' ? [target.block] : [];
  });
  const hasExited = ending?.kind === 'exit' || ending?.kind === 'panic';
  const collector = new BlockCollector({
    inspector,
    reader,
    history: recording.blocks,
    stepIndex: moment.index,
    hasExited,
    limit: blockLimit,
  });
  const { blocks, statics } = collector.collect(subjects);
  const shown = blocks.filter(({ status }) => status !== 'freed');
  const { liveHeap: liveBytes, liveBlocks } = counters;
  const hidden = {
    count: liveBlocks - shown.length,
    bytes: shown.reduce((bytes, { size }) => bytes - size, liveBytes),
  };
  const heap = { liveBytes, liveBlocks, limit: settings.heapLimit, blocks, hidden };
  const output = outputTail(machine.latestOutput);
  return { threads, heap, statics, output, nodes: reader.nodes, pointers: reader.pointers };
}

/**
 * The machine moves arguments as it makes a call, but the picture shows each move in a step of its own. Until
 * then, the caller's slot is read from where the value has gone.
 */
function redirectsFor({ cause, frame: top, kind }: Moment, inspector: Inspector, stepsIntoLibrary: boolean): Redirects {
  const redirects = new Map<NodeId, number | 'empty'>();
  const hold = (callee: Frame, place: Place, position: number): void => {
    if (!callee.caller || place.projections.length > 0) return;
    redirects.set(slotId(callee.caller, place.local), inspector.localAddress(callee, position + 1));
  };
  if ('event' in cause && (cause.event === 'enter' || cause.event === 'argument')) {
    const transfers = argumentTransfers(cause.frame);
    const done =
      cause.event === 'enter' ? 0 : transfers.findIndex(({ position }) => position === cause.transfer.position) + 1;
    for (const { place, position } of transfers.slice(done)) {
      hold(cause.frame, place, position);
      redirects.set(slotId(cause.frame, position + 1), 'empty');
    }
  }
  const entry = stepsIntoLibrary || kind === 'free' ? undefined : libraryEntry(top);
  const call = entry?.call?.source;
  if (entry?.caller && call?.kind === 'call') {
    for (const { place, position } of outlineOf(entry.caller.plan).notableTransfers(call.args))
      hold(entry, place, position);
  }
  return redirects;
}

function outputTail(latest: OutputPiece | undefined): OutputChunk[] {
  const chunks: OutputChunk[] = [];
  let room = OUTPUT_TAIL;
  for (let piece = latest; piece && room > 0; piece = piece.previous) {
    const { stream } = piece;
    const text = piece.text.slice(-room);
    room -= text.length;
    const later = chunks.at(-1)?.stream === stream ? chunks.pop() : undefined;
    chunks.push({ stream, text: text + (later?.text ?? '') });
  }
  return chunks.reverse();
}
