// Strings the instructions of one function together. Each is compiled when it first runs.
import type { FramePlan } from '../../frames';
import {
  type Block,
  type BlockId,
  type CallTerminator,
  calleeOf,
  ENTRY_BLOCK,
  type LocalId,
  RETURN_LOCAL,
  type Statement,
  type Terminator,
} from '../../ir';
import { type Span, userSpan } from '../../source/span';
import type { Instance } from '../../types';
import { unwindToCaller } from '../calls';
import type { SitePolicy } from '../observer';
import { isWritten } from '../user-span';
import { weaklyCached } from '../weakly-cached';
import { compileStatement, isIdle } from './assignments';
import { Bindings } from './bindings';
import { type Code, type Effect, Instruction, type Run, sequence } from './code';
import type { Binding, BodyContext, Linker } from './context';
import { exposedLocals } from './exposure';
import { analyzeForwarding } from './forwarding';
import type { Leaves } from './leaves';
import { blocksInLoops } from './loops';
import { compileOperand } from './operands';
import { compilePlace, localLocation } from './places';
import { planStorage, type Storage } from './storage';
import { compileTerminator, reachUnreachable } from './terminators';
import { guardAgainstMoved, markMoves } from './tracking';
import { assignment } from './values';

interface Environment {
  readonly linker: Linker;
  readonly leaves: Leaves;
  readonly policy: SitePolicy<unknown> | undefined;
  readonly stopsAtMovedValues: boolean;
}

/** A step, as the frame that runs it shows it. All of an inlined body shows as the call that it replaces. */
interface Origin {
  readonly step: Statement | Terminator;
  readonly block: Block;
}

/** The call that an inlined body replaces. */
interface Host {
  readonly context: BodyContext;
  /** Where the frame's own locals end, and its red zone starts. */
  readonly frameSize: number;
  readonly origin: Origin;
  readonly location: Span | undefined;
  next(): Instruction;
  unwind(): Instruction | undefined;
}

const loopsOf = weaklyCached(blocksInLoops);
const exposedOf = weaklyCached(exposedLocals);
const forwardingOf = weaklyCached(analyzeForwarding);

export function compileFunction(
  environment: Environment,
  instance: Instance | undefined,
  plan: FramePlan,
  isHot: boolean,
): Code {
  const translation = new Translation(environment, instance, plan, isHot, undefined);
  const { storage, isObserved, isTracked } = translation;
  const header = new Instruction(reachUnreachable, plan.body.span);
  header.next = translation.entryOf(ENTRY_BLOCK);
  return { instance, plan, storage, isObserved, isTracked, header, unwindExit: new Instruction(unwindToCaller) };
}

export function isUserCode(instance: Instance, plan: FramePlan): boolean {
  return isWritten(instance.kind) && userSpan(plan.body.span) !== undefined;
}

function thenReport(run: Run, site: unknown): Run {
  return (cpu) => {
    run(cpu);
    cpu.observer.site?.(site);
    return undefined;
  };
}

class Translation implements BodyContext {
  readonly body;
  readonly linker: Linker;
  readonly storage: Storage;
  readonly validation: BodyContext['validation'];
  readonly exposed: ReadonlySet<LocalId> | undefined;
  readonly isUserCode: boolean;
  readonly isObserved: boolean;
  readonly isTracked: boolean;
  readonly clearsGaps: boolean;
  private readonly loops: ReadonlySet<BlockId> | undefined;
  /** Set if the body is worth optimizing. */
  private readonly bindings: Bindings | undefined;
  private readonly entries = new Map<BlockId, Instruction | 'started'>();
  private readonly sites = new Map<Statement | Terminator, unknown>();

