// Addresses for functions and vtables. A vtable needs no bytes: it only has to name its concrete type.
import type { Instance, Ty } from '../types';
import { SYMBOL_ZONE } from './memory/block';
import { UndefinedBehavior } from './outcome';

export type NamedSymbol =
  { readonly kind: 'function'; readonly instance: Instance } | { readonly kind: 'vtable'; readonly ty: Ty };

const SYMBOL_STRIDE = 16;

/** Needs no checkpoints: a replay asks for the same symbols in the same order. */
export class Symbols {
  private readonly symbols: NamedSymbol[] = [];
  private readonly addresses = new Map<Instance | Ty, number>();

  addressOf(symbol: NamedSymbol): number {
    const key = symbol.kind === 'function' ? symbol.instance : symbol.ty;
    let address = this.addresses.get(key);
    if (address === undefined) {
      address = SYMBOL_ZONE + this.symbols.length * SYMBOL_STRIDE;
      this.symbols.push(symbol);
      this.addresses.set(key, address);
    }
    return address;
  }

  at(address: number): NamedSymbol | undefined {
    const index = (address - SYMBOL_ZONE) / SYMBOL_STRIDE;
    return Number.isInteger(index) && index >= 0 && index < this.symbols.length ? this.symbols[index] : undefined;
  }

  functionAt(address: number): Instance {
    const symbol = this.at(address);
    if (symbol?.kind === 'function') return symbol.instance;
    if (address === 0) throw new UndefinedBehavior('null', 'a null function pointer was called');
    throw new UndefinedBehavior('invalid-value', 'a function pointer that points at no function was called');
  }

  concreteTypeAt(vtable: number): Ty {
    const symbol = this.at(vtable);
    if (symbol?.kind === 'vtable') return symbol.ty;
    throw new UndefinedBehavior('invalid-value', 'a pointer to a trait object has no valid vtable');
  }
}
