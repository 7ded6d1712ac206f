// Checks the body of a function, a constant, or a constant expression in a type.
import { bodyOf } from '../../resolve';
import type { BodyOwner, Definition, FunctionDefinition } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { mapArguments, mapPredicate, resolve } from '../fold';
import { freshVariable, UNIT } from '../intern';
import { genericsOf } from '../items/generics';
import { typeOf } from '../items/lowering';
import { opaqueBounds } from '../items/predicates';
import { signatureOf } from '../items/signatures';
import { knownGoal } from '../known';
import { typeName } from '../names';
import { environmentOf } from '../queries';
import type { Environment } from '../traits/environment';
import { HAS_OPAQUE, type Opaque, type Ty } from '../ty';
import type { Expression, TypedBody } from '../typed-tree';
import { checkCoerced, coerce, tryCoerce } from './coercion';
import { BodyContext, firmly } from './context';
import { checkExpression } from './expressions';
import { finishBody } from './finish';
import { checkPattern } from './patterns';

/** Nothing when the body has errors, which have then been reported. */
export function checkBody(owner: BodyOwner): TypedBody | undefined {
  if (owner.kind === 'function') return checkFunction(owner);
  return checkConstant(owner, bodyOf(owner), typeOf(owner), environmentOf(owner));
}

export function checkConstant(
  owner: Definition,
  expression: ast.Expression,
  declared: Ty,
  environment: Environment,
): TypedBody | undefined {
  const body = new BodyContext(owner, environment, checkExpression);
  const returnTy = body.inference.normalize(declared, expression.span);
  const typed = {
    owner,
    parameters: [],
    returnTy,
    value: checkCoerced(body, expression, returnTy),
    closures: body.frame.closures,
  };
  finishBody(body, typed);
  return body.hasErrors ? undefined : typed;
}

function checkFunction(owner: FunctionDefinition): TypedBody | undefined {
  const written = bodyOf(owner);
  const body = new BodyContext(owner, environmentOf(owner), checkExpression);
  const { inference } = body;
  const { inputs, output } = signatureOf(owner);
  const resultSpan = owner.item.result?.span ?? written.span;
  const hiddenTypes = new Map<Opaque, Ty>();
  if (output.flags & HAS_OPAQUE) body.revealOwnOpaques = (ty) => openOpaques(body, ty, hiddenTypes);
  const returnTy = inference.normalize(body.revealOwnOpaques(output), resultSpan);
  body.frame = { returnTy, closure: undefined, closures: [] };
  const parameters = owner.item.parameters.map(({ pattern, span }, index) =>
    checkPattern(body, pattern, inference.normalize(inputs[index], span)),
  );
  if (owner.isUser && returnTy.kind === 'dyn') {
    body.error(
      'E0746',
      'a function cannot return a bare `dyn`: its size is not known',
      resultSpan,
      'return `Box<dyn …>` or `impl …`',
    );
    return undefined;
  }
  if (owner.isUser) inference.require(knownGoal('Sized', returnTy), resultSpan);
  const value = coerceResult(body, body.check(written, firmly(returnTy)), returnTy, resultSpan);
  const typed = { owner, parameters, returnTy, value, closures: body.frame.closures, hiddenTypes };
  finishBody(body, typed);
  for (const [opaque, ty] of hiddenTypes) hiddenTypes.set(opaque, resolve(ty));
  return body.hasErrors ? undefined : typed;
}

/** A body that ends without a value is blamed on the declared result type, as rustc does. */
function coerceResult(body: BodyContext, value: Expression, returnTy: Ty, resultSpan: Span): Expression {
  if (value.kind !== 'block' || value.tail || value.ty !== UNIT) return coerce(body, value, returnTy);
  const last = value.statements.at(-1);
  const { unifier } = body.inference.solver;
  const endsInValue = last?.kind === 'expression' && unifier.probe(() => unifier.unify(last.expression.ty, returnTy));
  const message = `this function must return \`${typeName(returnTy)}\`, but its body ends without a value`;
  return (
    tryCoerce(body, value, returnTy) ??
    body.error('E0308', message, resultSpan, endsInValue ? 'remove the last `;`' : undefined)
  );
}

/** Inside its own function, an `impl Trait` is an unknown that has to meet the bounds. */
function openOpaques(body: BodyContext, ty: Ty, hiddenTypes: Map<Opaque, Ty>): Ty {
  if (!(ty.flags & HAS_OPAQUE)) return ty;
  const open = (part: Ty): Ty => openOpaques(body, part, hiddenTypes);
  const { identity } = genericsOf(body.owner);
  const isOwn =
    ty.kind === 'opaque' &&
    ty.opaque.owner === body.owner &&
    ty.args.every((argument, index) => resolve(argument) === identity[index]);
  if (!isOwn) return mapArguments(ty, open);
  const { opaque } = ty;
  const known = hiddenTypes.get(opaque);
  if (known) return known;
  const hidden = freshVariable();
  hiddenTypes.set(opaque, hidden);
  body.ownOpaques.set(hidden, ty);
  for (const bound of opaqueBounds(opaque)) {
    body.inference.require(
      mapPredicate(bound, (part) => body.inference.normalize(open(part), opaque.span)),
      opaque.span,
    );
  }
  return hidden;
}
