// Decides the fate of each large local: never read, forwarded to its destination, merged with another, or kept.
import { type LocalId, RETURN_LOCAL } from '../../ir';
import { layoutOf } from '../../layout';
import { livesInCaller } from '../abi';
import type { RemovalReason, RetentionReason } from '../plan';
import { escapingLocals, mayChangeMemory } from './escapes';
import { displace } from './facts';
import type { LocalTraffic, Source, Traffic, Transfer } from './traffic';

export type Fate =
  | { readonly kind: 'elided'; readonly reason: RemovalReason }
  | { readonly kind: 'merged'; readonly into: LocalId }
  | { readonly kind: 'kept'; readonly reason: RetentionReason };

/** A run of bytes in a local, and where they came from once every elided local on their way is skipped. */
interface Piece {
  readonly offset: number;
  readonly size: number;
  readonly source: Source;
  /** When the source was read. */
  readonly position: number;
}

export function decideFates(traffic: Traffic): Map<LocalId, Fate> {
  return new Forwarding(traffic).fates;
}

class Forwarding {
  readonly fates = new Map<LocalId, Fate>();
  /** What each forwarded local would have held. */
  private readonly forwarded = new Map<LocalId, readonly Piece[]>();
  private readonly escaping: Set<LocalId>;

  constructor(private readonly traffic: Traffic) {
    const { body } = traffic.facts;
    this.escaping = escapingLocals(body, traffic.steps);
    const locals = [...traffic.locals].filter(([local]) => !livesInCaller(body.locals[local]));
    locals.sort(([, first], [, second]) => filledAt(first) - filledAt(second));
    for (const [local, uses] of locals.toReversed())
      if (this.isDead(uses)) this.fates.set(local, { kind: 'elided', reason: 'never-read' });
    for (const [local, uses] of locals) if (!this.fates.has(local)) this.fates.set(local, this.forward(local, uses));
    for (const [local, uses] of locals) if (this.fates.get(local)?.kind === 'kept') this.mergeWithSource(local, uses);
  }

  private isDead(uses: LocalTraffic): boolean {
    const isWrittenByCall = uses.incoming.some(({ source }) => source.kind === 'call');
    return !uses.hasSmallReads && !uses.isBorrowed && !isWrittenByCall && this.liveCopies(uses).length === 0;
  }

  private liveCopies({ outgoing }: LocalTraffic): Transfer[] {
    return outgoing.filter(({ to }) => {
      const fate = to && this.fates.get(to.local);
      return fate?.kind !== 'elided' || fate.reason !== 'never-read';
    });
  }

  private forward(local: LocalId, uses: LocalTraffic): Fate {
    const kept = (reason: RetentionReason): Fate => ({ kind: 'kept', reason });
    if (this.escaping.has(local)) return kept('address-escapes');
    const pieces = uses.incoming.flatMap((transfer) => this.piecesOf(transfer));
    const copies = this.liveCopies(uses);
    const isOnlyRead = !uses.isBorrowed && uses.writes.length === 1;
    if (isOnlyRead && !uses.isArgument && pieces.length === 1 && isUniform(pieces[0].source))
      return this.elide(local, pieces);
    if (pieces.some(({ source }) => source.kind === 'loop')) {
      // Every element of `[x; N]` is known to be `x`, so reading one needs no array.
      const isOnlyIndexed =
        isOnlyRead && !uses.isArgument && copies.length === 0 && uses.incoming[0].source.kind === 'loop';
      return isOnlyIndexed ? { kind: 'elided', reason: 'never-read' } : kept('fill-loop');
    }
    if (uses.isBorrowed || uses.hasIndexedReads || uses.hasIndexedWrites) return kept('used-in-place');
    if (uses.isArgument) return kept('not-inlined');
    if (pieces.some(({ source }) => source.kind === 'call')) {
      if (isOnlyRead && copies.length === 1 && this.canWriteDirectly(pieces[0].position, copies[0], local))
        return this.elide(local, pieces);
      return kept(copies.some(({ to }) => !to) ? 'built-before-allocation' : 'not-inlined');
    }
    const needed = copies.filter((copy) => !this.endsInSmallReads(copy));
    if (needed.every((copy) => this.canForward(within(pieces, copy), copy))) return this.elide(local, pieces);
    const [only] = needed;
    if (needed.length === 1 && pieces.length === 1 && only.to && this.isWhole(only, local))
      return this.elide(local, pieces);
    return kept(needed.some(({ to }) => !to) ? 'built-before-allocation' : 'used-in-place');
  }

