// The places whose drops depend on what has been moved: locals, and those parts of them that are moved on their own.
import type { Definition } from '../../resolve/definitions';
import { arrayLength, hasDestructor, isBox, needsDrop, type Ty } from '../../types';
import { visitAccesses } from '../accesses';
import type { Body, LocalId, Place, Projection } from '../body';
import { localPlace, project, sameProjection } from '../places';

export interface MovePath {
  readonly place: Place;
  readonly children: MovePath[];
  /** Paths are numbered in preorder, so this path and everything below it are `id` up to but not including `end`. */
  id: number;
  end: number;
}

export class MovePaths {
  readonly all: MovePath[] = [];
  private readonly roots = new Map<LocalId, MovePath>();

  /** A local that is never moved from, and that gets its value when it is declared, needs no path. */
  constructor(
    body: Body,
    private readonly owner: Definition,
  ) {
    const dropped = new Set<LocalId>();
    for (const { terminator } of body.blocks) if (terminator.kind === 'drop') dropped.add(terminator.place.local);
    if (dropped.size === 0) return;
    const addMove = (place: Place): void => this.add(place, body.locals[place.local].ty);
    for (const local of dropped) if (body.locals[local].isDeferred) addMove(localPlace(local, body.locals[local].ty));
    const visit = (place: Place, access: string): void => {
      if (access === 'move' && dropped.has(place.local)) addMove(place);
    };
    for (const { statements, terminator } of body.blocks) {
      for (const statement of statements) visitAccesses(statement, visit);
      visitAccesses(terminator, visit);
    }
    for (const root of this.roots.values()) this.number(root);
  }

  ofLocal(local: LocalId): MovePath | undefined {
    return this.roots.get(local);
  }

  /** The paths that together are exactly this place: one, or for part of an array, one for each element. */
  find({ local, projections }: Place): readonly MovePath[] {
    let path = this.roots.get(local);
    for (const projection of projections) {
      if (!path) break;
      if (projection.kind === 'subslice') {
        const parent = path;
        return elementsOf(path.place.ty, projection).flatMap((element) => childOf(parent, element) ?? []);
      }
      path = childOf(path, projection);
    }
    return path ? [path] : [];
  }

  private add({ local, projections, ty }: Place, localTy: Ty): void {
    if (projections.length > 0 && !needsDrop(ty, this.owner)) return;
    let path = this.roots.get(local) ?? newPath(localPlace(local, localTy));
    this.roots.set(local, path);
    for (const projection of projections) {
      if (!canMoveOutOf(path.place.ty, projection)) return;
      if (projection.kind === 'subslice') {
        for (const element of elementsOf(path.place.ty, projection)) addChild(path, element);
        return;
      }
      path = addChild(path, projection);
    }
  }

  private number(path: MovePath): void {
    path.id = this.all.push(path) - 1;
    for (const child of path.children) this.number(child);
    path.end = this.all.length;
  }
}

export function childOf(path: MovePath, projection: Projection): MovePath | undefined {
  return path.children.find((child) => sameProjection(lastProjection(child), projection));
}

export function lastProjection({ place: { projections } }: MovePath): Projection {
  return projections[projections.length - 1];
}

function newPath(place: Place): MovePath {
  return { place, children: [], id: 0, end: 0 };
}

function addChild(path: MovePath, projection: Projection): MovePath {
  const known = childOf(path, projection);
  if (known) return known;
  const child = newPath(project(path.place, projection));
  path.children.push(child);
  return child;
}

/** Any other move is an ownership error. When such a program is run anyway, the value is dropped a second time. */
function canMoveOutOf(ty: Ty, projection: Projection): boolean {
  switch (projection.kind) {
    case 'deref':
      return isBox(ty);
    case 'field':
      return ty.kind !== 'adt' || (ty.definition.kind !== 'union' && !hasDestructor(ty.definition));
    case 'index':
      return false;
    case 'element':
    case 'subslice':
      return ty.kind === 'array';
  }
}

function elementsOf(ty: Ty, { skipStart, skipEnd }: Extract<Projection, { kind: 'subslice' }>): Projection[] {
  if (ty.kind !== 'array') return [];
  const length = arrayLength(ty) - skipStart - skipEnd;
  return Array.from({ length }, (_, index) => ({
    kind: 'element',
    offset: skipStart + index,
    fromEnd: false,
    ty: ty.element,
  }));
}
