// Where types and what is known about them live: with the library for good, or with one snippet for one run.
import type { Crate, Definition, UserCrate } from '../resolve/definitions';
import type { Diagnostic } from '../source/diagnostic';
import { type Span, spanLine } from '../source/span';
import type { DynShape, GenericArguments, Ty } from './ty';

export interface UnstableUse {
  readonly span: Span;
  readonly feature: string;
}

export class Arena {
  readonly types = new Map<string, Ty>();
  readonly dynShapes = new Map<string, DynShape>();
  readonly diagnostics: Diagnostic[] = [];
  readonly unstableUses: UnstableUse[] = [];

  /** `crate` is absent for the library. */
  constructor(readonly crate: UserCrate | undefined) {}
}

export const LIBRARY_ARENA = new Arena(undefined);

const userArenas = new WeakMap<Crate, Arena>();

export function arenaOfCrate(crate: Crate): Arena {
  if (!crate.isUser) return LIBRARY_ARENA;
  let arena = userArenas.get(crate);
  if (!arena) {
    arena = new Arena(crate as UserCrate);
    userArenas.set(crate, arena);
  }
  return arena;
}

/** The arena of something made from a definition and arguments: the user's if any part is. */
export function arenaOf(definition: Definition, args: GenericArguments = []): Arena {
  return definition.isUser ? arenaOfCrate(definition.crate) : arenaOfTypes(args);
}

function arenaOfTypes(types: GenericArguments): Arena {
  for (const ty of types) if (ty.arena !== LIBRARY_ARENA) return ty.arena;
  return LIBRARY_ARENA;
}

let lastId = 0;

export function freshId(): number {
  return ++lastId;
}

/** Records a mistake in the text of `owner`, once. One in the library is a fault of ours, and throws. */
export function report(owner: Definition, diagnostic: Diagnostic): void {
  const { span, code, message } = diagnostic;
  if (!owner.isUser) throw new Error(`${span.file.name}:${spanLine(span)}: ${code ?? 'error'}: ${message}`);
  const { diagnostics } = arenaOf(owner);
  const isRepeat = diagnostics.some((known) => known.span.start === span.start && known.message === message);
  if (!isRepeat) diagnostics.push(diagnostic);
}

/** Caches a query for as long as its key lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as Value;
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

/** As `memoize`, for a query that a wrong program can make depend on itself. */
export function memoizeAcyclic<Key extends object, Value>(
  compute: (key: Key) => Value,
  onCycle: (key: Key) => Value,
): (key: Key) => Value {
  const active = new Set<Key>();
  const cached = memoize((key: Key) => {
    active.add(key);
    try {
      return compute(key);
    } finally {
      active.delete(key);
    }
  });
  return (key) => (active.size > 0 && active.has(key) ? onCycle(key) : cached(key));
}
