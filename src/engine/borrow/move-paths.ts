// The parts of locals whose initialization is tracked one by one: every place that is moved out of, and its owners.
import type { Body, Place, Projection } from '../ir';
import { isBox, isUnion } from '../types';
import type { Subject } from './accesses';
import { baseType, hasOwnDestructor, knownLength, prefixOf } from './places';

export interface MovePath {
  readonly parent: MovePath | undefined;
  readonly children: Map<string, MovePath>;
  /** Paths are numbered so that this one and all inside it are `index` up to, but not including, `end`. */
  index: number;
  end: number;
}

/** Moving part of a longer array by a `rest @ ..` pattern is not tracked. */
const MAX_TRACKED_ELEMENTS = 256;

/** The first projection of the place that nothing can be moved through, or -1 if the place can be moved out of. */
export function immovableDepth(body: Body, place: Place): number {
  return place.projections.findIndex((projection, depth) => {
    const base = baseType(body, place, depth);
    if (projection.kind === 'deref') return !isBox(base);
    return projection.kind === 'index' || base.kind === 'slice' || hasOwnDestructor(base);
  });
}

export class MovePaths {
  /** Indexed by local. Temporaries that are never dropped have none. */
  private readonly roots: (MovePath | undefined)[];
  private readonly body: Body;
  readonly count: number;

  constructor({ body, accessesOf }: Subject) {
    this.body = body;
    this.roots = body.locals.map(({ role }, local) => {
      const isTracked =
        role === 'variable' || role === 'parameter' || accessesOf[local].some(({ kind }) => kind === 'drop');
      return isTracked ? newPath(undefined) : undefined;
    });
    let count = 0;
    for (const [local, root] of this.roots.entries()) {
      if (!root) continue;
      for (const { kind, place } of accessesOf[local]) {
        if (kind === 'move') for (const part of this.movedParts(place)) addPath(root, part);
      }
      count = numberPaths(root, count);
    }
    this.count = count;
  }

  root(local: number): MovePath | undefined {
    return this.roots[local];
  }

  /** The path of the place itself, or else of the nearest place that holds it. */
  closest(place: Place): { path: MovePath; depth: number } | undefined {
    let path = this.roots[place.local];
    if (!path) return undefined;
    let depth = 0;
    for (const projection of place.projections) {
      const child: MovePath | undefined = path.children.size > 0 ? path.children.get(keyOf(projection)) : undefined;
      if (!child) break;
      path = child;
      depth++;
    }
    return { path, depth };
  }

  /** The paths that a move out of the place empties, or that an assignment to it fills. */
  covering(place: Place): MovePath[] {
    const root = this.roots[place.local];
    if (!root) return [];
    if (place.projections.length === 0) return [root];
    return this.movedParts(place).flatMap((part) => {
      const found = this.closest(part);
      return found?.depth === part.projections.length ? [found.path] : [];
    });
  }

  /** A union moves as a whole, and a run of an array's elements one by one. */
  private movedParts(place: Place): Place[] {
    const { body } = this;
    const last = place.projections.at(-1);
    if (!last) return [place];
    if (immovableDepth(body, place) >= 0) return [];
    const unionDepth = place.projections.findIndex((_, depth) => isUnion(baseType(body, place, depth)));
    if (unionDepth >= 0) return [prefixOf(body, place, unionDepth)];
    if (last.kind !== 'subslice') return [place];
    const array = prefixOf(body, place, place.projections.length - 1);
    const count = knownLength(array.ty) - last.skipStart - last.skipEnd;
    return Array.from({ length: count > MAX_TRACKED_ELEMENTS ? 0 : count }, (_, index) => {
      const element: Projection = { kind: 'element', offset: last.skipStart + index, fromEnd: false, ty: last.ty };
      return { ...place, projections: [...array.projections, element] };
    });
  }
}

function newPath(parent: MovePath | undefined): MovePath {
  return { parent, children: new Map(), index: 0, end: 0 };
}

function keyOf(projection: Projection): string {
  if (projection.kind === 'field') return `${projection.variant}.${projection.index}`;
  return projection.kind === 'element' ? `[${projection.offset}]` : projection.kind;
}

function addPath(root: MovePath, place: Place): void {
  let path = root;
  for (const key of place.projections.map(keyOf)) {
    const child = path.children.get(key) ?? newPath(path);
    path.children.set(key, child);
    path = child;
  }
}

function numberPaths(path: MovePath, first: number): number {
  path.index = first;
  path.end = first + 1;
  for (const child of path.children.values()) path.end = numberPaths(child, path.end);
  return path.end;
}
