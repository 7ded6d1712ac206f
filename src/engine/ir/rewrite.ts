// Rebuilds statements and terminators with their places, operands and locals replaced.
import type { BinaryRvalue, LocalId, Operand, Place, Rvalue, Statement, Terminator, UnaryRvalue } from './body';

export interface Rewriter {
  /** Every place that is not an operand's. */
  place(place: Place): Place;
  operand(operand: Operand): Operand;
  /** The local of a storage statement. */
  local(local: LocalId): LocalId;
}

/** A rewriter that treats the places of operands like any other. */
export function placeRewriter(place: Rewriter['place'], local: Rewriter['local'] = (same) => same): Rewriter {
  return {
    place,
    local,
    operand: (operand) =>
      operand.kind === 'constant' ? operand : { kind: operand.kind, place: place(operand.place), span: operand.span },
  };
}

export function rewriteStatement(statement: Statement, rewriter: Rewriter): Statement {
  const { span } = statement;
  switch (statement.kind) {
    case 'assign':
      return {
        kind: 'assign',
        place: rewriter.place(statement.place),
        value: rewriteRvalue(statement.value, rewriter),
        span,
      };
    case 'storage-live':
    case 'storage-dead': {
      const local = rewriter.local(statement.local);
      return local === statement.local ? statement : { kind: statement.kind, local, span };
    }
    case 'inspect':
      return { ...statement, place: rewriter.place(statement.place) };
  }
}

export function rewriteTerminator(terminator: Terminator, rewriter: Rewriter): Terminator {
  switch (terminator.kind) {
    case 'if':
      return { ...terminator, condition: rewriter.operand(terminator.condition) };
    case 'switch':
      return { ...terminator, operand: rewriter.operand(terminator.operand) };
    case 'switch-variant':
    case 'drop':
      return { ...terminator, place: rewriter.place(terminator.place) };
    case 'call':
      return {
        ...terminator,
        callee: rewriter.operand(terminator.callee),
        args: terminator.args.map((argument) => rewriter.operand(argument)),
        destination: rewriter.place(terminator.destination),
      };
    case 'checked-assign':
      return {
        ...terminator,
        place: rewriter.place(terminator.place),
        value: rewriteOperation(terminator.value, rewriter),
      };
    case 'bounds-check':
      return { ...terminator, index: rewriter.operand(terminator.index), length: rewriter.operand(terminator.length) };
    case 'goto':
    case 'return':
    case 'resume':
    case 'unreachable':
      return terminator;
  }
}

function rewriteRvalue(value: Rvalue, rewriter: Rewriter): Rvalue {
  switch (value.kind) {
    case 'use':
    case 'repeat':
      return { kind: value.kind, operand: rewriter.operand(value.operand) };
    case 'cast':
      return { kind: 'cast', cast: value.cast, operand: rewriter.operand(value.operand) };
    case 'borrow':
    case 'raw-borrow':
    case 'length':
    case 'discriminant':
      return { ...value, place: rewriter.place(value.place) };
    case 'binary':
    case 'unary':
      return rewriteOperation(value, rewriter);
    case 'aggregate':
      return {
        kind: 'aggregate',
        variant: value.variant,
        fields: value.fields.map((field) => rewriter.operand(field)),
      };
  }
}

function rewriteOperation(value: BinaryRvalue | UnaryRvalue, rewriter: Rewriter): BinaryRvalue | UnaryRvalue {
  if (value.kind === 'unary')
    return { kind: 'unary', operator: value.operator, operand: rewriter.operand(value.operand) };
  return {
    kind: 'binary',
    operator: value.operator,
    left: rewriter.operand(value.left),
    right: rewriter.operand(value.right),
  };
}
