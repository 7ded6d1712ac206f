// Lowers the tests that decide whether a place matches a pattern, and finds the places that its variables bind.
import { libraryDefinition } from '../../resolve';
import type { Span } from '../../source/span';
import {
  arrayLength,
  BOOL,
  type Literal,
  type Pattern,
  type PatternOf,
  referenceTy,
  STR,
  type Ty,
  U8,
  USIZE,
} from '../../types';
import type { BlockId, ComparisonOperator, Operand, Place } from '../body';
import { functionOperand, implicitCall } from '../graph-builder';
import { constantOperand, copyOf, derefPlace, fieldPlace, integerOperand, moveOf, project } from '../places';
import type { Lowering } from './lowering';
import { literalConstant, lowerBorrowedPlace } from './operands';
import { binary } from './values';

export interface Binding {
  readonly pattern: PatternOf<'binding'>;
  readonly source: Place;
}

/**
 * Goes on where the place matches, and jumps to `onFailure` where it does not. It binds nothing.
 * As in rustc, reading a discriminant or an integer is blamed on the `scrutinee`, and a comparison on the pattern.
 */
export function testPattern(
  lowering: Lowering,
  place: Place,
  pattern: Pattern,
  onFailure: BlockId,
  scrutinee: Span,
): void {
  const { graph } = lowering;
  const { span } = pattern;
  switch (pattern.kind) {
    case 'variant':
      if (hasSeveralVariants(place.ty)) {
        const matched = graph.addBlock();
        graph.terminate(
          {
            kind: 'switch-variant',
            place,
            variants: [pattern.variant],
            targets: [matched],
            otherwise: onFailure,
            span: scrutinee,
          },
          matched,
        );
      }
      break;
    case 'literal':
      testLiteral(lowering, place, pattern.literal, onFailure, pattern.literal.kind === 'int' ? scrutinee : span);
      break;
    case 'constant': {
      const expected = lowerBorrowedPlace(lowering, pattern.value, false);
      const [left, right] = [place, expected].map((side) =>
        graph.compute({ kind: 'borrow', place: side, mode: 'shared' }, referenceTy(place.ty, false), span),
      );
      testEquality(lowering, place.ty, [left, right], onFailure, span);
      break;
    }
    case 'range':
      if (pattern.low !== undefined)
        testOrder(lowering, 'ge', copyOf(place, span), numberOperand(pattern.low, place.ty, span), onFailure);
      if (pattern.high !== undefined) {
        testOrder(
          lowering,
          pattern.isInclusive ? 'le' : 'lt',
          copyOf(place, span),
          numberOperand(pattern.high, place.ty, span),
          onFailure,
        );
      }
      break;
    case 'slice':
      testLength(
        lowering,
        place,
        pattern.rest ? 'ge' : 'eq',
        pattern.prefix.length + pattern.suffix.length,
        onFailure,
        span,
      );
      break;
    case 'or':
      testAlternatives(lowering, place, pattern, onFailure, scrutinee);
      break;
  }
  forEachPart(place, pattern, (part, subpattern) => testPattern(lowering, part, subpattern, onFailure, scrutinee));
}

/** The bindings of a pattern whose or-patterns bind nothing. In `whole @ parts`, the parts come first. */
export function bindingsOf(place: Place, pattern: Pattern, found: Binding[] = []): Binding[] {
  forEachPart(place, pattern, (part, subpattern) => bindingsOf(part, subpattern, found));
  if (pattern.kind === 'binding') found.push({ pattern, source: place });
  return found;
}

function forEachPart(place: Place, pattern: Pattern, visit: (part: Place, subpattern: Pattern) => void): void {
  switch (pattern.kind) {
    case 'binding':
      if (pattern.subpattern) visit(place, pattern.subpattern);
      break;
    case 'deref':
      visit(derefPlace(place), pattern.subpattern);
      break;
    case 'fields':
    case 'variant': {
      const variant = pattern.kind === 'variant' ? pattern.variant : 0;
      for (const field of pattern.fields)
        visit(fieldPlace(place, variant, field.index, field.pattern.ty), field.pattern);
      break;
    }
    case 'slice': {
      const { prefix, rest, suffix } = pattern;
      for (const [offset, element] of prefix.entries())
        visit(project(place, { kind: 'element', offset, fromEnd: false, ty: element.ty }), element);
      if (rest)
        visit(
          project(place, { kind: 'subslice', skipStart: prefix.length, skipEnd: suffix.length, ty: rest.ty }),
          rest,
        );
      for (const [index, element] of suffix.entries())
        visit(elementFromEnd(place, suffix.length - index, element.ty), element);
      break;
    }
  }
}

