// Finds what an impl's method returns where the trait's method says `impl Trait`.
import type { Definition } from '../../resolve/definitions';
import { projectionTy } from '../intern';
import { opaqueBounds } from '../items/predicates';
import { signatureOf } from '../items/signatures';
import type { Opaque, Ty } from '../ty';

/** In terms of the parameters of `override`, and not normalized. */
export function refinedOpaque(opaque: Opaque, override: Definition): Ty | undefined {
  return counterpart(opaque, signatureOf(opaque.owner).output, signatureOf(override).output);
}

function counterpart(wanted: Opaque, declared: Ty, actual: Ty): Ty | undefined {
  if (declared.kind === 'opaque')
    return declared.opaque === wanted ? actual : counterpartInBounds(wanted, declared.opaque, actual);
  if (declared.tag !== actual.tag) return undefined;
  return declared.args.map((argument, index) => counterpart(wanted, argument, actual.args[index])).find(Boolean);
}

/** For the inner one of `impl Iterator<Item = impl Trait>`. */
function counterpartInBounds(wanted: Opaque, outer: Opaque, actual: Ty): Ty | undefined {
  for (const bound of opaqueBounds(outer)) {
    if (bound.kind !== 'projection' || bound.ty.kind !== 'opaque' || bound.ty.opaque !== wanted) continue;
    return projectionTy(bound.projection.definition, [actual, ...bound.projection.args.slice(1)]);
  }
  return undefined;
}