  private elide(local: LocalId, pieces: readonly Piece[]): Fate {
    this.forwarded.set(local, pieces);
    const [first] = pieces;
    if (pieces.length === 1 && first.source.kind === 'copy' && first.source.from)
      return { kind: 'merged', into: first.source.from.local };
    return {
      kind: 'elided',
      reason:
        pieces.length > 0 && pieces.every(({ source }) => source.kind === 'fill')
          ? 'filled-in-place'
          : 'built-in-place',
    };
  }

  private piecesOf(transfer: Transfer): Piece[] {
    const { source, to, size, position } = transfer;
    const offset = to?.offset ?? 0;
    const earlier = source.kind === 'copy' && source.from ? this.forwarded.get(source.from.local) : undefined;
    return earlier
      ? within(earlier, transfer).map((piece) => ({ ...piece, offset: piece.offset + offset }))
      : [{ offset, size, source, position }];
  }

  /** Whether all that is ever read of a copy is a few values at fixed offsets, which are then read early instead. */
  private endsInSmallReads(copy: Transfer): boolean {
    const copies = new Set([copy]);
    for (const { to } of copies) {
      const uses = to && this.traffic.locals.get(to.local);
      if (!to || !uses || livesInCaller(this.traffic.facts.body.locals[to.local])) return false;
      if (uses.isBorrowed || uses.isArgument || uses.hasIndexedReads || uses.hasIndexedWrites) return false;
      for (const onward of uses.outgoing) copies.add(onward);
    }
    return true;
  }

  /** A block copy is replaced by its source only if that is one block, or one fill, which is still intact. */
  private canForward(pieces: readonly Piece[], copy: Transfer): boolean {
    const sorted = pieces.toSorted((first, second) => first.offset - second.offset);
    return sorted.every((piece, index) => {
      const previous = index > 0 ? sorted[index - 1] : undefined;
      const isJoined = previous !== undefined && previous.offset + previous.size >= piece.offset;
      return (!isJoined || isSameFill(previous.source, piece.source)) && this.isIntact(piece, copy.position);
    });
  }

  private isIntact({ source, position }: Piece, until: number): boolean {
    if (source.kind !== 'copy') return true;
    const uses = source.from && this.traffic.locals.get(source.from.local);
    if (uses?.writes.some((write) => write > position && write < until)) return false;
    const isPrivate = source.from !== undefined && !this.escaping.has(source.from.local);
    return isPrivate || !this.changesMemoryBetween(position, until, true);
  }

  /** A call can write its result to where it is copied next, if that place exists by then. */
  private canWriteDirectly(call: number, copy: Transfer, local: LocalId): boolean {
    if (!this.isWhole(copy, local) || this.changesMemoryBetween(call, copy.position, false)) return false;
    // Outside the frame, only a block that this function allocated is surely out of the callee's sight.
    const { locals } = this.traffic.facts.body;
    const takesPointer = locals.some(
      ({ role, ty }) => role === 'parameter' && (ty.kind === 'ref' || ty.kind === 'ptr'),
    );
    return copy.to !== undefined || !takesPointer;
  }

