// Turns a moment of the replay into the `Step` of a snapshot.

import { calleeOf } from '../../ir';
import type { Frame, MachineOutcome } from '../../machine';
import type { Span } from '../../source/span';
import { typeName } from '../../types';
import { entryName, functionName, inlinedCaller, isUserCode, libraryEntry } from '../functions';
import type { Slot, Step, StepPlace } from '../model';
import { LARGE_BYTES, RESULT_LABEL, sizeOf } from '../outline';
import { rangeOf, writtenRange, writtenSpan } from '../ranges';
import type { Recording } from '../recording/recording';
import type { Moment } from '../recording/replay';
import type { Site } from '../recording/sites';
import { callSpan, closingBrace } from '../recording/stepper';
import { nodeAt, type Scene } from '../scene/scene';
import { frameId, OVERFLOW_FRAME } from '../scene/stacks';
import { type ValueNode, ValueReader } from '../scene/values';
import { arrivedNode, changedNode, writtenBytes } from './changes';
import { optimizerNote } from './optimizer-notes';
import { type Bytes, type Touched, touchedBy } from './touched';

type Details = Partial<Step> & Pick<Step, 'bytes'>;

const ENDINGS: Readonly<Partial<Record<MachineOutcome['kind'], string>>> = {
  panic: 'The panic has unwound the whole stack, and the program exits with code 101.',
  'alloc-abort': 'The process aborts here. Nothing on the stack is dropped.',
  abort: 'The process aborts here. Nothing more is dropped.',
  deadlock: 'Every thread is waiting, so nothing can happen any more.',
  limit: 'The run stops here, at a limit of Boxlens.',
  unsupported: 'The run stops here, at something that Boxlens cannot run.',
};

/** `before` is the scene of the step before, given when this step is a call into the library. */
export function describeStep(recording: Recording, moment: Moment, scene: Scene, before: Scene | undefined): Step {
  const { index, kind, thread, isUnwinding } = moment;
  const details = new Describer(recording, moment, scene, before).details();
  return { index, kind, thread, isUnwinding, range: writtenRange(recording.machine.userSpan()), ...details };
}

class Describer {
  private readonly touched: Touched;

  constructor(
    private readonly recording: Recording,
    private readonly moment: Moment,
    private readonly scene: Scene,
    private readonly before: Scene | undefined,
  ) {
    this.touched = touchedBy(recording, moment);
  }

  details(): Details {
    const { cause } = this.moment;
    const { from, to } = this.touched;
    if (!('event' in cause)) return this.withNote(this.site(cause), cause);
    switch (cause.event) {
      case 'enter':
        return { ...this.frameDetails(cause.frame, callSpan(cause.frame), cause.frame.plan.body.span) };
      case 'leave': {
        const brace = closingBrace(cause.frame);
        return {
          ...this.frameDetails(cause.frame, writtenSpan(brace), brace),
          isUnwinding: cause.isUnwound,
          to: this.place(to),
          text: this.summary(to),
        };
      }
      case 'argument':
        return {
          ...this.at(callSpan(cause.frame)),
          ...this.valueDetails(to),
          from: this.place(from),
          to: this.place(to),
        };
      case 'glue':
        return {
          bytes: sizeOf(cause.ty),
          typeName: typeName(cause.ty),
          to: this.place(to),
          functionName: this.actor(),
        };
      case 'block': {
        const node = this.nodeOf(to);
        const place: StepPlace = { node: node?.value.id.split('/')[0], region: 'heap', isTemporary: false };
        const isTyped = this.recording.blocks.of(cause.block)?.ty !== undefined;
        const contents = isTyped
          ? this.scene.heap.blocks.find(({ id }) => id === place.node)?.value.typeName
          : undefined;
        const sizes = { bytes: cause.block.size, previousBytes: cause.before?.size };
        return { ...sizes, to: place, typeName: contents, functionName: this.actor(), ...this.insideLibrary() };
      }
      case 'refusal':
        return { bytes: cause.size, functionName: this.actor(), ...this.insideLibrary() };
      case 'text':
        return { bytes: new TextEncoder().encode(cause.text).length, text: cause.text };
      case 'ending':
        return this.ending(this.recording.outcome);
    }
  }

  private at(span: Span | undefined): Partial<Step> {
    const range = writtenRange(span);
    return range ? { range } : {};
  }

  private libraryRange(span: Span | undefined): Partial<Step> {
    const isShown = span && !span.file.isUser && this.recording.settings.stepIntoLibrary && !writtenSpan(span);
    return isShown ? { libraryRange: rangeOf(span) } : {};
  }

  private insideLibrary(): Partial<Step> {
    return this.libraryRange(
      this.recording.machine.inspector.threads().find(({ id }) => id === this.moment.thread)?.span,
    );
  }

  private frameDetails(frame: Frame, written: Span | undefined, own: Span): Details {
    return {
      bytes: frame.plan.size,
      frame: frameId(frame),
      functionName: functionName(frame.instance),
      ...this.at(written),
      ...this.libraryRange(own),
    };
  }

  /** What the user called to make the library act. A drop needs no name. */
  private actor(): string | undefined {
    const entry = libraryEntry(this.moment.frame);
    const call = entry?.call?.source;
    if (!entry || call?.kind !== 'call') return undefined;
    return call.origin === 'try' ? '?' : (entryName(call.span, inlinedCaller(entry)) ?? functionName(entry.instance));
  }

