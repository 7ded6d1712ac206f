// Lists what a body does to its large locals in the optimizer's terms: fills, block copies, small accesses and uses of the address.
import {
  type Access,
  type BlockId,
  type CallTerminator,
  intrinsicName,
  isLarge,
  isLargeSize,
  type LocalId,
  type Operand,
  operandTy,
  type Place,
  type Rvalue,
  type Statement,
  type Terminator,
  visitAccesses,
} from '../../ir';
import { layoutOf } from '../../layout';
import { fieldTypes, hasDestructor, needsDrop, type Ty } from '../../types';
import { displace, type Facts, fieldOffset, type Location, pointeeSize } from './facts';
import { type FillByte, repeatedByte } from './fills';

/** One statement or terminator that can run. Its index in `Traffic.steps` is its position. */
export interface Step {
  readonly block: BlockId;
  readonly code: Statement | Terminator;
}

/** Where a block of bytes comes from. A copy without a location reads memory outside the frame. */
export type Source =
  | { readonly kind: 'fill'; readonly byte: FillByte }
  | { readonly kind: 'constant' }
  | { readonly kind: 'loop' }
  | { readonly kind: 'call' }
  | { readonly kind: 'copy'; readonly from: Location | undefined };

/** A write of a large block. Without a destination, it goes to memory outside the frame. */
export interface Transfer {
  readonly position: number;
  readonly source: Source;
  readonly to: Location | undefined;
  readonly size: number;
}

export interface LocalTraffic {
  readonly incoming: Transfer[];
  readonly outgoing: Transfer[];
  /** Every position that touches the local, and those of them that may change it. */
  readonly touches: number[];
  readonly writes: number[];
  hasSmallReads: boolean;
  /** At an offset that is only known at run time. */
  hasIndexedReads: boolean;
  hasIndexedWrites: boolean;
  /** Its address is used in a way that is not followed here. */
  isBorrowed: boolean;
  /** It is an argument of a call that was not inlined. */
  isArgument: boolean;
}

/** Intrinsics that look at an address or a type, and not at what is stored. */
const BLIND_INTRINSICS = new Set([
  'metadata',
  'size_of_val',
  'align_of_val',
  'assert_initialized',
  'forget',
  'is_zero',
]);

export class Traffic {
  readonly steps: Step[] = [];
  readonly locals = new Map<LocalId, LocalTraffic>();
  /** The positions that write to memory outside the frame. */
  readonly outsideWrites = new Set<number>();

  constructor(readonly facts: Facts) {
    for (const block of facts.reachable) {
      const { statements, terminator } = facts.body.blocks[block];
      for (const code of [...statements, terminator]) {
        this.steps.push({ block, code });
        this.record(code);
      }
    }
  }

  sizeOf(local: LocalId): number {
    return layoutOf(this.facts.body.locals[local].ty).size;
  }

  /** Leaves out both ends, and the steps that run only while unwinding. */
  someStepBetween(start: number, end: number, test: (position: number) => boolean): boolean {
    for (let position = start + 1; position < end; position++) {
      if (!this.facts.body.blocks[this.steps[position].block].isCleanup && test(position)) return true;
    }
    return false;
  }

  private get position(): number {
    return this.steps.length - 1;
  }

  private record(code: Statement | Terminator): void {
    if (code.kind === 'assign') this.recordAssignment(code.place, code.value, code);
    else if (code.kind === 'call') this.recordCall(code);
    else if (code.kind === 'drop') this.recordDrop(code.place);
    else this.recordSmall(code);
  }

  private recordAssignment(place: Place, value: Rvalue, code: Statement): void {
    const { facts } = this;
    if (facts.holdsAddress(place)) return;
    const to = facts.locate(place);
    if (!isLarge(place.ty)) {
      this.recordSmall(code);
    } else if (value.kind === 'aggregate') {
      for (const [index, field] of value.fields.entries())
        this.store(field, to && displace(to, fieldOffset(place.ty, value.variant, index)));
      this.write(to);
    } else if (value.kind === 'repeat') {
      const byte = repeatedByte(facts, value.operand);
      if (byte === undefined) this.readInPlace(value.operand);
      this.transfer(byte === undefined ? { kind: 'loop' } : { kind: 'fill', byte }, to, layoutOf(place.ty).size);
    } else if (value.kind === 'use') {
      this.store(value.operand, to);
    }
  }

  private recordCall(call: CallTerminator): void {
    const result = this.facts.locate(call.destination);
    if (this.facts.holdsAddress(call.destination) || this.recordIntrinsic(call, result)) return;
    for (const argument of call.args) this.readInPlace(argument);
    if (isLarge(call.destination.ty)) this.transfer({ kind: 'call' }, result, layoutOf(call.destination.ty).size);
    else this.write(result);
  }