  private changesMemoryBetween(start: number, end: number, countsStores: boolean): boolean {
    const { steps, outsideWrites, facts } = this.traffic;
    for (let position = start + 1; position < end; position++) {
      const { block, code } = steps[position];
      if (facts.body.blocks[block].isCleanup) continue;
      if (outsideWrites.has(position)) {
        if (countsStores && code.kind === 'call') return true;
      } else if (code.kind === 'call' ? mayChangeMemory(code) : code.kind === 'drop') return true;
    }
    return false;
  }

  private isWhole({ size }: Transfer, local: LocalId): boolean {
    return size === this.sizeOf(local);
  }

  private sizeOf(local: LocalId): number {
    return layoutOf(this.traffic.facts.body.locals[local].ty).size;
  }

  /** Two slots become one when the first is copied whole into the second, is not used again, and neither escapes. */
  private mergeWithSource(local: LocalId, uses: LocalTraffic): void {
    const returned = uses.outgoing.find((copy) => this.isReturned(copy, local));
    const isUnchanged = !this.traffic.facts.usages[local].isMutated;
    if (
      returned?.to &&
      (isUnchanged || !uses.isBorrowed) &&
      uses.touches.every((touch) => touch <= returned.position)
    ) {
      this.fates.set(local, { kind: 'elided', reason: 'built-in-place' });
      if (returned.to.local !== RETURN_LOCAL) this.fates.set(local, this.takeOver(returned.to.local));
      return;
    }
    const [piece, ...others] = uses.incoming.flatMap((transfer) => this.piecesOf(transfer));
    const from = piece?.source.kind === 'copy' && others.length === 0 ? piece.source.from?.local : undefined;
    const source = from === undefined ? undefined : this.traffic.locals.get(from);
    if (from === undefined || !source || from === local || this.escaping.has(local) || this.escaping.has(from)) return;
    if (piece.size !== this.sizeOf(from) || piece.size !== this.sizeOf(local)) return;
    if (
      source.writes.every((write) => write <= piece.position) &&
      (uses.writes.length === 1 || source.touches.every((touch) => touch <= piece.position))
    ) {
      this.fates.set(local, { kind: 'merged', into: from });
    }
  }

  /** A result that is built in a variable goes where the caller wants it, unless the caller's own slot is gone. */
  private takeOver(destination: LocalId): Fate {
    return this.fates.get(destination)?.kind === 'kept'
      ? { kind: 'merged', into: destination }
      : { kind: 'kept', reason: 'used-in-place' };
  }

  private isReturned(copy: Transfer, local: LocalId): boolean {
    const { locals } = this.traffic.facts.body;
    const { code } = this.traffic.steps[copy.position];
    if (!copy.to || code.kind !== 'assign' || code.value.kind !== 'use' || !this.isWhole(copy, local)) return false;
    return (
      copy.to.local === RETURN_LOCAL ||
      (locals[local].inlined !== undefined && locals[copy.to.local].inlined === locals[local].inlined?.parent)
    );
  }
}

function filledAt({ incoming, touches }: LocalTraffic): number {
  return incoming.at(-1)?.position ?? touches[0];
}

/** The parts of a local's pieces that a copy out of it reads, at offsets from the start of the copy. */
function within(pieces: readonly Piece[], { source, size }: Transfer): Piece[] {
  const start = source.kind === 'copy' ? (source.from?.offset ?? 0) : 0;
  return pieces.flatMap((piece) => {
    const from = Math.max(piece.offset, start);
    const to = Math.min(piece.offset + piece.size, start + size);
    if (from >= to) return [];
    const narrowed: Source =
      piece.source.kind === 'copy' && piece.source.from
        ? { kind: 'copy', from: displace(piece.source.from, from - piece.offset) }
        : piece.source;
    return [{ offset: from - start, size: to - from, source: narrowed, position: piece.position }];
  });
}

/** Any part of it can be read without it being in the frame. */
function isUniform({ kind }: Source): boolean {
  return kind === 'constant' || kind === 'fill';
}

function isSameFill(first: Source, second: Source): boolean {
  return first.kind === 'fill' && second.kind === 'fill' && first.byte === second.byte && first.byte !== 'unknown';
}
