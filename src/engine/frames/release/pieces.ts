// Follows blocks of bytes back to where they came from, past the locals that have been optimized away.
import type { LocalId } from '../../ir';
import { displace } from './facts';
import type { LocalTraffic, Source, Transfer } from './traffic';

/** A run of bytes in a local, and its origin. */
export interface Piece {
  readonly offset: number;
  readonly size: number;
  readonly source: Source;
  /** When the source was read. */
  readonly position: number;
}

export class Origins {
  private readonly skipped = new Map<LocalId, readonly Piece[]>();

  /** From now on, a copy out of the local is a copy of what the local would have held. */
  skip(local: LocalId, pieces: readonly Piece[]): void {
    this.skipped.set(local, pieces);
  }

  piecesOf({ incoming }: LocalTraffic): Piece[] {
    return incoming.flatMap((transfer) => {
      const { source, to, size, position } = transfer;
      const offset = to?.offset ?? 0;
      const from = copiedLocal(source);
      const earlier = from === undefined ? undefined : this.skipped.get(from);
      if (!earlier) return [{ offset, size, source, position }];
      return piecesRead(earlier, transfer).map((piece) => ({ ...piece, offset: piece.offset + offset }));
    });
  }
}

export function copiedLocal(source: Source): LocalId | undefined {
  return source.kind === 'copy' ? source.from?.local : undefined;
}

/** The parts of a local's pieces that a copy out of it reads, at offsets from the start of the copy. */
export function piecesRead(pieces: readonly Piece[], copy: Transfer): Piece[] {
  const start = copy.source.kind === 'copy' ? (copy.source.from?.offset ?? 0) : 0;
  return pieces.flatMap(({ offset, size, source, position }) => {
    const from = Math.max(offset, start);
    const to = Math.min(offset + size, start + copy.size);
    if (from >= to) return [];
    const narrowed =
      source.kind === 'copy' && source.from ? { ...source, from: displace(source.from, from - offset) } : source;
    return [{ offset: from - start, size: to - from, source: narrowed, position }];
  });
}

/** Pieces that touch are one block to the optimizer. It can replace that block only if they are all the same fill. */
export function areSeparable(pieces: readonly Piece[]): boolean {
  const sorted = pieces.toSorted((first, second) => first.offset - second.offset);
  return sorted.slice(1).every((piece, index) => {
    const previous = sorted[index];
    return previous.offset + previous.size < piece.offset || isSameFill(previous.source, piece.source);
  });
}

function isSameFill(first: Source, second: Source): boolean {
  return first.kind === 'fill' && second.kind === 'fill' && first.byte === second.byte && first.byte !== 'unknown';
}
