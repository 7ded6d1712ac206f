// `value as Type`.
import type * as ast from '../../syntax/ast';
import { isUnknown, resolve, shallow } from '../fold';
import { U8 } from '../intern';
import { discriminantOf, discriminantTy } from '../items/discriminants';
import { knownGoal } from '../known';
import { typeName } from '../names';
import { type AdtTy, HAS_ERROR, type RawPointerTy, type Ty } from '../ty';
import type { CastKind, Expression } from '../typed-tree';
import { functionPointerFor, rawReborrow, tryCoerce } from './coercion';
import { type BodyContext, hint } from './context';
import { implicitCast, node, rewrite } from './nodes';

interface Cast {
  readonly cast: CastKind;
  readonly operand: Expression;
}

type ErrorCode = 'E0054' | 'E0604' | 'E0605' | 'E0606' | 'E0607';

/** The cast is chosen once inference is over, so that `x as u8` does not make `x` a `u8`. */
export function checkCast(body: BodyContext, { operand: written, type, span }: ast.ExpressionOf<'cast'>): Expression {
  const target = body.lower(type);
  const operand = body.check(written, hint(target));
  if (target.kind === 'slice' || target.kind === 'str' || target.kind === 'dyn') {
    return body.error('E0620', `\`${typeName(target)}\` has no fixed size: cast to a pointer to it`, span);
  }
  const result = node({ kind: 'cast', cast: 'identity', operand }, target, span);
  body.deferred.checks.push(() => {
    const from = body.known(operand.ty, operand.span);
    const coerced = tryCoerce(body, operand, target);
    if (target.kind === 'ptr' && isUnknown(target.pointee) && !body.hasErrors) {
      body.error('E0641', 'nothing says what this pointer points to', type.span);
    }
    const chosen: Cast | ErrorCode = coerced
      ? { cast: 'identity', operand: coerced }
      : chooseCast(body, operand, from, body.known(target, type.span));
    if (typeof chosen !== 'string') rewrite(result, { kind: 'cast', ...chosen });
    else if (!((resolve(from).flags | resolve(target).flags) & HAS_ERROR)) {
      body.error(chosen, `\`${typeName(from)}\` cannot be cast to \`${typeName(target)}\` with \`as\``, span);
    }
  });
  return result;
}

function isFieldless(ty: Ty): boolean {
  return (
    ty.kind === 'adt' &&
    ty.definition.kind === 'enum' &&
    ty.definition.variants.every(({ fields }) => fields.length === 0)
  );
}

/** Among the enum's own discriminants it has no layout yet, so there a variant is read as its number. */
function discriminantCast(body: BodyContext, operand: Expression, { definition }: AdtTy): Cast {
  if (operand.kind !== 'adt' || definition.kind !== 'enum' || definition !== body.owner)
    return { cast: 'discriminant', operand };
  const literal = { kind: 'int', value: discriminantOf(definition, operand.variant) } as const;
  return { cast: 'numeric', operand: node({ kind: 'literal', literal }, discriminantTy(definition), operand.span) };
}

function chooseCast(body: BodyContext, operand: Expression, source: Ty, target: Ty): Cast | ErrorCode {
  if (!['int', 'float', 'bool', 'char', 'ptr'].includes(target.kind)) return 'E0605';
  const isThin = (pointer: RawPointerTy): boolean => body.inference.mayHold(knownGoal('Sized', pointer.pointee));
  switch (source.kind) {
    case 'int':
    case 'float':
    case 'bool':
    case 'char':
    case 'adt':
      if (source.kind === 'adt' && !isFieldless(source)) return 'E0605';
      if (target.kind === 'bool') return 'E0054';
      if (target.kind === 'char') return source === U8 ? { cast: 'numeric', operand } : 'E0604';
      if (target.kind === 'ptr')
        return source.kind === 'int' && isThin(target) ? { cast: 'address-to-pointer', operand } : 'E0606';
      if (target.kind === 'float' && source.kind !== 'int' && source.kind !== 'float') return 'E0606';
      return source.kind === 'adt' ? discriminantCast(body, operand, source) : { cast: 'numeric', operand };
    case 'ptr':
      if (target.kind === 'ptr') return isThin(source) && !isThin(target) ? 'E0607' : { cast: 'pointer', operand };
      return target.kind === 'int' && isThin(source) ? { cast: 'pointer-to-address', operand } : 'E0606';
    case 'fn-item':
    case 'fn-ptr': {
      const pointer = source.kind === 'fn-item' && functionPointerFor(body, source, operand.span);
      const reified = pointer ? implicitCast('reify', operand, pointer) : operand;
      if (target.kind === 'ptr') return { cast: 'pointer', operand: reified };
      return target.kind === 'int' ? { cast: 'pointer-to-address', operand: reified } : 'E0606';
    }
    case 'ref': {
      const array = shallow(source.pointee);
      const decays = target.kind === 'ptr' && array.kind === 'array' && (source.mutable || !target.mutable);
      if (!decays || !body.inference.unify(array.element, target.pointee)) return 'E0606';
      return { cast: 'pointer', operand: rawReborrow(body, operand, target.mutable) };
    }
    default:
      return 'E0605';
  }
}
