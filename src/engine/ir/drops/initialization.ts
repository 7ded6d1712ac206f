// Works out, for each drop, which move paths may hold a value there and which may hold none.
import { type Access, visitAccesses } from '../accesses';
import { type BlockId, type Body, ENTRY_BLOCK, type Place, type Terminator } from '../body';
import { reversePostorder, successors } from '../edges';
import { lastProjection, type MovePath, type MovePaths } from './move-paths';

const MAY_BE_FULL = 1;
const MAY_BE_EMPTY = 2;
const PATHS_PER_WORD = 16;

/** Two bits for each move path. */
export class Initialization {
  constructor(private readonly words: Uint32Array) {}

  static ofSize(pathCount: number): Initialization {
    return new Initialization(new Uint32Array(Math.ceil(pathCount / PATHS_PER_WORD)));
  }

  mayBeFull(id: number): boolean {
    return (this.bits(id) & MAY_BE_FULL) !== 0;
  }

  mayBeEmpty(id: number): boolean {
    return (this.bits(id) & MAY_BE_EMPTY) !== 0;
  }

  /** Changes a path and all its parts. */
  update({ id: first, end }: MovePath, set: number, clear: number): void {
    for (let id = first; id < end; id++) {
      const word = Math.floor(id / PATHS_PER_WORD);
      const shift = (id % PATHS_PER_WORD) * 2;
      this.words[word] = (this.words[word] & ~(clear << shift)) | (set << shift);
    }
  }

  clone(): Initialization {
    return new Initialization(this.words.slice());
  }

  /** Returns whether anything was new. */
  merge(other: Initialization): boolean {
    let added = 0;
    for (let word = 0; word < this.words.length; word++) {
      added |= other.words[word] & ~this.words[word];
      this.words[word] |= other.words[word];
    }
    return added !== 0;
  }

  private bits(id: number): number {
    return this.words[Math.floor(id / PATHS_PER_WORD)] >>> ((id % PATHS_PER_WORD) * 2);
  }
}

/** The state just before each `drop` that can be reached. */
export function initializationAtDrops(body: Body, paths: MovePaths): Map<BlockId, Initialization> {
  const order = reversePostorder(body.blocks);
  const entries: (Initialization | undefined)[] = new Array(body.blocks.length);
  const isStale = new Uint8Array(body.blocks.length);
  const flowTo = (block: BlockId, state: Initialization): void => {
    const known = entries[block];
    if (!known) entries[block] = state.clone();
    if (!known || known.merge(state)) isStale[block] = 1;
  };
  flowTo(ENTRY_BLOCK, stateOnEntry(body, paths));

  const atDrops = new Map<BlockId, Initialization>();
  while (isStale.includes(1)) {
    for (const block of order) {
      const state = isStale[block] ? entries[block]?.clone() : undefined;
      if (!state) continue;
      isStale[block] = 0;
      const { statements, terminator } = body.blocks[block];
      const apply = (place: Place, access: Access): void => applyAccess(state, paths.find(place), access);
      for (const statement of statements) visitAccesses(statement, apply);
      if (terminator.kind === 'drop') atDrops.set(block, state.clone());
      visitAccesses(terminator, apply);
      flowOut(terminator, state, paths, flowTo);
    }
  }
  return atDrops;
}

function stateOnEntry(body: Body, paths: MovePaths): Initialization {
  const state = Initialization.ofSize(paths.all.length);
  for (const path of paths.all)
    state.update(path, body.locals[path.place.local].role === 'parameter' ? MAY_BE_FULL : MAY_BE_EMPTY, 0);
  return state;
}

function applyAccess(state: Initialization, paths: readonly MovePath[], access: Access): void {
  for (const path of paths) {
    if (access === 'move' || access === 'drop') state.update(path, MAY_BE_EMPTY, MAY_BE_FULL);
    else if (access === 'write') state.update(path, MAY_BE_FULL, MAY_BE_EMPTY);
    // A write through the borrow can bring back a variant that a match had ruled out.
    else if (access === 'mutable-borrow' || access === 'raw-borrow')
      for (const child of path.children) state.update(child, MAY_BE_FULL, 0);
  }
}

function flowOut(
  terminator: Terminator,
  state: Initialization,
  paths: MovePaths,
  flowTo: (block: BlockId, state: Initialization) => void,
): void {
  if (terminator.kind === 'call') {
    if (terminator.unwind !== undefined) flowTo(terminator.unwind, state);
    applyAccess(state, paths.find(terminator.destination), 'write');
    if (terminator.target !== undefined) flowTo(terminator.target, state);
    return;
  }
  const [tested] = terminator.kind === 'switch-variant' ? paths.find(terminator.place) : [];
  if (terminator.kind !== 'switch-variant' || !tested) {
    for (const next of successors(terminator)) flowTo(next, state);
    return;
  }
  const { variants, targets, otherwise } = terminator;
  for (const [index, target] of targets.entries())
    flowTo(
      target,
      withoutVariants(state, tested, (variant) => variant !== variants[index]),
    );
  flowTo(
    otherwise,
    withoutVariants(state, tested, (variant) => variants.includes(variant)),
  );
}

/** The fields of a variant that the enum does not hold are not there to be dropped, though nothing has moved them. */
function withoutVariants(
  state: Initialization,
  tested: MovePath,
  isRuledOut: (variant: number) => boolean,
): Initialization {
  const narrowed = state.clone();
  for (const child of tested.children) {
    const projection = lastProjection(child);
    if (projection.kind === 'field' && isRuledOut(projection.variant)) narrowed.update(child, 0, MAY_BE_FULL);
  }
  return narrowed;
}