  /** Returns whether the call is to an intrinsic whose effect on memory is known. */
  private recordIntrinsic(call: CallTerminator, result: Location | undefined): boolean {
    const name = intrinsicName(call);
    const [first, second, third] = call.args;
    const count = third && this.facts.numberOf(third);
    switch (name) {
      case 'write':
        this.store(second, this.targetOf(first));
        return true;
      case 'transmute':
        this.store(first, result);
        return true;
      case 'black_box':
        this.store(first, result);
        this.borrow(result);
        return true;
      case 'read':
        this.copy(this.targetOf(first), result, pointeeSize(first));
        return true;
      case 'copy':
      case 'copy_nonoverlapping':
        if (count !== undefined)
          this.copy(this.targetOf(first), this.targetOf(second), Number(count) * pointeeSize(first));
        return count !== undefined;
      case 'write_bytes':
        if (count === undefined) return false;
        this.transfer(
          { kind: 'fill', byte: repeatedByte(this.facts, second) ?? 'unknown' },
          this.targetOf(first),
          Number(count) * pointeeSize(first),
        );
        return true;
      case 'fill':
        this.copy(this.targetOf(second), undefined, pointeeSize(second));
        this.readInPlace(first);
        return true;
      default:
        return name !== undefined && BLIND_INTRINSICS.has(name);
    }
  }

  private recordDrop(place: Place): void {
    const traffic = this.touch(this.facts.locate(place));
    if (!traffic) return;
    traffic.hasSmallReads = true;
    traffic.isArgument ||= dropsLargePart(place.ty);
  }

  private recordSmall(code: Statement | Terminator): void {
    visitAccesses(code, (place, access) => this.access(place, access));
  }

  private access(place: Place, access: Access): void {
    const location = this.facts.locate(place);
    if (access === 'write' || access === 'result') {
      this.write(location);
    } else if (access === 'copy' || access === 'move' || access === 'inspect') {
      if (place.ty.kind !== 'slice') this.read(location);
      // A known address that is copied to anywhere but another known address is lost from sight.
      if (this.facts.holdsAddress(place))
        this.borrow(this.targetOf({ kind: 'copy', place, span: this.facts.body.span }));
    } else {
      this.borrow(location);
    }
  }

  private store(operand: Operand, to: Location | undefined): void {
    const { size } = layoutOf(operandTy(operand));
    if (!isLargeSize(size)) {
      if (operand.kind !== 'constant') this.access(operand.place, 'copy');
      this.write(to);
    } else {
      this.transfer(
        operand.kind === 'constant' || this.facts.isConstantMemory(operand.place)
          ? { kind: 'constant' }
          : { kind: 'copy', from: this.facts.locate(operand.place) },
        to,
        size,
      );
    }
  }

  private copy(from: Location | undefined, to: Location | undefined, size: number): void {
    if (isLargeSize(size)) {
      this.transfer({ kind: 'copy', from }, to, size);
      return;
    }
    this.read(from);
    this.write(to);
  }

  private transfer(source: Source, to: Location | undefined, size: number): void {
    const transfer = { position: this.position, source, to, size };
    if (source.kind === 'copy') {
      if (source.from?.offset === undefined) this.read(source.from);
      this.touch(source.from)?.outgoing.push(transfer);
    }
    this.write(to)?.incoming.push(transfer);
  }

  /** An operand that something other than a block copy needs to find in memory. */
  private readInPlace(operand: Operand): void {
    if (operand.kind === 'constant') return;
    this.access(operand.place, 'copy');
    const traffic = isLarge(operand.place.ty) ? this.touch(this.facts.locate(operand.place)) : undefined;
    if (traffic) traffic.isArgument = true;
  }

  private read(location: Location | undefined): void {
    const traffic = this.touch(location);
    if (!traffic) return;
    traffic.hasSmallReads = true;
    traffic.hasIndexedReads ||= location?.offset === undefined;
  }

  private write(location: Location | undefined): LocalTraffic | undefined {
    if (!location) this.outsideWrites.add(this.position);
    const traffic = this.touch(location);
    if (!traffic) return undefined;
    if (traffic.writes.at(-1) !== this.position) traffic.writes.push(this.position);
    traffic.hasIndexedWrites ||= location?.offset === undefined;
    return traffic;
  }

  private borrow(location: Location | undefined): void {
    const traffic = this.touch(location);
    if (traffic) traffic.isBorrowed = true;
  }

  private targetOf(pointer: Operand): Location | undefined {
    const known = this.facts.valueOf(pointer);
    return known?.kind === 'address' ? known.location : undefined;
  }

  private touch(location: Location | undefined): LocalTraffic | undefined {
    if (!location || !isLarge(this.facts.body.locals[location.local].ty)) return undefined;
    const traffic = this.locals.get(location.local) ?? noTraffic();
    this.locals.set(location.local, traffic);
    traffic.touches.push(this.position);
    return traffic;
  }
}

function noTraffic(): LocalTraffic {
  return {
    incoming: [],
    outgoing: [],
    touches: [],
    writes: [],
    hasSmallReads: false,
    hasIndexedReads: false,
    hasIndexedWrites: false,
    isBorrowed: false,
    isArgument: false,
  };
}

/** Drop glue is inlined, so a value stays in memory for it only when a large part has something to drop. */
function dropsLargePart(ty: Ty): boolean {
  if (!isLarge(ty) || !needsDrop(ty)) return false;
  if (ty.kind === 'array' || (ty.kind === 'adt' && hasDestructor(ty.definition))) return true;
  const variantCount = ty.kind === 'adt' && ty.definition.kind === 'enum' ? ty.definition.variants.length : 1;
  return Array.from({ length: variantCount }, (_, variant) => fieldTypes(ty, variant)).some((fields) =>
    fields.some(dropsLargePart),
  );
}
