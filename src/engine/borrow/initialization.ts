// Works out, for every point, which move paths may be empty, may be full, and may ever have been assigned.
import type { Access, Subject } from './accesses';
import type { FlowBlock } from './flow';
import { type MovePath, MovePaths } from './move-paths';

const EMPTY = 1;
const FULL = 2;
const ASSIGNED = 4;
/** Each path has four bits, so that a word holds eight. */
const PATHS_PER_WORD = 8;

/** What may be true of each path, over all the ways of reaching one point. */
export class InitializationState {
  constructor(private readonly words: Uint32Array) {}

  mayBeEmpty(path: MovePath): boolean {
    return (this.get(path.index) & EMPTY) !== 0;
  }

  /** Whether the path, or any part of it, may hold a value. */
  mayBePartlyFull(path: MovePath): boolean {
    for (let index = path.index; index < path.end; index++) if (this.get(index) & FULL) return true;
    return false;
  }

  mayHaveBeenAssigned(path: MovePath): boolean {
    return (this.get(path.index) & ASSIGNED) !== 0;
  }

  /** Sets the facts of a path and its parts to `facts`, apart from those in `kept`. */
  update(path: MovePath, facts: number, kept = 0): void {
    for (let index = path.index; index < path.end; index++) {
      const change = this.get(index) ^ (facts | (this.get(index) & kept));
      this.words[index >> 3] ^= change << ((index & 7) * 4);
    }
  }

  copy(): InitializationState {
    return new InitializationState(this.words.slice());
  }

  /** Adds what may be true in `other`, and returns whether anything was new. */
  join(other: InitializationState): boolean {
    let grew = false;
    for (let index = 0; index < this.words.length; index++) {
      if ((other.words[index] & ~this.words[index]) === 0) continue;
      this.words[index] |= other.words[index];
      grew = true;
    }
    return grew;
  }

  private get(index: number): number {
    return (this.words[index >> 3] >>> ((index & 7) * 4)) & 15;
  }
}

export class Initialization {
  readonly paths: MovePaths;
  private readonly entries = new Map<FlowBlock, InitializationState>();
  private readonly exits = new Map<FlowBlock, InitializationState>();

  constructor(private readonly subject: Subject) {
    this.paths = new MovePaths(subject);
    const { blocks } = subject.flow;
    this.entries.set(blocks[0], this.stateOnEntry());
    const stale = new Set([blocks[0]]);
    while (stale.size > 0) {
      for (const block of blocks) {
        if (!stale.delete(block)) continue;
        const exit = this.runBlock(block);
        this.exits.set(block, exit);
        for (const next of block.successors) {
          const entry = this.entries.get(next);
          if (!entry) this.entries.set(next, exit.copy());
          if (!entry || entry.join(exit)) stale.add(next);
        }
      }
    }
  }

  /** Shows `visit` every access of the body, with the state just before it. */
  replay(visit: (access: Access, state: InitializationState) => void): void {
    for (const block of this.subject.flow.blocks) this.runBlock(block, visit);
  }

  /** Whether any part of the local may hold a value when the block ends. */
  mayBeFullAfter(block: FlowBlock, local: number): boolean {
    const root = this.paths.root(local);
    return root !== undefined && this.exits.get(block)?.mayBePartlyFull(root) === true;
  }

  private stateOnEntry(): InitializationState {
    const state = new InitializationState(new Uint32Array(Math.ceil(this.paths.count / PATHS_PER_WORD)));
    for (const [local, { role }] of this.subject.body.locals.entries()) {
      const root = this.paths.root(local);
      if (root) state.update(root, role === 'parameter' ? FULL | ASSIGNED : EMPTY);
    }
    return state;
  }

  private runBlock(
    block: FlowBlock,
    visit?: (access: Access, state: InitializationState) => void,
  ): InitializationState {
    const state = (this.entries.get(block) ?? this.stateOnEntry()).copy();
    for (let point = block.first; point <= block.last; point++) {
      for (const access of this.subject.accessesAt[point]) {
        visit?.(access, state);
        this.apply(access, state);
      }
    }
    return state;
  }

  private apply({ kind, place }: Access, state: InitializationState): void {
    if (!this.paths.root(place.local)) return;
    if (kind === 'move') {
      for (const path of this.paths.covering(place)) state.update(path, EMPTY, ASSIGNED);
    } else if (kind === 'assign') {
      for (const path of this.paths.covering(place)) state.update(path, FULL | ASSIGNED);
    } else if (kind === 'storage-live' || kind === 'storage-dead') {
      for (const path of this.paths.covering(place)) state.update(path, EMPTY);
    }
  }
}
