// Turns what the machine reports into numbered steps. It is deterministic, and its state is saved with each
// checkpoint, so a replay finds the same steps as the first run.
import { calleeOf, type LocalId } from '../../ir';
import type { Block, Frame, Machine, Observer, PanicRecord, Stream } from '../../machine';
import { type Span, spanLine } from '../../source/span';
import type { Ty } from '../../types';
import { isPlumbing, isUserCode, libraryEntry } from '../functions';
import type { StepKind } from '../model';
import { outlineOf, type Transfer } from '../outline';
import { writtenSpan } from '../ranges';
import { hasSource, isHeavy, type Site } from './sites';

/** What a step is about. A site is its own cause, so that the commonest steps allocate nothing. */
export type Cause =
  | Site
  | { readonly event: 'enter'; readonly frame: Frame }
  | { readonly event: 'leave'; readonly frame: Frame; readonly isUnwound: boolean }
  | { readonly event: 'argument'; readonly frame: Frame; readonly transfer: Transfer }
  /** The library drops a value that it was given. */
  | { readonly event: 'glue'; readonly frame: Frame; readonly ty: Ty }
  | { readonly event: 'block'; readonly block: Block; readonly before?: Block }
  | { readonly event: 'refusal'; readonly size: number }
  | { readonly event: 'text'; readonly text: string }
  | { readonly event: 'ending' };

export interface StepperState {
  count: number;
  /** How many steps so far are of each kind, and on each line. */
  readonly kinds: Record<StepKind, number>;
  readonly lines: number[];
  lastKind: StepKind | undefined;
  /** Output since the last print step, and the height of the frame whose call made it. */
  unshownOutput: string;
  outputHeight: number;
  /** Between a panic and its unwinding, when the runtime is busy with its own affairs. */
  isReportingPanic: boolean;
  /** The frame whose library call has dropped its argument, which leaves nothing more to show. */
  droppingCaller: Frame | undefined;
  /** For each frame, the locals that were emptied by a drop and not by a move. */
  readonly dropped: Map<Frame, readonly LocalId[]>;
}

export interface StepListener {
  step(kind: StepKind, cause: Cause, line: number | undefined): void;
  /** Called for every block, also one that has no step. */
  allocated?(block: Block, before: Block | undefined): void;
  freed?(block: Block): void;
  /** A call has returned to the code that is being stepped through, or a panic has been caught. */
  settled?(): void;
}

export function initialState(lineCount: number): StepperState {
  const kinds = {
    call: 0,
    return: 0,
    initialize: 0,
    write: 0,
    move: 0,
    copy: 0,
    borrow: 0,
    allocate: 0,
    reallocate: 0,
    'allocation-failure': 0,
    drop: 0,
    free: 0,
    print: 0,
    panic: 0,
    overflow: 0,
    undefined: 0,
    end: 0,
  };
  return {
    count: 0,
    kinds,
    lines: new Array(lineCount + 2).fill(0),
    lastKind: undefined,
    unshownOutput: '',
    outputHeight: 0,
    isReportingPanic: false,
    droppingCaller: undefined,
    dropped: new Map(),
  };
}

export function copyState(state: StepperState): StepperState {
  return { ...state, kinds: { ...state.kinds }, lines: [...state.lines], dropped: new Map(state.dropped) };
}

/** The arguments whose moves into a frame are steps of their own. */
export function argumentTransfers({ caller, call, instance }: Frame): readonly Transfer[] {
  if (!caller || call?.source?.kind !== 'call' || !isUserCode(instance) || !isUserCode(caller.instance)) return [];
  return outlineOf(caller.plan).notableTransfers(call.source.args);
}

export function closingBrace({ plan }: Frame): Span {
  const { span } = plan.body;
  return { ...span, start: Math.max(span.start, span.end - 1) };
}

const LONGEST_PRINT = 200;
const DEEPEST_LIBRARY_CALL = 48;

export class Stepper implements Observer<Site> {
  constructor(
    private readonly machine: Machine<Site>,
    readonly state: StepperState,
    private readonly stepsIntoLibrary: boolean,
    private readonly listener: StepListener,
  ) {}

  emit(kind: StepKind, cause: Cause, line: number | undefined): void {
    const { state } = this;
    state.count += 1;
    state.kinds[kind] += 1;
    state.lines[line ?? 0] += 1;
    state.lastKind = kind;
    this.listener.step(kind, cause, line);
  }

  site(site: Site): void {
    if (site.call === undefined) this.emitSite(site);
  }

  returned(site: Site): void {
    const { state, machine } = this;
    const hasDroppedArgument = state.droppingCaller === machine.frame;
    if (hasDroppedArgument) state.droppingCaller = undefined;
    if (state.unshownOutput !== '' && (machine.frame?.index ?? 0) <= state.outputHeight) this.emitOutput();
    const isShownByReturn = state.lastKind === 'return' && site.kind !== undefined && this.wasSteppedThrough(site);
    if (!hasDroppedArgument) {
      if (!isShownByReturn) this.emitSite(site);
    } else if (this.hasShownResult(site)) {
      this.emitSite({ ...site, kind: 'initialize', source: undefined });
    }
    this.listener.settled?.();
  }

  enter(frame: Frame): void {
    const { instance } = frame;
    if (instance?.kind === 'drop-glue') {
      this.enterGlue(frame, instance.ty);
    } else if (this.hasSteps(frame)) {
      const line = this.callLine(frame);
      this.emit('call', { event: 'enter', frame }, line);
      for (const transfer of argumentTransfers(frame))
        this.emit(transfer.kind, { event: 'argument', frame, transfer }, line);
    } else if (isHeavy(frame)) {
      this.emitHere('call', { event: 'enter', frame });
    }
  }

