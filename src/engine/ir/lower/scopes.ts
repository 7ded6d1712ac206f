// The scopes that are open while a body is lowered, and the drops that leaving them runs: in order, by a jump or by a panic.
import type { Span } from '../../source/span';
import type { BlockId, Place } from '../body';
import type { GraphBuilder } from '../graph-builder';

interface Obligation {
  readonly kind: 'value' | 'storage';
  readonly place: Place;
  /** How many of the scope's values were scheduled before it. */
  readonly valuesBefore: number;
}

export interface Scope {
  readonly depth: number;
  readonly span: Span;
  readonly holdsTemporaries: boolean;
  readonly obligations: Obligation[];
  readonly values: Place[];
  /** `cleanups[i]` drops `values[i]`, then everything that was scheduled before it. */
  readonly cleanups: BlockId[];
  /** For each exit, the block that meets the first `count` obligations and goes on outward. */
  exits: Map<Exit, { readonly count: number; readonly block: BlockId }> | undefined;
}

/** Where a jump lands, once every scope from `depth` inward has been left. */
export interface Exit {
  readonly depth: number;
  readonly block: BlockId;
}

export class ScopeStack {
  private readonly scopes: Scope[] = [];
  private resume: BlockId | undefined;

  constructor(private readonly graph: GraphBuilder) {}

  get innermost(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  /** The scope at whose end a temporary made now is dropped. */
  get temporaryScope(): Scope {
    let depth = this.scopes.length - 1;
    while (!this.scopes[depth].holdsTemporaries) depth--;
    return this.scopes[depth];
  }

  open(span: Span, holdsTemporaries: boolean): Scope {
    const depth = this.scopes.length;
    const scope = { depth, span, holdsTemporaries, obligations: [], values: [], cleanups: [], exits: undefined };
    this.scopes.push(scope);
    return scope;
  }

  /** Leaves the innermost scope in order. */
  close(): void {
    this.meetObligations(this.innermost, 0);
    this.scopes.pop();
  }

  /**
   * Evaluates the operands of an expression, and owns their temporaries until the step that spends them, which must
   * come next. A tail expression shares one scope with its other temporaries, and that shows in the order of unwinding.
   */
  withOperands<Result>(span: Span, evaluate: () => Result): Result {
    if (span.file.isUser && this.innermost.holdsTemporaries && this.innermost.span === span) return evaluate();
    this.open(span, false);
    const result = evaluate();
    this.scopes.pop();
    return result;
  }

  scheduleStorage(scope: Scope, place: Place): void {
    this.schedule(scope, 'storage', place);
  }

  scheduleDrop(scope: Scope, place: Place): void {
    this.schedule(scope, 'value', place);
    scope.values.push(place);
  }

  /** An exit from the scopes that are opened after this call. */
  exitTo(block: BlockId): Exit {
    return { depth: this.scopes.length, block };
  }

  /** The block to jump to in order to take an exit from here. Jumps from one scope share their drops. */
  pathTo(exit: Exit): BlockId {
    const { graph } = this;
    const resumeAt = graph.current;
    let next = exit.block;
    for (let depth = exit.depth; depth < this.scopes.length; depth++) {
      const scope = this.scopes[depth];
      const count = scope.obligations.length;
      if (count === 0) continue;
      scope.exits ??= new Map();
      const known = scope.exits.get(exit) ?? { count: 0, block: next };
      next = known.block;
      if (known.count === count) continue;
      next = graph.addBlock();
      graph.current = next;
      this.meetObligations(scope, known.count);
      graph.goto(known.block, endOf(scope.span));
      scope.exits.set(exit, { count, block: next });
    }
    graph.current = resumeAt;
    return next;
  }

  /** The cleanup for a panic at this point, if there is anything to drop. */
  unwindTarget(): BlockId | undefined {
    return this.cleanupFor(this.innermost, this.innermost.values.length);
  }

  /** A cleanup block that goes on to `next`, or unwinds to the caller. */
  cleanupBlock(next: BlockId | undefined, span: Span): BlockId {
    return this.graph.addBlock(true, { kind: 'goto', target: next ?? this.resumeBlock(), span });
  }

  private schedule(scope: Scope, kind: Obligation['kind'], place: Place): void {
    scope.obligations.push({ kind, place, valuesBefore: scope.values.length });
    // The paths out of inner scopes lead past this obligation, so they are built anew.
    for (let depth = scope.depth + 1; depth < this.scopes.length; depth++) {
      this.scopes[depth].exits = undefined;
      if (kind === 'value') this.scopes[depth].cleanups.length = 0;
    }
  }

  private meetObligations(scope: Scope, downTo: number): void {
    const { graph } = this;
    if (scope.obligations.length === downTo) return;
    const span = endOf(scope.span);
    for (let index = scope.obligations.length - 1; index >= downTo; index--) {
      const { kind, place, valuesBefore } = scope.obligations[index];
      if (kind === 'storage') {
        graph.push({ kind: 'storage-dead', local: place.local, span });
        continue;
      }
      const unwind = this.cleanupFor(scope, valuesBefore);
      const target = graph.addBlock();
      graph.terminate({ kind: 'drop', place, target, unwind, isReplace: false, span }, target);
    }
  }

  /** The cleanup that drops the first `count` values of a scope, and all those of the scopes around it. */
  private cleanupFor(innermost: Scope, count: number): BlockId | undefined {
    if (count > 0 && innermost.cleanups.length >= count) return innermost.cleanups[count - 1];
    let next: BlockId | undefined;
    for (let depth = 0; depth <= innermost.depth; depth++) {
      const { values, cleanups, span } = this.scopes[depth];
      const needed = depth === innermost.depth ? count : values.length;
      while (cleanups.length < needed) {
        const target = cleanups.at(-1) ?? next ?? this.resumeBlock();
        const place = values[cleanups.length];
        cleanups.push(
          this.graph.addBlock(true, {
            kind: 'drop',
            place,
            target,
            unwind: undefined,
            isReplace: false,
            span: endOf(span),
          }),
        );
      }
      if (needed > 0) next = cleanups[needed - 1];
    }
    return next;
  }

  private resumeBlock(): BlockId {
    this.resume ??= this.graph.addBlock(true, { kind: 'resume', span: endOf(this.graph.span) });
    return this.resume;
  }
}

/** The last character of a span: a closing brace or a semicolon. */
export function endOf({ file, start, end, expansion }: Span): Span {
  return { file, start: Math.max(start, end - 1), end, expansion };
}
