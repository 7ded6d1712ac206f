// A function's own `impl Trait`, as its body sees it.
import { isUnknown, mapArguments, mapPredicate, resolve, shallow } from '../fold';
import { freshVariable } from '../intern';
import { genericsOf } from '../items/generics';
import { opaqueBounds } from '../items/predicates';
import { HAS_OPAQUE, type Ty } from '../ty';
import type { BodyContext } from './context';

/** Inside its own function, an `impl Trait` is an unknown that has to meet the bounds. */
export function openOpaques(body: BodyContext, ty: Ty): Ty {
  if (!(ty.flags & HAS_OPAQUE)) return ty;
  const open = (part: Ty): Ty => openOpaques(body, part);
  const { identity } = genericsOf(body.owner);
  const isOwn =
    ty.kind === 'opaque' &&
    ty.opaque.owner === body.owner &&
    ty.args.every((argument, index) => resolve(argument) === identity[index]);
  if (!isOwn) return mapArguments(ty, open);
  const { opaque } = ty;
  const known = body.hiddenTypes.get(opaque);
  if (known) return known;
  const hidden = freshVariable();
  body.hiddenTypes.set(opaque, hidden);
  for (const bound of opaqueBounds(opaque)) {
    body.inference.require(
      mapPredicate(bound, (part) => body.inference.normalize(open(part), opaque.span)),
      opaque.span,
    );
  }
  return hidden;
}

/** The result of a recursive call stays opaque, so that its bounds can be used, until it meets another type. */
export function unifyThroughOwnOpaques(body: BodyContext, source: Ty, target: Ty): boolean {
  const { inference, hiddenTypes } = body;
  if (hiddenTypes.size === 0) return inference.unify(source, target);
  const takesAnything = isUnknown(target) && ![...hiddenTypes.values()].some((hidden) => shallow(hidden) === target);
  if (takesAnything) return inference.unify(source, target);
  return inference.unify(openOpaques(body, resolve(source)), openOpaques(body, resolve(target)));
}
