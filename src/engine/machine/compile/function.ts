// Strings the instructions of one function together. Each is compiled when it first runs.
import type { FramePlan } from '../../frames';
import { type Block, type BlockId, ENTRY_BLOCK, type Place, type Statement, type Terminator } from '../../ir';
import { userSpan } from '../../source/span';
import type { Instance } from '../../types';
import { unwindToCaller } from '../calls';
import { isWritten } from '../cpu';
import type { SitePolicy } from '../observer';
import { compileStatement, isIdle, operandsOf } from './assignments';
import { type Code, Instruction, type Run, sequence } from './code';
import type { BodyContext, Linker } from './context';
import { planStorage, type Storage } from './storage';
import { compileTerminator, reachUnreachable } from './terminators';
import { guardAgainstMoved, pointersIn } from './tracking';

export interface FunctionOptions {
  readonly policy: SitePolicy<unknown> | undefined;
  readonly stopsAtMovedValues: boolean;
}

export function compileFunction(
  linker: Linker,
  instance: Instance | undefined,
  plan: FramePlan,
  options: FunctionOptions,
): Code {
  const translation = new Translation(linker, instance, plan, options);
  const { storage, isObserved, isTracked } = translation;
  const header = new Instruction(reachUnreachable, plan.body.span);
  header.next = translation.entryOf(ENTRY_BLOCK);
  return { instance, plan, storage, isObserved, isTracked, header, unwindExit: new Instruction(unwindToCaller) };
}

class Translation implements BodyContext {
  readonly body;
  readonly storage: Storage;
  readonly validation: BodyContext['validation'];
  readonly isUserCode: boolean;
  readonly isObserved: boolean;
  readonly isTracked: boolean;
  private readonly entries: Instruction[] = [];

  constructor(
    readonly linker: Linker,
    private readonly instance: Instance | undefined,
    readonly plan: FramePlan,
    private readonly options: FunctionOptions,
  ) {
    this.body = plan.body;
    this.storage = planStorage(plan.body);
    this.isUserCode = instance !== undefined && isWritten(instance.kind) && userSpan(plan.body.span) !== undefined;
    this.isObserved = instance !== undefined && options.policy?.observes(instance, plan) === true;
    this.isTracked = this.isUserCode || this.isObserved;
    const userValidation = options.stopsAtMovedValues ? 'everything' : 'dereferences';
    this.validation = this.isUserCode ? userValidation : 'primitives';
  }

  entryOf(block: BlockId): Instruction {
    this.entries[block] ??= this.instructionFrom(block, 0);
    return this.entries[block];
  }

  /** The first instruction at or after a statement. Idle statements and plain jumps get none. */
  private instructionFrom(id: BlockId, start: number): Instruction {
    const block = this.body.blocks[id];
    for (let index = start; index < block.statements.length; index++) {
      const statement = block.statements[index];
      const site = this.siteOf(statement, id);
      if (site === undefined && isIdle(this, statement)) continue;
      return this.lazy(statement, block, (instruction) => {
        instruction.next = this.reporting(site, statement, block, this.instructionFrom(id, index + 1));
        return compileStatement(this, statement);
      });
    }
    const { terminator } = block;
    const site = this.siteOf(terminator, id);
    // Only forward jumps are followed, so that an empty loop keeps an instruction to spend its fuel on.
    const isPlainJump = terminator.kind === 'goto' && site === undefined && terminator.target > id;
    if (isPlainJump && start > 0) return this.entryOf(terminator.target);
    const isReportedAfter = terminator.kind === 'checked-assign';
    const last = this.lazy(terminator, block, (instruction) => {
      const target = 'target' in terminator ? terminator.target : undefined;
      const next = target === undefined ? new Instruction(reachUnreachable, terminator.span) : this.entryOf(target);
      if (terminator.kind === 'call') instruction.next = this.reporting(site, terminator, block, next, 'returned');
      else instruction.next = isReportedAfter ? this.reporting(site, terminator, block, next) : next;
      if ('unwind' in terminator && terminator.unwind !== undefined)
        instruction.unwind = this.entryOf(terminator.unwind);
      instruction.mergedOffset = this.plan.mergedCalls.get(id);
      return compileTerminator(this, terminator, instruction);
    });
    return isReportedAfter ? last : this.reporting(site, terminator, block, last);
  }

  private lazy(source: Statement | Terminator, block: Block, compile: (instruction: Instruction) => Run): Instruction {
    const instruction: Instruction = new Instruction(
      (cpu) => {
        instruction.run = this.guarded(source, compile(instruction));
        return instruction.run(cpu);
      },
      source.span,
      source,
      block,
    );
    return instruction;
  }

  private guarded(source: Statement | Terminator, run: Run): Run {
    if (this.validation !== 'everything') return run;
    const guard = sequence(guardAgainstMoved(this, this.placesUsedBy(source)));
    return (cpu) => guard(cpu) ?? run(cpu);
  }

  private placesUsedBy(source: Statement | Terminator): Place[] {
    if (source.kind === 'switch-variant') return pointersIn(this, source.place);
    const isAssignment = source.kind === 'assign' || source.kind === 'checked-assign';
    const operands = isAssignment ? operandsOf(source.value) : source.kind === 'call' ? source.args : [];
    const places = operands.flatMap((operand) => (operand.kind === 'constant' ? [] : [operand.place]));
    if (isAssignment) places.push(...pointersIn(this, source.place));
    if (isAssignment && source.value.kind === 'borrow') places.push(source.value.place);
    return places;
  }

  private siteOf(source: Statement | Terminator, block: BlockId): unknown {
    const { instance, plan } = this;
    return this.isObserved && instance ? this.options.policy?.classify(source, { instance, plan, block }) : undefined;
  }

  /** An instruction that reports the site and goes on to `next`; or without a site, just `next`. */
  private reporting(
    site: unknown,
    source: Statement | Terminator,
    block: Block,
    next: Instruction,
    event: 'site' | 'returned' = 'site',
  ): Instruction {
    if (site === undefined) return next;
    const report: Run = (cpu) => {
      if (event === 'site') cpu.observer.site?.(site);
      else cpu.observer.returned?.(site);
      return undefined;
    };
    const instruction = new Instruction(report, source.span, source, block);
    instruction.next = next;
    return instruction;
  }
}
