// Statements: assignments of every kind of rvalue, and the starts and ends of scopes.
import type { AssignStatement, Operand, Rvalue, Statement } from '../../ir';
import { layoutOf } from '../../layout';
import { arrayLength, type Ty } from '../../types';
import { lifeBeginning, lifeEnding } from '../locals';
import { repeatElement } from '../memory/bulk';
import { Codec } from '../memory/scalar';
import { codecOf, integerTypeOf, wrap } from '../numbers';
import { fieldOffsets } from '../variants';
import { compileCast } from './casts';
import { type Effect, sequence } from './code';
import type { BodyContext } from './context';
import { discriminantOf, selectByVariant, tagPart } from './enums';
import { compileOperand, typeOfOperand } from './operands';
import { compileBinary, compileUnary } from './operators';
import { compileBorrow, compilePlace, lengthOf, localLocation } from './places';
import { countCopies, markMoves } from './tracking';
import { addressOf, assignment, type Location, type Part, scalarValue, subLocation, type Value } from './values';

/** Whether a statement does nothing in this function, so that it needs no instruction. */
export function isIdle(context: BodyContext, statement: Statement): boolean {
  if (statement.kind === 'assign') return !context.isTracked && layoutOf(statement.place.ty).size === 0;
  return statement.kind === 'inspect' || !context.isTracked;
}

export function compileStatement(context: BodyContext, statement: Statement): Effect {
  switch (statement.kind) {
    case 'assign':
      return compileAssign(context, statement);
    case 'storage-live':
      return lifeBeginning(context.storage, statement.local);
    case 'storage-dead':
      return lifeEnding(context.storage, statement.local);
    case 'inspect':
      return sequence([]);
  }
}

function operandsOf(rvalue: Rvalue): readonly Operand[] {
  if (rvalue.kind === 'aggregate') return rvalue.fields;
  if (rvalue.kind === 'binary') return [rvalue.left, rvalue.right];
  return 'operand' in rvalue ? [rvalue.operand] : [];
}

function compileAssign(context: BodyContext, { place, value: rvalue }: AssignStatement): Effect {
  // A tracked frame stores a forwarded reference too.
  const isStoredToo = rvalue.kind === 'borrow' && place.projections.length === 0 && context.isTracked;
  const target = isStoredToo ? localLocation(context.storage, place.local) : compilePlace(context, place);
  const operands = operandsOf(rvalue);
  const effects = [...markMoves(context, operands), ...countCopies(context, operands, place)];
  if (rvalue.kind === 'repeat') effects.push(compileRepeat(target, place.ty, compileOperand(context, rvalue.operand)));
  else effects.push(assignment(target, compileRvalue(context, rvalue, place.ty)));
  return sequence(effects);
}

function compileRepeat(target: Location, ty: Ty, element: Value): Effect {
  const count = ty.kind === 'array' ? arrayLength(ty) : 0;
  if (target.size === 0) return sequence([]);
  const writeFirst = assignment(subLocation(target, 0, element.size), element);
  const address = addressOf(target);
  return (cpu) => {
    writeFirst(cpu);
    repeatElement(cpu.memory, address(cpu), element.size, count);
  };
}

export function compileRvalue(context: BodyContext, rvalue: Exclude<Rvalue, { kind: 'repeat' }>, ty: Ty): Value {
  switch (rvalue.kind) {
    case 'use':
      return compileOperand(context, rvalue.operand);
    case 'borrow':
    case 'raw-borrow':
      return compileBorrow(context, rvalue.place, rvalue.kind === 'borrow');
    case 'length':
      return scalarValue(Codec.U64, lengthOf(compilePlace(context, rvalue.place), rvalue.place.ty));
    case 'discriminant': {
      const { place } = rvalue;
      const read = selectByVariant(compilePlace(context, place), place.ty, (variant) =>
        wrap(discriminantOf(place.ty, variant), integerTypeOf(ty)),
      );
      return scalarValue(codecOf(ty), read);
    }
    case 'cast':
      return compileCast(rvalue.cast, compileOperand(context, rvalue.operand), typeOfOperand(rvalue.operand), ty);
    case 'binary':
      return scalarValue(codecOf(ty), compileBinary(context, rvalue));
    case 'unary':
      return scalarValue(codecOf(ty), compileUnary(context, rvalue));
    case 'aggregate':
      return compileAggregate(context, ty, rvalue.variant, rvalue.fields);
  }
}

function compileAggregate(context: BodyContext, ty: Ty, variant: number, fields: readonly Operand[]): Value {
  const layout = layoutOf(ty);
  const { shape, size } = layout;
  const offsets = fieldOffsets(layout, variant);
  const parts = fields.map((field, index): Part => {
    const offset = shape.kind === 'array' ? index * shape.element.size : offsets[index];
    return { offset, value: compileOperand(context, field) };
  });
  const tag = tagPart(ty, variant);
  if (tag) parts.push(tag);
  // Bytes that no field covers keep what was there. That can only be seen in a union, or in the picture.
  const hasGaps = parts.reduce((sum, part) => sum + part.value.size, 0) < size;
  if (hasGaps && (shape.kind === 'union' || context.clearsGaps)) {
    parts.unshift({ offset: 0, value: { kind: 'uninitialized', size } });
  }
  return { kind: 'parts', size, parts };
}
