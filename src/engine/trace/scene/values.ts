// Reads typed values out of the machine's bytes, as the display values of a snapshot.
import { libraryName } from '../../checks';
import { layoutOf } from '../../layout';
import type { Inspector } from '../../machine';
import { arrayLength, fieldTypes, type Ty, typeName, variantsOf } from '../../types';
import { functionName } from '../functions';
import { asDocumented, isCountedBlock, pointerShape, smallVecView, wrappedType } from '../library-types';
import type { Field, MemoryState, NodeId, SequenceItem, Value } from '../model';
import { fieldName, sizeOf } from '../outline';
import { floatLiteral, quote, recordLiteral, SPARE, sequenceLiteral, VACANT_SUMMARIES } from './literals';
import { type Pointer, type Relocation, readPointer } from './pointers';

/** Up to this length, every element is shown by itself. */
const SHORT_SEQUENCE = 12;
const LONGEST_TEXT = 96;
const DEEPEST_VALUE = 6;
const NODES_PER_ROOT = 160;
const PREVIEW_NODES = 24;

/** Where a value is, and how to read it. */
export interface Spot {
  readonly id: NodeId;
  readonly address: number;
  readonly ty: Ty;
  /** The length or vtable of an unsized value. */
  readonly metadata?: number;
  /** For a buffer: how many elements it has room for. */
  readonly capacity?: number;
  /** For a ring or a hash table, whose elements in use are not simply the first ones. */
  readonly usage?: { readonly isUsed: (index: number) => boolean };
  /** The source text that names it, if any does. */
  readonly label?: string;
}

export interface ValueNode extends Spot {
  readonly value: Value;
  /** The bytes that it stands for: those of every element, for a run. */
  readonly extent: number;
}

type Header = Pick<Value, 'id' | 'typeName' | 'size' | 'offset'>;

export function vacant(header: Header, state: MemoryState, summary: string = VACANT_SUMMARIES[state]): Value {
  return { ...header, kind: 'vacant', state, summary };
}

function combinedState(values: readonly Value[]): MemoryState {
  const states = new Set(values.filter(({ size }) => size > 0).map(({ state }) => state));
  return states.size > 1 ? 'partial' : ([...states][0] ?? 'initialized');
}

export class ValueReader {
  readonly nodes: ValueNode[] = [];
  readonly pointers: Pointer[] = [];
  private rootAddress = 0;
  private budget = 0;

  constructor(
    private readonly inspector: Inspector,
    /** Addresses whose elements are shown by themselves, even in the middle of a run. */
    private readonly focus: readonly number[] = [],
    private readonly relocation?: Relocation,
    /** How many pointers deep a summary may look. */
    private readonly reach: number = 2,
  ) {}

  /** Reads a whole slot, block or static. */
  root(spot: Spot, budget: number = NODES_PER_ROOT): Value {
    this.rootAddress = spot.address;
    this.budget = budget;
    return this.read(spot, 0);
  }

  /** Reads a slot whose bytes are, for the moment, at another address. */
  displacedRoot(spot: Spot, address: number): Value {
    const value = this.root({ ...spot, address });
    this.nodes.push({ ...spot, value, extent: value.size });
    return value;
  }

  /** Adds a root whose bytes are not to be read. */
  emptyRoot(spot: Spot, size: number, state: MemoryState, summary?: string): Value {
    const value = vacant({ id: spot.id, typeName: displayName(spot), size, offset: 0 }, state, summary);
    this.nodes.push({ ...spot, value, extent: size });
    return value;
  }

  private read(given: Spot, depth: number, count: number = 1): Value {
    const spot = this.concrete(given);
    const { id, address, ty, metadata, capacity } = spot;
    const size = this.inspector.sizeOfValue(ty, capacity ?? metadata);
    this.budget -= 1;
    const value = this.interpret(
      spot,
      { id, typeName: displayName(spot), size, offset: address - this.rootAddress },
      depth,
    );
    this.nodes.push({ ...spot, value, extent: size * count });
    return value;
  }

  /** A trait object is shown as what it really is. */
  private concrete(spot: Spot): Spot {
    if (spot.ty.kind !== 'dyn' || spot.metadata === undefined) return spot;
    const vtable = this.inspector.pointee(spot.metadata);
    return vtable.kind === 'vtable' ? { ...spot, ty: vtable.ty, metadata: undefined } : spot;
  }

