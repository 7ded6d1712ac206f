// Prints a body as text in the manner of rustc's MIR, for tests and for debugging.
import { instanceName, typeName } from '../types';
import type { Body, Local, Operand, Place, Rvalue, Statement, Terminator } from './body';
import { successors } from './edges';

export function printBody({ locals, blocks }: Body): string {
  const lines = locals.map(printLocal);
  for (const [id, { statements, terminator, isCleanup, inlined }] of blocks.entries()) {
    lines.push(
      `bb${id}${isCleanup ? ' (cleanup)' : ''}${inlined ? ` (inlined ${instanceName(inlined.callee)})` : ''}:`,
    );
    for (const statement of statements) lines.push(`  ${printStatement(statement)}`);
    const edges = successors(terminator).map((next) => `bb${next}`);
    lines.push(`  ${printTerminator(terminator)}${edges.length > 0 ? ` -> ${edges.join(', ')}` : ''}`);
  }
  return lines.join('\n');
}

function printLocal({ role, ty, variable }: Local, id: number): string {
  return `${role} _${id}${variable ? ` (${variable.name})` : ''}: ${typeName(ty)}`;
}

function printStatement(statement: Statement): string {
  switch (statement.kind) {
    case 'assign':
      return `${printPlace(statement.place)} = ${printRvalue(statement.value)}`;
    case 'storage-live':
    case 'storage-dead':
      return `${statement.kind} _${statement.local}`;
    case 'inspect':
      return `inspect ${printPlace(statement.place)}`;
  }
}

function printTerminator(terminator: Terminator): string {
  switch (terminator.kind) {
    case 'if':
      return `if ${printOperand(terminator.condition)}`;
    case 'switch':
      return `switch ${printOperand(terminator.operand)} [${terminator.values.join(', ')}]`;
    case 'switch-variant':
      return `switch-variant ${printPlace(terminator.place)} [${terminator.variants.join(', ')}]`;
    case 'call':
      return `${printPlace(terminator.destination)} = ${printOperand(terminator.callee)}(${terminator.args.map(printOperand).join(', ')})`;
    case 'drop':
      return `drop ${printPlace(terminator.place)}`;
    case 'checked-assign':
      return `${printPlace(terminator.place)} = checked ${printRvalue(terminator.value)}`;
    case 'bounds-check':
      return `bounds-check ${printOperand(terminator.index)} < ${printOperand(terminator.length)}`;
    default:
      return terminator.kind;
  }
}

function printRvalue(value: Rvalue): string {
  switch (value.kind) {
    case 'use':
      return printOperand(value.operand);
    case 'repeat':
      return `[${printOperand(value.operand)}; _]`;
    case 'borrow':
      return `&${value.mode === 'shared' ? '' : 'mut '}${printPlace(value.place)}`;
    case 'raw-borrow':
      return `&raw ${value.mutable ? 'mut' : 'const'} ${printPlace(value.place)}`;
    case 'length':
    case 'discriminant':
      return `${value.kind}(${printPlace(value.place)})`;
    case 'cast':
      return `${printOperand(value.operand)} as ${value.cast}`;
    case 'binary':
      return `${value.operator}(${printOperand(value.left)}, ${printOperand(value.right)})`;
    case 'unary':
      return `${value.operator}(${printOperand(value.operand)})`;
    case 'aggregate':
      return `#${value.variant}{${value.fields.map(printOperand).join(', ')}}`;
  }
}

function printOperand(operand: Operand): string {
  if (operand.kind !== 'constant') return `${operand.kind} ${printPlace(operand.place)}`;
  const { value, ty } = operand;
  switch (value.kind) {
    case 'integer':
    case 'float':
      return String(value.value);
    case 'string':
      return JSON.stringify(value.value);
    case 'zero-sized':
      return ty.kind === 'fn-item' ? ty.definition.name : typeName(ty);
    case 'item':
    case 'static-address':
      return value.definition.name;
    default:
      return value.kind;
  }
}

function printPlace({ local, projections }: Place): string {
  return projections.reduce((text, projection) => {
    switch (projection.kind) {
      case 'deref':
        return `(*${text})`;
      case 'field':
        return `${text}${projection.variant === 0 ? '' : `#${projection.variant}`}.${projection.index}`;
      case 'index':
        return `${text}[_${projection.local}]`;
      case 'element':
        return `${text}[${projection.fromEnd ? '-' : ''}${projection.offset}]`;
      default:
        return `${text}[${projection.skipStart}..-${projection.skipEnd}]`;
    }
  }, `_${local}`);
}
