// Removes large locals that nothing reads, and those whose bytes can go straight from their origin to their destination.
import type { LocalId } from '../../ir';
import { layoutOf } from '../../layout';
import { livesInCaller } from '../abi';
import type { RetentionReason } from '../plan';
import { mayChangeMemory, mayHoldAddress } from './escapes';
import { type Fates, merge } from './fates';
import { mergeCopies } from './merging';
import { areSeparable, copiedLocal, Origins, type Piece, piecesRead } from './pieces';
import type { LocalTraffic, Traffic, Transfer } from './traffic';

export function decideFates(traffic: Traffic, escaping: ReadonlySet<LocalId>): Fates {
  const { locals } = traffic.facts.body;
  const filledAt = ({ incoming, touches }: LocalTraffic): number => incoming.at(-1)?.position ?? touches[0];
  const inFrame = [...traffic.locals].filter(([local]) => !livesInCaller(locals[local]));
  inFrame.sort(([, first], [, second]) => filledAt(first) - filledAt(second));

  const forwarding = new Forwarding(traffic, escaping);
  for (const [local, uses] of inFrame.toReversed()) forwarding.removeIfDead(local, uses);
  for (const [local, uses] of inFrame) forwarding.removeIfForwarded(local, uses);
  mergeCopies(traffic, escaping, forwarding.origins, forwarding.fates);
  return forwarding.fates;
}

class Forwarding {
  readonly fates: Fates = new Map();
  readonly origins = new Origins();
  private readonly dead = new Set<LocalId>();

  constructor(
    private readonly traffic: Traffic,
    private readonly escaping: ReadonlySet<LocalId>,
  ) {}

  /** Call it for a copy before its original. */
  removeIfDead(local: LocalId, uses: LocalTraffic): void {
    const isWrittenByCall = uses.incoming.some(({ source }) => source.kind === 'call');
    if (uses.hasSmallReads || uses.isBorrowed || isWrittenByCall || this.liveCopies(uses).length > 0) return;
    this.dead.add(local);
    this.fates.set(local, { kind: 'elided', reason: 'never-read' });
  }

  /** Call it for an original before its copies. */
  removeIfForwarded(local: LocalId, uses: LocalTraffic): void {
    if (this.dead.has(local)) return;
    const pieces = this.origins.piecesOf(uses);
    const reason = this.reasonToKeep(local, uses, pieces);
    if (reason) {
      this.fates.set(local, { kind: 'kept', reason });
      return;
    }
    const original = pieces.length === 1 ? copiedLocal(pieces[0].source) : undefined;
    if (original !== undefined && !merge(local, original, this.fates)) {
      this.fates.set(local, { kind: 'kept', reason: 'used-in-place' });
      return;
    }
    this.origins.skip(local, pieces);
    if (original !== undefined) return;
    const isFill = pieces.length > 0 && pieces.every(({ source }) => source.kind === 'fill');
    const removal = uses.outgoing.length === 0 ? 'never-read' : isFill ? 'filled-in-place' : 'built-in-place';
    this.fates.set(local, { kind: 'elided', reason: removal });
  }

  private reasonToKeep(local: LocalId, uses: LocalTraffic, pieces: readonly Piece[]): RetentionReason | undefined {
    if (this.escaping.has(local)) return 'address-escapes';
    const copies = this.liveCopies(uses);
    const comesFrom = (kind: Piece['source']['kind']): boolean => pieces.some(({ source }) => source.kind === kind);
    const isOnlyRead = !uses.isBorrowed && !uses.isArgument && uses.writes.length === 1;
    if (isOnlyRead && pieces.length === 1) {
      // Any part of a constant or a fill can be read without it being in the frame, and so can an element of `[x; N]`.
      if (comesFrom('constant') || comesFrom('fill')) return undefined;
      if (comesFrom('loop') && copies.length === 0) return undefined;
    }
    if (comesFrom('loop')) return 'fill-loop';
    if (uses.isBorrowed || uses.hasIndexedReads || uses.hasIndexedWrites) return 'used-in-place';
    if (uses.isArgument) return 'not-inlined';
    const leavesFrame = copies.some(({ to }) => !to);
    if (comesFrom('call')) {
      if (isOnlyRead && copies.length === 1 && this.canWriteDirectly(pieces[0].position, copies[0], local))
        return undefined;
      return leavesFrame ? 'built-before-allocation' : 'not-inlined';
    }
    const needed = copies.filter((copy) => !this.endsInSmallReads(copy));
    if (needed.every((copy) => this.canForward(piecesRead(pieces, copy), copy))) return undefined;
    // One block that moves on whole to another local can be put there in the first place.
    if (needed.length === 1 && pieces.length === 1 && needed[0].to && needed[0].size === this.traffic.sizeOf(local))
      return undefined;
    return leavesFrame ? 'built-before-allocation' : 'used-in-place';
  }

  private liveCopies({ outgoing }: LocalTraffic): Transfer[] {
    return outgoing.filter(({ to }) => !to || !this.dead.has(to.local));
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

  private canForward(pieces: readonly Piece[], copy: Transfer): boolean {
    return areSeparable(pieces) && pieces.every((piece) => this.isIntact(piece, copy.position));
  }

  /** Whether a piece's source surely still holds the same bytes at a later position. */
  private isIntact({ source, position }: Piece, until: number): boolean {
    if (source.kind !== 'copy') return true;
    const uses = source.from && this.traffic.locals.get(source.from.local);
    const changes = uses?.isBorrowed ? uses.touches : (uses?.writes ?? []);
    if (changes.some((change) => change > position && change < until)) return false;
    if (source.from && !this.escaping.has(source.from.local)) return true;
    return !this.traffic.someStepBetween(
      position,
      until,
      (step) => this.traffic.outsideWrites.has(step) || this.hasEffects(step),
    );
  }

  /** A call can write its result to where it is copied next, if that place exists by then. */
  private canWriteDirectly(call: number, copy: Transfer, local: LocalId): boolean {
    const { traffic } = this;
    if (
      copy.size !== traffic.sizeOf(local) ||
      traffic.someStepBetween(call, copy.position, (step) => this.hasEffects(step))
    )
      return false;
    // Outside the frame, only a block that this function allocated is surely out of the callee's sight.
    const takesPointer = traffic.facts.body.locals.some(
      ({ role, ty }) => role === 'parameter' && mayHoldAddress(layoutOf(ty)),
    );
    return copy.to !== undefined || !takesPointer;
  }

  private hasEffects(position: number): boolean {
    const { code } = this.traffic.steps[position];
    return code.kind === 'call' ? mayChangeMemory(code) : code.kind === 'drop';
  }
}
