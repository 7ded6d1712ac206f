// Makes a generic body concrete, and leaves out what its types and the profile make needless.
import { type GenericArguments, needsDrop, UNIT } from '../types';
import { type Block, type Body, ENTRY_BLOCK, type Profile, type Statement, type Terminator } from './body';
import { callClosureDirectly } from './callees';
import { successors } from './edges';
import { ConstantFolder } from './folding';
import { isWholeLocal } from './places';
import { rewriteStatement, rewriteTerminator } from './rewrite';
import { simplify } from './simplify';
import { Substitution } from './substitution';

/** The result has the same locals as the generic body. */
export function monomorphize(generic: Body, args: GenericArguments, profile: Profile): Body {
  const substitution = new Substitution(args, (promoted) => monomorphize(promoted, args, profile));
  const locals = generic.locals.map((local) =>
    local.ty.flags === 0 ? local : { ...local, ty: substitution.ty(local.ty) },
  );
  const folder = new ConstantFolder(generic, profile);
  const isNeeded = (statement: Statement): boolean => statement.kind !== 'inspect' && !returnsUnit(statement, generic);

  const unreachable: Block = {
    statements: [],
    terminator: { kind: 'unreachable', span: generic.span },
    isCleanup: false,
  };
  const blocks = new Array<Block>(generic.blocks.length).fill(unreachable);
  const pending = [ENTRY_BLOCK];
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    if (blocks[id] !== unreachable) continue;
    const block = generic.blocks[id];
    const statements: Statement[] = [];
    for (const statement of block.statements) {
      if (isNeeded(statement)) statements.push(folder.statement(rewriteStatement(statement, substitution)));
    }
    const terminator = specialize(
      folder.terminator(rewriteTerminator(block.terminator, substitution), statements),
      statements,
      profile,
    );
    blocks[id] = { statements, terminator, isCleanup: block.isCleanup, inlined: undefined };
    for (const next of successors(terminator)) pending.push(next);
  }
  return simplify({ ...generic, locals, blocks });
}

function returnsUnit(statement: Statement, { locals }: Body): boolean {
  if (statement.kind !== 'assign' || statement.place.ty !== UNIT || !isWholeLocal(statement.place)) return false;
  const { value } = statement;
  const isLiteral =
    value.kind === 'aggregate' ||
    (value.kind === 'use' && value.operand.kind === 'constant' && value.operand.value.kind === 'zero-sized');
  return isLiteral && locals[statement.place.local].role === 'return';
}

function specialize(terminator: Terminator, statements: Statement[], profile: Profile): Terminator {
  const { span } = terminator;
  switch (terminator.kind) {
    case 'drop':
      return needsDrop(terminator.place.ty) ? terminator : { kind: 'goto', target: terminator.target, span };
    case 'checked-assign': {
      const { place, value, target } = terminator;
      if (profile === 'debug' || value.operator === 'div' || value.operator === 'rem') return terminator;
      statements.push({ kind: 'assign', place, value, span });
      return { kind: 'goto', target, span };
    }
    case 'call':
      return callClosureDirectly(terminator, statements);
    default:
      return terminator;
  }
}