function elementFromEnd(place: Place, offset: number, ty: Ty): Place {
  if (place.ty.kind !== 'array') return project(place, { kind: 'element', offset, fromEnd: true, ty });
  return project(place, { kind: 'element', offset: arrayLength(place.ty) - offset, fromEnd: false, ty });
}

function hasSeveralVariants(ty: Ty): boolean {
  return ty.kind === 'adt' && ty.definition.kind === 'enum' && ty.definition.variants.length > 1;
}

function testAlternatives(
  lowering: Lowering,
  place: Place,
  { alternatives, span }: PatternOf<'or'>,
  onFailure: BlockId,
  scrutinee: Span,
): void {
  const { graph } = lowering;
  const matched = graph.addBlock();
  for (const alternative of alternatives) {
    const next = graph.addBlock();
    testPattern(lowering, place, alternative, next, scrutinee);
    graph.goto(matched, span, next);
  }
  graph.goto(onFailure, span, matched);
}

function testLiteral(lowering: Lowering, place: Place, literal: Literal, onFailure: BlockId, span: Span): void {
  const expected = constantOperand(literalConstant(literal), place.ty, span);
  switch (literal.kind) {
    case 'int':
      testInteger(lowering, place, literal.value, onFailure, span);
      break;
    case 'float':
      testOrder(lowering, 'eq', copyOf(place, span), expected, onFailure);
      break;
    case 'str':
      testEquality(lowering, STR, [copyOf(place, span), expected], onFailure, span);
      break;
    case 'bytes': {
      const bytes = derefPlace(place);
      testLength(lowering, bytes, 'eq', literal.value.length, onFailure, span);
      for (const [offset, byte] of literal.value.entries()) {
        testInteger(
          lowering,
          project(bytes, { kind: 'element', offset, fromEnd: false, ty: U8 }),
          BigInt(byte),
          onFailure,
          span,
        );
      }
      break;
    }
  }
}

function testInteger({ graph }: Lowering, place: Place, value: bigint, onFailure: BlockId, span: Span): void {
  const matched = graph.addBlock();
  const operand = copyOf(place, span);
  if (place.ty.kind === 'bool') {
    const [whenTrue, whenFalse] = value === 0n ? [onFailure, matched] : [matched, onFailure];
    graph.terminate({ kind: 'if', condition: operand, whenTrue, whenFalse, span }, matched);
  } else {
    graph.terminate(
      { kind: 'switch', operand, values: [value], targets: [matched], otherwise: onFailure, span },
      matched,
    );
  }
}

function testLength(
  lowering: Lowering,
  place: Place,
  operator: ComparisonOperator,
  count: number,
  onFailure: BlockId,
  span: Span,
): void {
  if (place.ty.kind !== 'slice' || (operator === 'ge' && count === 0)) return;
  const length = lowering.graph.compute({ kind: 'length', place }, USIZE, span);
  testOrder(lowering, operator, length, integerOperand(count, USIZE, span), onFailure);
}

function testOrder(
  { graph }: Lowering,
  operator: ComparisonOperator,
  left: Operand,
  right: Operand,
  onFailure: BlockId,
): void {
  graph.continueIf(graph.compute(binary(operator, left, right), BOOL, left.span), onFailure, left.span);
}

function testEquality(
  { graph, scopes }: Lowering,
  ty: Ty,
  args: readonly Operand[],
  onFailure: BlockId,
  span: Span,
): void {
  const callee = functionOperand(libraryDefinition('core::cmp::PartialEq::eq'), [ty, ty], span);
  const destination = graph.temporary(BOOL, span);
  const unwind = scopes.unwindTarget();
  const target = graph.addBlock();
  graph.terminate(implicitCall(callee, { args, destination, target, unwind, origin: 'operator' }), target);
  graph.continueIf(moveOf(destination, span), onFailure, span);
}

function numberOperand(value: bigint | number, ty: Ty, span: Span): Operand {
  return typeof value === 'bigint'
    ? integerOperand(value, ty, span)
    : constantOperand({ kind: 'float', value }, ty, span);
}
