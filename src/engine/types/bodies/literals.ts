// Literals. A number without a suffix takes the type that is expected, or stays open until something fixes it.
import { libraryDefinition } from '../../resolve';
import type { PrimitiveName } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import { shallow } from '../fold';
import { adtTy, arrayTy, BOOL, CHAR, constTy, primitiveTy, referenceTy, STR, U8, USIZE } from '../intern';
import type { Ty } from '../ty';
import type { Expression, Literal } from '../typed-tree';
import type { BodyContext, Expectation } from './context';
import { node } from './nodes';

export function checkLiteral(
  body: BodyContext,
  { literal, span }: ast.ExpressionOf<'literal'>,
  expected: Expectation,
): Expression {
  const make = (value: Literal, ty: Ty): Expression => node({ kind: 'literal', literal: value }, ty, span);
  const bytes = (value: Uint8Array): Expression =>
    make({ kind: 'bytes', value }, referenceTy(arrayTy(U8, constTy(BigInt(value.length), body.owner)), false));
  switch (literal.kind) {
    case 'integer':
      return make({ kind: 'int', value: literal.value }, numberTy(body, 'int', literal.suffix, expected));
    case 'float':
      return make({ kind: 'float', value: Number(literal.text) }, numberTy(body, 'float', literal.suffix, expected));
    case 'bool':
      return make({ kind: 'int', value: BigInt(literal.value) }, BOOL);
    case 'char':
      return make({ kind: 'int', value: BigInt(literal.value) }, CHAR);
    case 'byte':
      return make({ kind: 'int', value: BigInt(literal.value) }, U8);
    case 'string':
      return make({ kind: 'str', value: literal.value }, referenceTy(STR, false));
    case 'byteString':
      return bytes(literal.bytes);
    case 'cString':
      return make(
        { kind: 'bytes', value: literal.bytes },
        referenceTy(adtTy(libraryDefinition('core::ffi::CStr'), []), false),
      );
  }
}

function numberTy(body: BodyContext, family: 'int' | 'float', suffix: string, expected: Expectation): Ty {
  if (suffix) return primitiveTy(suffix as PrimitiveName);
  const wanted = expected && shallow(expected.ty);
  if (wanted?.kind === family) return wanted;
  // As in `65 as char` and `0 as *const u8`.
  if (family === 'int' && expected && !expected.isFirm) {
    if (wanted === CHAR) return U8;
    if (wanted?.kind === 'ptr') return USIZE;
  }
  return body.inference.numberVariable(family);
}

/** Rounds or wraps a number into its final type. */
export function fitLiteral(literal: Literal, ty: Ty): void {
  if (literal.kind === 'float' && ty.kind === 'float' && ty.bits === 32) literal.value = Math.fround(literal.value);
  if (literal.kind !== 'int' || ty.kind !== 'int') return;
  const wrapped = ty.signed ? BigInt.asIntN(ty.bits, literal.value) : BigInt.asUintN(ty.bits, literal.value);
  if (wrapped !== literal.value) literal.isOutOfRange = true;
  literal.value = wrapped;
}
