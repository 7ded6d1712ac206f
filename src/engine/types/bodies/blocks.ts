// Blocks and their statements, `if` and `match`.
import type * as ast from '../../syntax/ast';
import { shallow } from '../fold';
import { BOOL, freshVariable, NEVER, UNIT } from '../intern';
import { typeName } from '../names';
import type { Arm, Expression, ExpressionOf, Statement } from '../typed-tree';
import { isPlace } from '../walk';
import { Branches } from './branches';
import { checkCoerced, coerce, demand } from './coercion';
import { type BodyContext, type Breakable, type Expectation, firmly } from './context';
import { node, unitNode } from './nodes';
import { annotate, checkPattern, checkPatternOn } from './patterns';

export function checkBlock(body: BodyContext, block: ast.Block, expected: Expectation): Expression {
  const { span, isUnsafe } = block;
  const values = new Branches(body, expected);
  const breakable: Breakable | undefined = block.label && { target: { span }, values, isLeft: false };
  if (breakable) body.breakables.set(block, breakable);
  const statements = block.statements.map((statement) => checkStatement(body, statement));
  const result: ExpressionOf<'block'> = node(
    { kind: 'block', statements, tail: undefined, target: breakable?.target, isUnsafe },
    UNIT,
    span,
  );
  const storeTail = (tail: Expression): void => {
    result.tail = tail;
  };
  if (block.tail) values.add(body.check(block.tail, breakable ? values.expectation : expected), storeTail);
  else if (!body.diverges) {
    if (!breakable?.isLeft) return result;
    values.add(unitNode(span), storeTail);
  }
  if (breakable?.isLeft) body.diverges = false;
  result.ty = values.finish();
  return result;
}

function checkStatement(body: BodyContext, statement: ast.Statement): Statement {
  const { span } = statement;
  if (statement.kind === 'let') return checkLet(body, statement);
  if (statement.kind !== 'expression')
    throw new Error(`a statement of kind \`${statement.kind}\` outlived name resolution`);
  const { expression, hasSemicolon } = statement;
  return {
    kind: 'expression',
    expression: hasSemicolon ? body.check(expression) : checkCoerced(body, expression, UNIT),
    span,
  };
}

function hasRefBinding(pattern: ast.Pattern): boolean {
  switch (pattern.kind) {
    case 'binding':
      return pattern.byReference !== undefined;
    case 'tuple':
    case 'tupleStruct':
    case 'slice':
      return pattern.elements.some(hasRefBinding);
    case 'struct':
      return pattern.fields.some((field) => hasRefBinding(field.pattern));
    default:
      return false;
  }
}

function checkLet(body: BodyContext, statement: ast.StatementOf<'let'>): Statement {
  const declared = statement.type && body.lower(statement.type);
  let initializer: Expression | undefined;
  if (statement.initializer && declared) {
    initializer = body.check(statement.initializer, firmly(declared));
    // A `ref` binding must see the place itself, not a converted copy.
    if (hasRefBinding(statement.pattern)) demand(body, initializer.ty, declared, initializer.span);
    else initializer = coerce(body, initializer, declared);
  } else if (statement.initializer) initializer = checkScrutinee(body, statement.initializer);
  const pattern =
    initializer && initializer.kind !== 'error'
      ? checkPatternOn(body, statement.pattern, initializer)
      : checkPattern(body, statement.pattern, declared ?? initializer?.ty ?? freshVariable());
  const { diverges } = body;
  const otherwise = statement.otherwise && checkCoerced(body, statement.otherwise, NEVER);
  body.diverges = diverges;
  return { kind: 'let', pattern: annotate(pattern, statement.type), initializer, otherwise, span: statement.span };
}

function checkScrutinee(body: BodyContext, written: ast.Expression): Expression {
  const scrutinee = body.check(written);
  return shallow(scrutinee.ty).kind === 'never' && !isPlace(scrutinee)
    ? coerce(body, scrutinee, freshVariable())
    : scrutinee;
}

export function checkLetCondition(body: BodyContext, written: ast.ExpressionOf<'let'>): Expression {
  const scrutinee = checkScrutinee(body, written.scrutinee);
  return node(
    { kind: 'let', pattern: checkPatternOn(body, written.pattern, scrutinee), scrutinee },
    BOOL,
    written.span,
  );
}

export function checkIf(body: BodyContext, written: ast.ExpressionOf<'if'>, expected: Expectation): Expression {
  const condition = checkCoerced(body, written.condition, BOOL);
  const conditionDiverges = body.diverges;
  const branches = new Branches(body, expected);
  const consequent = body.check(written.consequence, branches.expectation);
  const result: ExpressionOf<'if'> = node(
    { kind: 'if', condition, consequent, alternative: undefined },
    UNIT,
    written.span,
  );
  branches.add(consequent, (value) => {
    result.consequent = value;
  });
  const consequentDiverges = body.diverges;
  body.diverges = conditionDiverges;
  if (!written.otherwise) {
    const ty = branches.finish();
    if (shallow(ty).kind === 'never') result.consequent = coerce(body, result.consequent, UNIT);
    const needed = shallow(ty).kind === 'never' && branches.expectation?.isFirm ? branches.expectation.ty : ty;
    if (shallow(needed).kind === 'never' || body.inference.unify(needed, UNIT)) return result;
    return body.error(
      'E0317',
      `this \`if\` has no \`else\`, so it has no \`${typeName(needed)}\` to give when the condition is false`,
      written.span,
    );
  }
  branches.add(body.check(written.otherwise, branches.expectation), (value) => {
    result.alternative = value;
  });
  body.diverges &&= consequentDiverges;
  result.ty = branches.finish();
  return result;
}

export function checkMatch(body: BodyContext, written: ast.ExpressionOf<'match'>, expected: Expectation): Expression {
  const scrutinee = written.arms.length > 0 ? checkScrutinee(body, written.scrutinee) : body.check(written.scrutinee);
  const scrutineeDiverges = body.diverges;
  const patterns = written.arms.map(({ pattern }) => checkPatternOn(body, pattern, scrutinee));
  const branches = new Branches(body, expected);
  let allDiverge = true;
  const arms = written.arms.map(({ guard: condition, body: value, span }, index) => {
    body.diverges = false;
    const guard = condition && checkCoerced(body, condition, BOOL);
    body.diverges = false;
    const arm: Arm = { pattern: patterns[index], guard, body: body.check(value, branches.expectation), span };
    branches.add(arm.body, (converted) => {
      arm.body = converted;
    });
    allDiverge &&= body.diverges;
    return arm;
  });
  body.diverges = scrutineeDiverges || allDiverge;
  return node({ kind: 'match', scrutinee, arms, origin: 'match' }, branches.finish(), written.span);
}
