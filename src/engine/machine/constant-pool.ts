// Constants and statics: their values apart from any run, and their place in the memory of one.
import type { Body } from '../ir';
import { layoutOf, POINTER_SIZE } from '../layout';
import type { Definition } from '../resolve/definitions';
import { outermostSpan, type Span } from '../source/span';
import { fieldTypes, type Instance, instanceSignature, isFreeze, resolveInstance, type Ty } from '../types';
import type { BlockOwner } from './memory/block';
import { type Bytes, bytesOf, putBytes } from './memory/bulk';
import { Chunk, SHARED } from './memory/chunk';
import type { Memory } from './memory/memory';
import { Codec, store } from './memory/scalar';
import type { NamedSymbol, Symbols } from './symbols';

/** A value that can be put in the memory of any run. */
export interface Image {
  readonly kind: 'image';
  readonly size: number;
  readonly align: number;
  readonly bytes: Bytes;
  readonly pointers: readonly { readonly offset: number; readonly target: Target; readonly addend: number }[];
  readonly isMutable: boolean;
  /** Set on a `Location`: the place that it stands for. */
  readonly location?: Span;
}

/** What a pointer in a constant can point at. */
export type Target = Image | NamedSymbol | { readonly kind: 'static'; readonly definition: Definition };

export interface ConstantEvaluator {
  ofInstance(instance: Instance): Image;
  ofPromoted(body: Body): Image;
  /** Undefined while the static is itself being evaluated: until then only its address can be used. */
  ofStatic(definition: Definition): Image | undefined;
}

const encoder = new TextEncoder();

export function imageOfBytes(values: Uint8Array): Image {
  const bytes = bytesOf(Chunk.of(values));
  return { kind: 'image', size: values.length, align: 1, bytes, pointers: [], isMutable: false };
}

export function imageOfText(text: string): Image {
  return imageOfBytes(encoder.encode(text));
}

/** A `[&str; N]`. */
export function imageOfTexts(texts: readonly string[]): Image {
  const stride = 2 * POINTER_SIZE;
  const chunk = new Chunk(texts.length * stride, SHARED);
  const pointers = texts.map((text, index) => ({ offset: index * stride, target: imageOfText(text), addend: 0 }));
  for (const { offset, target } of pointers) store(chunk, offset + POINTER_SIZE, Codec.U64, target.size);
  return { kind: 'image', size: chunk.size, align: POINTER_SIZE, bytes: bytesOf(chunk), pointers, isMutable: false };
}

/** `ty` is the library's `Location`: a file name, a line and a column. */
export function imageOfLocation(location: Span, ty: Ty): Image {
  const { file, start } = outermostSpan(location);
  const { size, align, shape } = layoutOf(ty);
  if (shape.kind !== 'struct' || fieldTypes(ty).length < 3) throw new Error('`Location` lacks its fields');
  const [fileAt, lineAt, columnAt] = shape.offsets;
  const { line, column } = file.position(start);
  const name = imageOfText(file.name);
  const chunk = new Chunk(size, SHARED);
  store(chunk, fileAt + POINTER_SIZE, Codec.U64, name.size);
  store(chunk, lineAt, Codec.U32, line);
  store(chunk, columnAt, Codec.U32, column);
  const pointers = [{ offset: fileAt, target: name, addend: 0 }];
  return { kind: 'image', size, align, bytes: bytesOf(chunk), pointers, isMutable: false, location };
}

export function staticType(definition: Definition): Ty {
  return instanceSignature(resolveInstance(definition, [])).output;
}

export function isMutableStatic(definition: Definition): boolean {
  return definition.kind === 'static' && (definition.item.isMutable || !isFreeze(staticType(definition)));
}

/** Puts each constant and static in memory when the run first needs its address. */
export class ConstantPool {
  constructor(
    private readonly evaluator: ConstantEvaluator,
    private readonly symbols: Symbols,
    private addresses = new Map<Image | Definition, number>(),
    private targets = new Map<number, Target>(),
    /** Whether the maps belong to a checkpoint, and must be copied before they change. */
    private isShared = false,
  ) {}

  fork(): ConstantPool {
    return new ConstantPool(this.evaluator, this.symbols, this.addresses, this.targets, true);
  }

  addressOf(target: Target, memory: Memory): number {
    if (target.kind === 'function' || target.kind === 'vtable') return this.symbols.addressOf(target);
    const key = target.kind === 'image' ? target : target.definition;
    const known = this.addresses.get(key);
    if (known !== undefined) return known;
    const image = target.kind === 'image' ? target : this.evaluator.ofStatic(target.definition);
    const address = target.kind === 'image' ? allocateImage(target, memory) : allocateStatic(target.definition, memory);
    if (this.isShared) {
      this.addresses = new Map(this.addresses);
      this.targets = new Map(this.targets);
      this.isShared = false;
    }
    this.addresses.set(key, address);
    this.targets.set(address, target);
    if (image) this.write(image, address, memory);
    return address;
  }

  /** Puts in memory a value that is made at run time, and so never asked for again. */
  place(image: Image, memory: Memory): number {
    const address = allocateImage(image, memory);
    this.write(image, address, memory);
    return address;
  }

  /** What the block that starts at `address` was made for. */
  targetAt(address: number): Target | undefined {
    return this.targets.get(address);
  }

  staticAddresses(): number[] {
    return [...this.targets].filter(([, { kind }]) => kind === 'static').map(([address]) => address);
  }

  private write(image: Image, address: number, memory: Memory): void {
    putBytes(memory, address, image.bytes);
    for (const { offset, target, addend } of image.pointers) {
      const pointer = this.addressOf(target, memory) + addend;
      const at = memory.initializable(address + offset, POINTER_SIZE);
      store(memory.chunk, at, Codec.Pointer, pointer);
    }
  }
}

function allocateImage({ size, align, isMutable }: Image, memory: Memory): number {
  return memory.allocate(size, align, { kind: 'constant' }, !isMutable).address;
}

function allocateStatic(definition: Definition, memory: Memory): number {
  const ty = staticType(definition);
  const { size, align } = layoutOf(ty);
  const owner: BlockOwner = { kind: 'static', definition, ty };
  return memory.allocate(size, align, owner, !isMutableStatic(definition)).address;
}
