// Drop flags: one `bool` for each move path that may or may not hold a value where it is dropped.
import type { Span } from '../../source/span';
import { BOOL } from '../../types';
import { type AccessVisitor, visitAccesses } from '../accesses';
import { type BlockId, type Body, ENTRY_BLOCK, type Place, type Statement } from '../body';
import type { GraphBuilder } from '../graph-builder';
import { integerOperand, use } from '../places';
import type { MovePath, MovePaths } from './move-paths';

export class DropFlags {
  private readonly flags = new Map<number, Place>();
  private readonly clearings: { readonly block: BlockId; readonly path: MovePath; readonly span: Span }[] = [];

  constructor(
    private readonly graph: GraphBuilder,
    private readonly paths: MovePaths,
  ) {}

  flagOf({ id, place }: MovePath): Place {
    const { span } = this.graph.locals[place.local];
    const flag = this.flags.get(id) ?? this.graph.addLocal({ ty: BOOL, role: 'drop-flag', span, scoped: false });
    this.flags.set(id, flag);
    return flag;
  }

  /**
   * A block that marks a dropped path as empty and goes on to `target`. The unwind edge of a drop needs
   * none: it never leads to a second drop of the same value.
   */
  clearOnTheWay(path: MovePath, target: BlockId, isCleanup: boolean, span: Span): BlockId {
    const block = this.graph.addBlock(isCleanup, { kind: 'goto', target, span });
    this.clearings.push({ block, path, span });
    return block;
  }

  /** Once every flag is known, adds the statements that keep each true exactly while its path holds a value. */
  maintain(built: Body): void {
    if (this.flags.size === 0) return;
    const { blocks } = this.graph;
    for (const [block, { statements, terminator }] of built.blocks.entries()) {
      const updated: Statement[] = [];
      for (const statement of statements) {
        updated.push(statement);
        visitAccesses(statement, this.recorder(updated, statement.span));
      }
      visitAccesses(terminator, this.recorder(updated, terminator.span));
      blocks[block].statements = updated;
    }
    // Lowering gives every call a block of its own to return to.
    for (const { terminator } of built.blocks) {
      if (terminator.kind !== 'call' || terminator.target === undefined) continue;
      blocks[terminator.target].statements.unshift(
        ...this.updates(this.paths.find(terminator.destination), true, terminator.span),
      );
    }
    for (const { block, path, span } of this.clearings) blocks[block].statements = this.updates([path], false, span);
    const onEntry = [...this.flags].map(([id, flag]) =>
      setFlag(flag, built.locals[this.paths.all[id].place.local].role === 'parameter', built.span),
    );
    blocks[ENTRY_BLOCK].statements = [...onEntry, ...blocks[ENTRY_BLOCK].statements];
  }

  private recorder(statements: Statement[], span: Span): AccessVisitor {
    return (place, access) => {
      if (access === 'move' || access === 'write')
        statements.push(...this.updates(this.paths.find(place), access === 'write', span));
    };
  }

  private updates(paths: readonly MovePath[], isFull: boolean, span: Span): Statement[] {
    const statements: Statement[] = [];
    for (const path of paths) {
      for (let id = path.id; id < path.end; id++) {
        const flag = this.flags.get(id);
        if (flag) statements.push(setFlag(flag, isFull, span));
      }
    }
    return statements;
  }
}

function setFlag(flag: Place, isFull: boolean, span: Span): Statement {
  return { kind: 'assign', place: flag, value: use(integerOperand(Number(isFull), BOOL, span)), span };
}