  constructor(
    private readonly environment: Environment,
    instance: Instance | undefined,
    readonly plan: FramePlan,
    isHot: boolean,
    private readonly host: Host | undefined,
  ) {
    const { linker, policy, stopsAtMovedValues } = environment;
    this.body = plan.body;
    this.linker = linker;
    this.storage = planStorage(plan.body, host?.context.storage.size, host?.context.storage.tagged);
    this.isUserCode = instance !== undefined && isUserCode(instance, plan);
    this.isObserved = instance !== undefined && policy?.observes(instance, plan) === true;
    this.isTracked = this.isUserCode || this.isObserved;
    this.clearsGaps = host?.context.clearsGaps ?? this.isTracked;
    const userValidation = stopsAtMovedValues ? 'everything' : 'dereferences';
    this.validation = this.isUserCode ? userValidation : 'primitives';
    this.exposed = this.isUserCode ? exposedOf(plan.body) : undefined;
    this.loops = isHot ? undefined : loopsOf(plan.body);
    if (this.loops?.size !== 0 && this.validation !== 'everything') {
      this.bindings = new Bindings(this, forwardingOf(plan.body), (statement) => !this.sites.has(statement));
    }
    if (instance && policy && this.isObserved) this.classify(instance, policy);
  }

  bindingOf(local: LocalId): Binding | undefined {
    return this.bindings?.of(local);
  }

  locationFor(written: Span | undefined): Span | undefined {
    return written ?? this.host?.location;
  }

  entryOf(block: BlockId): Instruction {
    const known = this.entries.get(block);
    // A loop that has no instruction of its own needs one to spend its fuel on.
    if (known === 'started') return this.lazy(this.originOf(block), () => () => this.entryOf(block));
    if (known) return known;
    this.entries.set(block, 'started');
    const entry = this.instructionFrom(block, 0);
    this.entries.set(block, entry);
    return entry;
  }

  private classify(instance: Instance, policy: SitePolicy<unknown>): void {
    for (const [block, { statements, terminator }] of this.body.blocks.entries()) {
      const context = { instance, plan: this.plan, block };
      for (const step of [...statements, terminator]) {
        const site = policy.classify(step, context);
        if (site !== undefined) this.sites.set(step, site);
      }
    }
  }

  private originOf(id: BlockId, statement?: Statement): Origin {
    const block = this.body.blocks[id];
    return this.host?.origin ?? { step: statement ?? block.terminator, block };
  }

  /** The first instruction at or after a statement. Idle statements and plain jumps get none. */
  private instructionFrom(id: BlockId, start: number): Instruction {
    const { statements, terminator } = this.body.blocks[id];
    for (let index = start; index < statements.length; index++) {
      const statement = statements[index];
      if (!this.sites.has(statement) && (isIdle(this, statement) || this.bindings?.replaces(statement))) continue;
      const origin = this.originOf(id, statement);
      return this.lazy(origin, (instruction) => {
        const site = this.sites.get(statement);
        instruction.next = this.instructionFrom(id, index + 1);
        const run = this.guarded(statement, compileStatement(this, statement));
        return site === undefined ? run : thenReport(run, site);
      });
    }
    const last = this.terminate(id, terminator);
    const isReportedAfter = terminator.kind === 'checked-assign' || terminator.kind === 'call';
    return isReportedAfter ? last : this.reporting(this.originOf(id), 'site', last);
  }

  private terminate(id: BlockId, terminator: Terminator): Instruction {
    if (terminator.kind === 'goto') return this.entryOf(terminator.target);
    if (terminator.kind === 'return' && this.host) return this.host.next();
    const isHot = this.loops?.has(id) ?? true;
    const inlined = isHot && terminator.kind === 'call' ? this.inline(id, terminator) : undefined;
    if (inlined) return inlined;
    return this.lazy(this.originOf(id), (instruction) => {
      instruction.next = this.continuation(id);
      instruction.unwind = this.cleanup(id);
      instruction.isHot = isHot && !('target' in terminator && terminator.target === undefined);
      if (this.host) instruction.redZoneUsed = this.storage.size - this.host.frameSize;
      else instruction.mergedOffset = this.plan.mergedCalls.get(id);
      return this.guarded(terminator, compileTerminator(this, terminator, instruction));
    });
  }