  private withNote(details: Details, { written }: Site): Details {
    const { frame } = this.moment;
    return frame && written && details.bytes >= LARGE_BYTES
      ? { ...details, optimizerNote: optimizerNote(frame.plan, written) }
      : details;
  }

  private site(site: Site): Details {
    const { from, to } = this.touched;
    const common = {
      ...this.at(site.written),
      ...this.libraryRange(site.span),
    };
    if (site.call) {
      const callee = calleeOf(site.call);
      return {
        ...common,
        functionName: site.call.origin === 'try' ? '?' : (site.actor ?? (callee && functionName(callee))),
        ...this.libraryCall(site),
      };
    }
    const actor = site.kind === 'drop' ? undefined : site.actor;
    const places = { from: this.place(from), to: this.place(to) };
    return { ...common, ...this.valueDetails(to), ...places, isMutable: site.isMutable, functionName: actor };
  }

  private libraryCall({ kind, source, target }: Site): Details {
    const { from, to } = this.touched;
    const { scene, before } = this;
    const result = this.nodeOf(to) && this.place(to);
    if (kind === 'initialize' || (kind === 'write' && result && sizeOf(target.ty) > 0))
      return { ...this.valueDetails(to), to: result };
    if (kind === 'write') {
      const changed = before && changedNode(before, scene);
      const lent = from && {
        ...this.place(from),
        region: this.place(from)?.region ?? 'stack',
        isTemporary: false,
        node: changed?.value.id ?? this.nodeOf(from)?.value.id,
      };
      const text = from && changed ? this.summary(from) : changed?.value.summary;
      return {
        bytes: changed && before ? writtenBytes(before, changed) : 0,
        to: lent ?? (changed && this.nodePlace(changed)),
        text,
      };
    }
    const arrived = before && source && arrivedNode(before, scene, source.ty);
    const original = before?.nodes.find(({ value }) => value.id === this.nodeOf(from)?.value.id);
    return {
      bytes: from?.size ?? 0,
      typeName: source && typeName(source.ty),
      text: (arrived ?? original)?.value.summary,
      from: this.place(from),
      to: arrived ? this.nodePlace(arrived) : result,
    };
  }

  private ending(outcome: MachineOutcome | undefined): Details {
    if (!outcome || outcome.kind === 'exit') return { bytes: this.scene.heap.liveBytes };
    if (outcome.kind === 'ub') {
      return {
        bytes: outcome.culprit?.size ?? 0,
        text: outcome.message,
        to: this.place(this.touched.to),
        ...this.at(outcome.span),
      };
    }
    if (outcome.kind !== 'stack-overflow') return { bytes: 0, text: ENDINGS[outcome.kind], ...this.at(outcome.span) };
    const { plan, instance } = outcome;
    const largest = plan.slots.toSorted((a, b) => b.size - a.size).at(0);
    const span = writtenSpan(outcome.span) ?? (isUserCode(instance) ? largest?.span : undefined);
    const note = largest && optimizerNote(plan, largest.span);
    return {
      bytes: plan.size,
      frame: OVERFLOW_FRAME,
      functionName: functionName(instance),
      optimizerNote: note,
      ...this.at(span),
    };
  }

  private valueDetails(bytes: Bytes | undefined): Details {
    return { bytes: bytes?.size ?? 0, typeName: bytes?.ty && typeName(bytes.ty), text: this.summary(bytes) };
  }

  private summary(bytes: Bytes | undefined): string | undefined {
    if (!bytes?.ty) return undefined;
    const node = this.nodeOf(bytes);
    if (node?.ty === bytes.ty) return node.value.summary;
    return sizeOf(bytes.ty) === bytes.size
      ? new ValueReader(this.recording.machine.inspector).root({ id: '', address: bytes.address, ty: bytes.ty }).summary
      : undefined;
  }

  private nodeOf(bytes: Bytes | undefined): ValueNode | undefined {
    return bytes && nodeAt(this.scene.nodes, bytes.address, bytes.size, bytes.ty);
  }

  private slotOf(node: ValueNode): Slot | undefined {
    const [root] = node.value.id.split('/');
    const frames = this.scene.threads.flatMap((thread) => thread.frames);
    return frames.flatMap((frame) => (frame.kind === 'frame' ? frame.slots : [])).find(({ id }) => id === root);
  }

  private nodePlace(node: ValueNode, label: string | undefined = node.label): StepPlace {
    const { id } = node.value;
    const slot = this.slotOf(node);
    if (!slot) return { node: id, region: id.startsWith('g') ? 'static' : 'heap', label, isTemporary: false };
    if (slot.label === RESULT_LABEL && label === undefined)
      return { node: id, region: 'stack', isResult: true, isTemporary: false };
    const isTemporary = label === undefined && slot.role === 'temporary';
    return { node: id, region: 'stack', label: label ?? slot.label, isTemporary };
  }

  private place(bytes: Bytes | undefined): StepPlace | undefined {
    if (!bytes) return undefined;
    const node = this.nodeOf(bytes) ?? nodeAt(this.scene.nodes, bytes.address, 1);
    if (node) return this.nodePlace(node, bytes.label ?? node.label);
    const target = this.recording.machine.inspector.pointee(bytes.address);
    const isOnHeap = target.kind === 'block' && target.block.owner.kind === 'heap';
    return { region: isOnHeap ? 'heap' : 'stack', label: bytes.label, isTemporary: false };
  }
}