  private interpret(spot: Spot, header: Header, depth: number): Value {
    const { inspector } = this;
    const { ty, address } = spot;
    const inner = wrappedType(ty);
    if (inner) return this.interpret(this.concrete({ ...spot, ty: inner }), header, depth);
    if (ty.kind === 'str') return this.text(spot, header);
    const isBuffer = spot.capacity !== undefined;
    if (header.size > 0 && !isBuffer && inspector.state(address, header.size) === 'moved')
      return vacant(header, 'moved');
    const small = smallVecView(inspector, ty, address);
    if (small && 'elements' in small) {
      const { elements, offset, length, capacity } = small;
      return this.interpret(
        { ...spot, ty: elements, address: address + offset, metadata: length, capacity },
        header,
        depth,
      );
    }
    const shape = small?.spilled ?? pointerShape(ty);
    if (shape) {
      const pointer = readPointer(inspector, spot, shape, header, (target) => this.preview(target), this.relocation);
      if (pointer) this.pointers.push(pointer);
      return pointer?.value ?? this.unreadable(address, header);
    }
    if (
      ty.kind === 'adt' ||
      ty.kind === 'tuple' ||
      ty.kind === 'closure' ||
      ty.kind === 'array' ||
      ty.kind === 'slice'
    ) {
      if (depth >= DEEPEST_VALUE || this.budget <= 0) return this.unopened(address, header);
      if (ty.kind === 'array') return this.sequence(spot, header, ty.element, arrayLength(ty), depth);
      return ty.kind === 'slice'
        ? this.sequence(spot, header, ty.element, spot.metadata ?? 0, depth)
        : this.record(spot, header, depth);
    }
    const summary = this.scalar(ty, address, header.size);
    return summary === undefined
      ? this.unreadable(address, header)
      : { ...header, kind: 'scalar', state: 'initialized', summary };
  }

  private unreadable(address: number, header: Header): Value {
    const state = this.inspector.state(address, header.size);
    return vacant(header, state, state === 'initialized' ? 'invalid' : undefined);
  }

  /** Padding is never initialized, so only a wholly blank value counts as blank here. */
  private unopened(address: number, header: Header): Value {
    const isBlank = header.size > 0 && this.inspector.state(address, header.size) === 'uninitialized';
    return isBlank
      ? vacant(header, 'uninitialized')
      : { ...header, kind: 'scalar', state: 'initialized', summary: '…' };
  }

  private preview(spot: Spot): string {
    if (this.reach === 0) return '…';
    return new ValueReader(this.inspector, [], this.relocation, this.reach - 1).root(spot, PREVIEW_NODES).summary;
  }

  private scalar(ty: Ty, address: number, size: number): string | undefined {
    const { inspector } = this;
    if (size === 0) return ty.kind === 'fn-item' ? ty.definition.name : typeName(ty);
    if (inspector.state(address, size) !== 'initialized') return undefined;
    if (ty.kind === 'float') return floatLiteral(inspector.float(address, size) ?? Number.NaN, size);
    const number = inspector.integer(address, size, ty.kind === 'int' && ty.signed);
    if (number === undefined) return undefined;
    if (ty.kind === 'bool') return ['false', 'true'][Number(number)];
    if (ty.kind === 'char') return number <= 0x10ffffn ? quote(String.fromCodePoint(Number(number)), "'") : undefined;
    const target = ty.kind === 'fn-ptr' ? inspector.pointee(Number(number)) : undefined;
    return target?.kind === 'function' ? functionName(target.instance) : String(number);
  }

  private text({ address, metadata: length = 0, capacity = length }: Spot, header: Header): Value {
    const shown = Math.min(length, LONGEST_TEXT);
    if (shown > 0 && this.inspector.state(address, shown) !== 'initialized') return this.unreadable(address, header);
    const isTruncated = shown < length;
    const read = this.inspector.text(address, shown) ?? '';
    // The cut may fall inside a character.
    const text = isTruncated ? read.replace(/\ufffd+$/, '') : read;
    const summary = quote(isTruncated ? `${text}…` : text, '"');
    return {
      ...header,
      kind: 'text',
      state: 'initialized',
      summary,
      text,
      isTruncated,
      length,
      spare: capacity - length,
    };
  }

