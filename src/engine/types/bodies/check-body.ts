// Checks the body of a function, a constant, or a constant expression in a type.
import { bodyOf } from '../../resolve';
import type { BodyOwner, Definition, FunctionDefinition } from '../../resolve/definitions';
import type { Span } from '../../source/span';
import type * as ast from '../../syntax/ast';
import { resolve } from '../fold';
import { UNIT } from '../intern';
import { typeOf } from '../items/lowering';
import { signatureOf } from '../items/signatures';
import { knownGoal } from '../known';
import { typeName } from '../names';
import { environmentOf } from '../queries';
import type { Environment } from '../traits/environment';
import type { Ty } from '../ty';
import type { Expression, TypedBody } from '../typed-tree';
import { checkCoerced, coerce, tryCoerce } from './coercion';
import { BodyContext, firmly } from './context';
import { checkExpression } from './expressions';
import { finishBody } from './finish';
import { openOpaques } from './opaques';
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
  const { inference, hiddenTypes } = body;
  const { inputs, output } = signatureOf(owner);
  const resultSpan = owner.item.result?.span ?? written.span;
  const returnTy = inference.normalize(openOpaques(body, output), resultSpan);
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
