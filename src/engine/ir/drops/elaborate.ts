// Drop elaboration: makes every drop unconditional, by removing it, guarding it with a flag, or taking its value apart.
import type { Definition } from '../../resolve/definitions';
import { arrayLength, arrayTy, constTy, isBox } from '../../types';
import type { Body, Place } from '../body';
import { GraphBuilder } from '../graph-builder';
import { copyOf, project } from '../places';
import { DropFlags } from './flags';
import { type Initialization, initializationAtDrops } from './initialization';
import { LadderBuilder, type Rung } from './ladder';
import { childOf, lastProjection, type MovePath, MovePaths } from './move-paths';

/** The locals of the result start with those of the built body. */
export function elaborateDrops(body: Body, owner: Definition): Body {
  const paths = new MovePaths(body, owner);
  if (paths.all.length === 0) return body;
  const graph = new GraphBuilder(body.span);
  for (const local of body.locals) graph.addLocal(local);
  for (const { statements, terminator, isCleanup } of body.blocks)
    graph.blocks.push({ statements: [...statements], terminator, isCleanup });

  const flags = new DropFlags(graph, paths);
  for (const [block, state] of initializationAtDrops(body, paths)) {
    const { terminator, isCleanup } = body.blocks[block];
    const [path] = terminator.kind === 'drop' ? paths.find(terminator.place) : [];
    if (terminator.kind !== 'drop' || !path) continue;
    const { unwind, span, isReplace } = terminator;
    const rung = dropPath({ ladder: new LadderBuilder(graph, span, owner, isReplace), state, flags }, path);
    const target = flags.clearOnTheWay(path, terminator.target, isCleanup, span);
    graph.blocks[block].terminator = { kind: 'goto', target: rung({ target, unwind, isCleanup }), span };
  }
  flags.maintain(body);
  return { ...body, locals: graph.locals, blocks: graph.blocks };
}

interface DropSite {
  readonly ladder: LadderBuilder;
  readonly state: Initialization;
  readonly flags: DropFlags;
}

const NOTHING: Rung = ({ target }) => target;

function dropPath(site: DropSite, path: MovePath): Rung {
  const { ladder, state } = site;
  let mayBeFull = false;
  let mayBeEmpty = false;
  for (let id = path.id; id < path.end; id++) {
    mayBeFull ||= state.mayBeFull(id);
    mayBeEmpty ||= state.mayBeEmpty(id);
  }
  if (!mayBeFull) return NOTHING;
  if (!mayBeEmpty || path.children.length === 0) return ifFull(site, path, ladder.drop(path.place));
  const { ty } = path.place;
  if (isBox(ty)) return dropBox(site, path);
  if (ty.kind === 'array') return dropArray(site, path, arrayLength(ty));
  if (ty.kind === 'adt' && ty.definition.kind === 'enum') return dropEnum(site, path, ty.definition.variants.length);
  return dropFields(site, path, 0, (field) => ifFull(site, path, ladder.drop(field)));
}

/** Runs a rung only if the path itself holds a value, whatever has been moved out of its parts. */
function ifFull({ ladder, state, flags }: DropSite, path: MovePath, rung: Rung): Rung {
  if (!state.mayBeFull(path.id)) return NOTHING;
  if (!state.mayBeEmpty(path.id)) return rung;
  const { graph, span } = ladder;
  const condition = copyOf(flags.flagOf(path), span);
  return (continuation) =>
    graph.addBlock(continuation.isCleanup, {
      kind: 'if',
      condition,
      whenTrue: rung(continuation),
      whenFalse: continuation.target,
      span,
    });
}

function dropFields(site: DropSite, path: MovePath, variant: number, dropUnmoved: (field: Place) => Rung): Rung {
  const rungs = site.ladder.fieldsToDrop(path.place, variant).map((field) => {
    const child = childOf(path, field.projections[field.projections.length - 1]);
    return child ? dropPath(site, child) : dropUnmoved(field);
  });
  const needed = rungs.filter((rung) => rung !== NOTHING);
  return needed.length === 0 ? NOTHING : site.ladder.sequence(needed);
}

function dropBox(site: DropSite, path: MovePath): Rung {
  const { ladder } = site;
  const free = ladder.sequence([
    ladder.destructor(path.place),
    ...ladder.fieldsToDrop(path.place, 0).map((field) => ladder.drop(field)),
  ]);
  return ladder.sequence([dropPath(site, path.children[0]), ifFull(site, path, free)]);
}

function dropEnum(site: DropSite, path: MovePath, variantCount: number): Rung {
  const { ladder } = site;
  const opened = new Set(
    path.children.map(lastProjection).map((field) => (field.kind === 'field' ? field.variant : 0)),
  );
  const rungs = new Map<number, Rung>();
  let hasOthers = false;
  for (let variant = 0; variant < variantCount; variant++) {
    if (opened.has(variant))
      rungs.set(
        variant,
        dropFields(site, path, variant, (field) => ladder.drop(field)),
      );
    else hasOthers ||= ladder.fieldsToDrop(path.place, variant).length > 0;
  }
  if (!hasOthers && [...rungs.values()].every((rung) => rung === NOTHING)) return NOTHING;
  return ifFull(site, path, ladder.byVariant(path.place, rungs, hasOthers ? ladder.drop(path.place) : undefined));
}

/** The elements between those that are moved on their own are dropped as shorter arrays. rustc goes from the last part to the first. */
function dropArray(site: DropSite, path: MovePath, length: number): Rung {
  const offsetOf = (child: MovePath): number => {
    const projection = lastProjection(child);
    return projection.kind === 'element' ? projection.offset : 0;
  };
  const rungs: Rung[] = [];
  let start = 0;
  const dropUpTo = (end: number): void => {
    if (end === start) return;
    const ty = arrayTy(path.children[0].place.ty, constTy(BigInt(end - start)));
    rungs.push(
      ifFull(
        site,
        path,
        site.ladder.drop(project(path.place, { kind: 'subslice', skipStart: start, skipEnd: length - end, ty })),
      ),
    );
  };
  for (const child of path.children.toSorted((first, second) => offsetOf(first) - offsetOf(second))) {
    dropUpTo(offsetOf(child));
    rungs.push(dropPath(site, child));
    start = offsetOf(child) + 1;
  }
  dropUpTo(length);
  return site.ladder.sequence(rungs.reverse());
}