  /** What follows a terminator that has one way on. */
  private continuation(id: BlockId): Instruction {
    const { terminator } = this.body.blocks[id];
    const target = 'target' in terminator ? terminator.target : undefined;
    const next = target === undefined ? new Instruction(reachUnreachable, terminator.span) : this.entryOf(target);
    if (terminator.kind === 'call') return this.reporting(this.originOf(id), 'returned', next);
    return terminator.kind === 'checked-assign' ? this.reporting(this.originOf(id), 'site', next) : next;
  }

  private cleanup(id: BlockId): Instruction | undefined {
    const { terminator } = this.body.blocks[id];
    const own = 'unwind' in terminator ? terminator.unwind : undefined;
    return own === undefined ? this.host?.unwind() : this.entryOf(own);
  }

  /** The instructions of a leaf function in place of a call to it. */
  private inline(id: BlockId, call: CallTerminator): Instruction | undefined {
    const { bindings, host } = this;
    const instance = bindings && call.target !== undefined ? calleeOf(call) : undefined;
    const plan = instance && instance.kind !== 'intrinsic' ? this.environment.leaves.get(instance) : undefined;
    // The destination is worked out at every write, so nothing that the callee can change may lead to it.
    if (!bindings || !plan || call.destination.projections.some(({ kind }) => kind !== 'field')) return undefined;
    const origin = this.originOf(id);
    const callee = new Translation(this.environment, instance, plan, true, {
      context: this,
      frameSize: host?.frameSize ?? this.storage.size,
      origin,
      location: this.locationFor(call.location),
      next: () => this.continuation(id),
      unwind: () => this.cleanup(id),
    });
    callee.bindings?.bind(RETURN_LOCAL, {
      value: { ...compilePlace(this, call.destination), checkedAs: undefined },
      isStable: false,
    });
    const copied = call.args.flatMap((operand, index) => {
      const binding = callee.bindings?.forwarding.isConstant(index + 1) ? bindings.ofArgument(operand) : undefined;
      if (binding) callee.bindings?.bind(index + 1, binding);
      return binding || callee.storage.locals[index + 1].size === 0 ? [] : [{ operand, local: index + 1 }];
    });
    const marks = markMoves(this, call.args);
    if (copied.length === 0 && marks.length === 0) return callee.entryOf(ENTRY_BLOCK);
    return this.lazy(origin, (instruction) => {
      instruction.next = callee.entryOf(ENTRY_BLOCK);
      const copy = ({ operand, local }: (typeof copied)[number]): Effect =>
        assignment(localLocation(callee.storage, local), compileOperand(this, operand));
      return sequence([...marks, ...copied.map(copy)]);
    });
  }

  private lazy({ step, block }: Origin, compile: (instruction: Instruction) => Run): Instruction {
    const compileAndRun: Run = (cpu) => {
      instruction.run = compile(instruction);
      return instruction.run(cpu);
    };
    const instruction: Instruction = new Instruction(compileAndRun, step.span, step, block);
    return instruction;
  }

  private guarded(step: Statement | Terminator, run: Run): Run {
    if (this.validation !== 'everything') return run;
    const guard = sequence(guardAgainstMoved(this, step));
    return (cpu) => guard(cpu) ?? run(cpu);
  }

  /** An instruction that reports the step's site and goes on to `next`; or without a site, just `next`. */
  private reporting({ step, block }: Origin, event: 'site' | 'returned', next: Instruction): Instruction {
    const site = this.sites.get(step);
    if (site === undefined) return next;
    const report: Run = (cpu) => {
      if (event === 'site') cpu.observer.site?.(site);
      else cpu.observer.returned?.(site);
      return undefined;
    };
    const instruction = new Instruction(report, step.span, step, block);
    instruction.next = next;
    return instruction;
  }
}
