// Finds the lifetimes that must still hold when a value is dropped.
import type { Definition } from '../../resolve';
import { type AdtTy, fieldTypes, hasDestructor, needsDrop, type Ty, variantsOf } from '../../types';
import type { Cause } from './constraints';
import { partsOf, type Region, type RegionNode, type RegionType, regionsIn } from './region-type';
import type { Solver } from './solver';

const MAX_TYPES_VISITED = 200;

export function regionsUsedByDrop(
  ty: Ty,
  type: RegionType,
  owner: Definition,
  solver: Solver,
  cause: Cause,
): Set<Region> {
  const used = new Set<Region>();
  const seen = new Set<string>();

  const visit = (part: Ty, node: RegionType): void => {
    const regions = regionsIn(node);
    const key = `${part.id}:${regions}`;
    if (!node || regions.length === 0 || seen.has(key) || seen.size > MAX_TYPES_VISITED) return;
    seen.add(key);
    if (part.kind === 'dyn' || part.kind === 'opaque' || (part.kind === 'adt' && mayReadBorrows(part, node))) {
      for (const region of regions) used.add(region);
    } else if (!needsDrop(part, owner)) {
      return;
    } else if (part.kind === 'adt' && !hasDestructor(part.definition)) {
      visitFields(part, node);
    } else if (part.kind !== 'adt' || part.definition.name !== 'Weak') {
      for (const [index, inner] of partsOf(part).entries()) visit(inner, node.parts[index]);
    }
  };
  const visitFields = (adt: AdtTy, node: RegionNode): void => {
    for (const { index: variant } of variantsOf(adt.definition)) {
      for (const [index, field] of fieldTypes(adt, variant, owner).entries()) {
        visit(field, solver.field(node, adt, variant, index, cause));
      }
    }
  };

  visit(ty, type);
  return used;
}

/**
 * The library's owning containers only drop their contents, so they may hold dangling references by then.
 * Its guards, which have a lifetime of their own, and every destructor of the user's may read what they borrow.
 */
function mayReadBorrows({ definition }: AdtTy, node: RegionNode): boolean {
  return hasDestructor(definition) && (definition.isUser || node.regions.length > 0);
}