  leave(frame: Frame, isUnwound: boolean): void {
    this.state.dropped.delete(frame);
    if (!this.hasSteps(frame)) return;
    const written = writtenSpan(closingBrace(frame)) ?? this.machine.userSpan();
    this.emit('return', { event: 'leave', frame, isUnwound }, written && spanLine(written));
  }

  allocate(block: Block): void {
    this.emitHere('allocate', { event: 'block', block });
    this.listener.allocated?.(block, undefined);
  }

  reallocate(before: Block, block: Block): void {
    this.emitHere('reallocate', { event: 'block', block, before });
    this.listener.allocated?.(block, before);
  }

  free(block: Block): void {
    this.emitHere('free', { event: 'block', block });
    this.listener.freed?.(block);
  }

  allocationFailure(size: number): void {
    this.emitHere('allocation-failure', { event: 'refusal', size });
  }

  print(_stream: Stream, text: string): void {
    const { state, machine } = this;
    if (state.isReportingPanic && !machine.isUnwinding) return;
    if (state.unshownOutput === '')
      state.outputHeight = (libraryEntry(machine.frame)?.caller ?? machine.frame)?.index ?? 0;
    if (state.unshownOutput.length < LONGEST_PRINT) state.unshownOutput += text.slice(0, LONGEST_PRINT);
    if (text.endsWith('\n')) this.emitOutput();
  }

  panic({ message, span }: PanicRecord): void {
    const written = writtenSpan(span);
    this.emit('panic', { event: 'text', text: message }, written && spanLine(written));
    this.state.isReportingPanic = true;
  }

  caught(): void {
    this.state.isReportingPanic = false;
    this.listener.settled?.();
  }

  private emitSite(site: Site): void {
    const { kind, target } = site;
    if (kind === undefined) return;
    const { frame } = this.machine;
    if (site.line === undefined) {
      if (frame && this.hasSteps(frame)) this.emitHere(kind, site);
      return;
    }
    if (frame && target.projections.length === 0 && (kind === 'drop' || this.state.dropped.size > 0)) {
      this.noteDrop(frame, target.local, kind === 'drop');
    }
    this.emit(kind, site, site.line);
  }

  private noteDrop(frame: Frame, local: LocalId, isDropped: boolean): void {
    const { dropped } = this.state;
    const locals = dropped.get(frame) ?? [];
    if (locals.includes(local) === isDropped) return;
    dropped.set(frame, isDropped ? [...locals, local] : locals.filter((other) => other !== local));
  }

  /** A step of the library's, on the user's line that led to it. */
  private emitHere(kind: StepKind, cause: Cause): void {
    const { machine } = this;
    if (this.state.isReportingPanic && !machine.isUnwinding) return;
    const span = machine.userSpan();
    if (span || kind === 'print') this.emit(kind, cause, span && spanLine(span));
  }

  private emitOutput(): void {
    const text = this.state.unshownOutput;
    this.state.unshownOutput = '';
    this.emitHere('print', { event: 'text', text });
  }

  private enterGlue(frame: Frame, ty: Ty): void {
    if (this.stepsIntoLibrary) return;
    // Looking only a few frames down keeps the drop of a long list linear.
    let entry = frame.caller;
    for (let step = 0; step < 4 && entry?.caller && !isUserCode(entry.caller.instance); step += 1) entry = entry.caller;
    const call = entry?.call?.source;
    if (!entry?.caller || call?.kind !== 'call' || isUserCode(entry.instance) || !isUserCode(entry.caller.instance))
      return;
    const given = outlineOf(entry.caller.plan)
      .notableTransfers(call.args)
      .find(({ place }) => place.ty === ty);
    if (!given) return;
    this.state.droppingCaller = entry.caller;
    if (given.place.projections.length === 0) this.noteDrop(entry.caller, given.place.local, true);
    this.emitHere('drop', { event: 'glue', frame, ty });
  }

  private hasSteps(frame: Frame): boolean {
    if (isUserCode(frame.instance)) return true;
    if (!this.stepsIntoLibrary || !hasSource(frame.instance)) return false;
    let at: Frame | undefined = frame;
    for (let depth = 0; at && !isUserCode(at.instance) && !isPlumbing(at); depth += 1) {
      // Only a recursive drop goes this deep, and looking further would make it quadratic.
      if (depth === DEEPEST_LIBRARY_CALL) return true;
      at = at.caller;
    }
    return at !== undefined && isUserCode(at.instance);
  }

  private callLine(frame: Frame): number | undefined {
    const span = callSpan(frame) ?? this.machine.userSpan();
    return span && spanLine(span);
  }

  private wasSteppedThrough({ call }: Site): boolean {
    const callee = call && calleeOf(call);
    return this.stepsIntoLibrary || callee?.kind !== 'item' || isUserCode(callee);
  }

  private hasShownResult({ target }: Site): boolean {
    const { frame } = this.machine;
    return frame !== undefined && outlineOf(frame.plan).isShown(target.local);
  }
}

/** The user's text to show when a frame is entered: the call, or else the function's own first line. */
export function callSpan(frame: Frame): Span | undefined {
  const isCalledByUser = isUserCode(frame.caller?.instance) && frame.call?.source?.kind === 'call';
  if (isCalledByUser) return writtenSpan(frame.call?.source?.span);
  const span = frame.instance?.kind === 'item' ? frame.instance.definition.span : frame.plan.body.span;
  if (!span.file.isUser) return undefined;
  const head = /^[^{\n]*[^\s{]/.exec(span.file.text.slice(span.start, Math.min(span.end, span.start + 200)));
  return { ...span, end: span.start + (head?.[0].length ?? 1) };
}
