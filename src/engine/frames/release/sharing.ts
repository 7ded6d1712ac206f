// Slot sharing: large locals whose lives do not overlap take the same bytes.
import type { LocalId } from '../../ir';
import type { Traffic } from './traffic';

/** A kept local, with the locals that were merged into it. */
export interface SlotClass {
  readonly local: LocalId;
  readonly members: readonly LocalId[];
  readonly size: number;
}

/** Groups that can each share one slot, largest member first. */
export function shareSlots(classes: readonly SlotClass[], traffic: Traffic): SlotClass[][] {
  const graph = stepGraph(traffic);
  const groups: { readonly classes: SlotClass[]; readonly life: Set<number> }[] = [];
  for (const slot of classes.toSorted((first, second) => second.size - first.size)) {
    const life = slot.members.flatMap((member) => lifeOf(member, traffic, graph));
    const group = groups.find((candidate) => life.every((position) => !candidate.life.has(position)));
    if (!group) {
      groups.push({ classes: [slot], life: new Set(life) });
      continue;
    }
    group.classes.push(slot);
    for (const position of life) group.life.add(position);
  }
  return groups.map((group) => group.classes);
}

interface StepGraph {
  readonly next: readonly number[][];
  readonly previous: readonly number[][];
}

/** Unwinding is left out: it ends no storage, so every local would seem to be alive in it. */
function stepGraph({ steps, facts }: Traffic): StepGraph {
  const { blocks } = facts.body;
  const starts = new Map<number, number>();
  for (const [position, { block }] of steps.entries())
    if (!starts.has(block) && !blocks[block].isCleanup) starts.set(block, position);
  const previous = steps.map((): number[] => []);
  const next = steps.map(({ block, code }, position) => {
    const { terminator } = blocks[block];
    const following =
      code === terminator
        ? facts.successorsOf(terminator).flatMap((target) => starts.get(target) ?? [])
        : [position + 1];
    for (const target of following) previous[target].push(position);
    return following;
  });
  return { next, previous };
}

/** A scoped local lives from its first use to the end of its storage; any other, to its last use. */
function lifeOf(local: LocalId, { steps, locals, facts }: Traffic, graph: StepGraph): number[] {
  const uses = locals.get(local);
  if (!uses) return [];
  const isDead = (position: number): boolean => {
    const { code } = steps[position];
    return code.kind === 'storage-dead' && code.local === local;
  };
  const afterUse = flood(uses.touches, graph.next, isDead);
  if (facts.body.locals[local].scoped) return [...afterUse];
  const definitions = new Set(uses.incoming.length > 0 ? uses.incoming.map(({ position }) => position) : uses.writes);
  const beforeUse = flood(uses.touches, graph.previous, (position) => definitions.has(position));
  return [...afterUse].filter((position) => beforeUse.has(position));
}

function flood(
  starts: readonly number[],
  edges: readonly number[][],
  stopsAt: (position: number) => boolean,
): Set<number> {
  const reached = new Set(starts);
  for (const position of reached) if (!stopsAt(position)) for (const next of edges[position]) reached.add(next);
  return reached;
}