  private record(spot: Spot, header: Header, depth: number): Value {
    const { id, address, ty, metadata, label } = spot;
    const { shape } = layoutOf(ty);
    // Nothing says which field of a union is in use.
    if (shape.kind === 'union') return this.unopened(address, header);
    const variant = shape.kind === 'enum' ? this.inspector.variant(address, ty) : 0;
    if (variant === undefined) return this.unreadable(address, header);
    const stored = fieldTypes(ty, variant).flatMap((fieldTy, index): Field[] => {
      if (libraryName(fieldTy) === 'PhantomData' || libraryName(fieldTy) === 'Global') return [];
      const name = fieldName(ty, variant, index);
      const at = address + this.inspector.fieldOffset(ty, variant, index, metadata);
      const tail = layoutOf(fieldTy).sized ? undefined : metadata;
      const value = this.read(
        { id: `${id}/${name}`, address: at, ty: fieldTy, metadata: tail, label: label && `${label}.${name}` },
        depth + 1,
      );
      return [/^\d/.test(name) ? { value } : { name, value }];
    });
    const fields = asDocumented(ty, stored);
    const state = combinedState(fields.map(({ value }) => value));
    if (state === 'moved' && shape.kind !== 'enum') return vacant(header, state);
    const name = recordName(ty, variant);
    const summary = state === 'uninitialized' && shape.kind !== 'enum' ? state : recordSummary(ty, name, fields);
    return { ...header, kind: 'record', state, summary, name, fields };
  }

  private sequence(spot: Spot, header: Header, element: Ty, length: number, depth: number): Value {
    const stride = sizeOf(element);
    const cuts = this.cuts(spot, stride, length);
    const items: SequenceItem[] = [];
    let from = 0;
    while (from < length) {
      const nextCut = cuts.find((cut) => cut > from) ?? length;
      const isWanted = items.length < SHORT_SEQUENCE && this.budget > 0;
      const address = spot.address + from * stride;
      if (!isWanted && !(nextCut === from + 1 && cuts.includes(from))) {
        items.push({ kind: 'elided', from, count: nextCut - from });
        from = nextCut;
        continue;
      }
      const longest = length <= SHORT_SEQUENCE ? 1 : nextCut - from;
      const run = this.runLength(spot, from, stride, longest);
      const count = run < 4 ? 1 : run;
      const label = spot.label && count === 1 ? `${spot.label}[${from}]` : undefined;
      const at = { id: `${spot.id}/${from}`, address, ty: element, label };
      items.push({ kind: 'run', from, count, value: this.element(at, spot, from, depth, count) });
      from += count;
    }
    const shown = items.flatMap((item) => (item.kind === 'run' ? item.value : []));
    const spare = (spot.capacity ?? length) - length;
    const state = combinedState(shown);
    const summary = state === 'uninitialized' && !spot.usage ? state : sequenceLiteral(items, length);
    return { ...header, kind: 'sequence', state, summary, length, items, spare };
  }

  private runLength({ address, usage }: Spot, from: number, stride: number, longest: number): number {
    if (!usage)
      return stride === 0 ? longest : Math.max(1, this.inspector.runLength(address + from * stride, stride, longest));
    let count = 0;
    while (count < longest && !usage.isUsed(from + count)) count += 1;
    return Math.max(1, count);
  }

  private element(at: Spot, { usage }: Spot, index: number, depth: number, count: number): Value {
    if (usage?.isUsed(index) !== false) return this.read(at, depth + 1, count);
    const header = { id: at.id, typeName: typeName(at.ty), size: sizeOf(at.ty), offset: at.address - this.rootAddress };
    return vacant(header, 'uninitialized', SPARE);
  }

  /** The indices at which a run must end, in order. */
  private cuts({ address }: Spot, stride: number, length: number): number[] {
    const focused = this.focus
      .filter((at) => stride > 0 && at >= address && at < address + length * stride)
      .slice(0, SHORT_SEQUENCE)
      .map((at) => Math.floor((at - address) / stride));
    return [...focused, ...focused.map((index) => index + 1)].sort((a, b) => a - b);
  }
}

function displayName({ ty }: Spot): string {
  if (libraryName(ty) === 'UnsafeCell') return typeName(ty.args[0]);
  return isCountedBlock(ty) ? `${libraryName(ty).replace('Inner', '')} of ${typeName(ty.args[0])}` : typeName(ty);
}

function recordName(ty: Ty, variant: number): string {
  if (isCountedBlock(ty)) return '';
  if (ty.kind === 'adt') return variantsOf(ty.definition)[variant].name;
  return ty.kind === 'closure' ? 'closure' : '';
}

function recordSummary(ty: Ty, name: string, fields: readonly Field[]): string {
  const summaries = fields.map(({ value }) => value.summary);
  if (isCountedBlock(ty)) return summaries[2];
  switch (libraryName(ty)) {
    case 'Range':
      return `${summaries[0]}..${summaries[1]}`;
    case 'RangeInclusive':
      return `${summaries[0]}..=${summaries[1]}`;
    case 'BTreeMap':
    case 'LinkedList':
      return `${name} of ${fields.find((field) => field.name?.startsWith('len'))?.value.summary}`;
    case 'RefCell':
    case 'Mutex':
    case 'RwLock':
      return `${name}(${summaries.at(-1)})`;
    default:
      return recordLiteral(name, fields);
  }
}
