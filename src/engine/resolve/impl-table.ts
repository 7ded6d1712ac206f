// Files impls by their trait and by the head of their self type.
import type { Type } from '../syntax/ast';
import type { ImplItem } from '../syntax/items';
import type { ImplDefinition, ImplIndex, TraitDefinition, TypeHead } from './definitions';
import { PRIMITIVES, walkPath } from './lookup';
import type { Scope } from './scope';

const NONE: readonly ImplDefinition[] = [];
const MAX_ALIAS_CHAIN = 32;

/** Impls that share a trait, or that have none. */
class ImplGroup {
  readonly all: ImplDefinition[] = [];
  /** Impls whose self type is a parameter or a projection are under `undefined`. */
  readonly byHead = new Map<TypeHead | undefined, ImplDefinition[]>();

  add(impl: ImplDefinition, head: TypeHead | undefined): void {
    this.all.push(impl);
    const sameHead = this.byHead.get(head);
    if (sameHead) sameHead.push(impl);
    else this.byHead.set(head, [impl]);
  }
}

export class ImplTable implements ImplIndex {
  private readonly groups = new Map<TraitDefinition | undefined, ImplGroup>();

  /** Looks up only the two names that it is filed under, and leaves the impl's signature unresolved. */
  add(impl: ImplDefinition, syntax: ImplItem): void {
    const trait = syntax.trait && walkPath(syntax.trait, 'type', impl.scope).entity;
    if (syntax.trait && trait?.kind !== 'trait') return;
    const key = trait?.kind === 'trait' ? trait : undefined;
    const group = this.groups.get(key) ?? new ImplGroup();
    this.groups.set(key, group);
    group.add(impl, headOf(syntax.selfType.kind === 'macro' ? impl.item.selfType : syntax.selfType, impl.scope));
  }

  inherent(head: TypeHead): readonly ImplDefinition[] {
    return this.groups.get(undefined)?.byHead.get(head) ?? NONE;
  }

  ofTrait(trait: TraitDefinition, head: TypeHead): readonly ImplDefinition[] {
    const specific = this.groups.get(trait)?.byHead.get(head) ?? NONE;
    const blanket = this.blanket(trait);
    return blanket.length === 0 ? specific : [...specific, ...blanket];
  }

  blanket(trait: TraitDefinition): readonly ImplDefinition[] {
    return this.groups.get(trait)?.byHead.get(undefined) ?? NONE;
  }

  all(trait: TraitDefinition): readonly ImplDefinition[] {
    return this.groups.get(trait)?.all ?? NONE;
  }
}

export function headOf(type: Type, scope: Scope, aliases = 0): TypeHead | undefined {
  switch (type.kind) {
    case 'path': {
      const { path } = type;
      if (path.selfType) return undefined;
      const walk = walkPath(path, 'type', scope);
      const entity = walk.entity?.kind === 'module' ? PRIMITIVES.get(walk.entity.name) : walk.entity;
      if (walk.length < path.segments.length) return undefined;
      if (entity?.kind === 'primitive') return entity.name;
      if (entity?.kind === 'struct' || entity?.kind === 'union' || entity?.kind === 'enum') return entity;
      if (entity?.kind !== 'typeAlias' || !entity.item.type || aliases > MAX_ALIAS_CHAIN) return undefined;
      return headOf(entity.item.type, entity.scope, aliases + 1);
    }
    case 'dyn': {
      const entities = type.bounds.map((bound) =>
        bound.kind === 'trait' ? walkPath(bound.path, 'type', scope).entity : undefined,
      );
      const traits = entities.filter((entity) => entity?.kind === 'trait');
      return traits.find((trait) => !trait.item.isAuto) ?? traits[0];
    }
    case 'impl':
    case 'infer':
    case 'macro':
      return undefined;
    default:
      return type.kind;
  }
}
