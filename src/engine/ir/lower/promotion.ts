// Constant promotion: which borrowed expressions live in static memory instead of a temporary.
import { type Definition, definitionPath } from '../../resolve';
import {
  type Expression,
  type ExpressionOf,
  hasDestructor,
  isFreeze,
  needsDrop,
  type Ty,
  typedBody,
} from '../../types';

/** The only functions whose calls rustc promotes outside constants. */
const PROMOTABLE_FUNCTIONS = new Set(['size_of', 'align_of', 'null', 'null_mut']);

interface PromotionSite {
  readonly owner: Definition;
  /** In a constant or a static, calls are promoted too. */
  readonly isConstant: boolean;
}

/** Whether the value is known at compile time, cannot fail, has no destructor and can never change. */
export function isPromotable(expression: Expression, site: PromotionSite): boolean {
  const all = (parts: readonly Expression[]): boolean => parts.every((part) => isPromotable(part, site));
  switch (expression.kind) {
    case 'literal':
    case 'function':
    case 'const-parameter':
    case 'offset-of':
      return true;
    case 'constant':
      return isInert(expression.ty, site) || hasInertValue(expression.definition);
    case 'const-block':
      return isInert(expression.ty, site) || isPromotable(expression.constant.body().value, site);
    case 'closure':
      return expression.closure.captures.length === 0;
    case 'unary':
      return isPromotable(expression.operand, site);
    case 'binary':
      return cannotDivideByZero(expression) && all([expression.left, expression.right]);
    case 'cast':
      return (
        expression.cast !== 'pointer-to-address' &&
        expression.cast !== 'never' &&
        isPromotable(expression.operand, site)
      );
    case 'tuple':
    case 'array':
      return all(expression.elements);
    case 'repeat':
      return isPromotable(expression.element, site);
    case 'adt':
      return isPlainAdt(expression, site) && all(expression.fields.map(({ value }) => value));
    case 'field':
      return isPromotable(expression.base, site);
    case 'index':
      return isConstantIndex(expression) && isPromotable(expression.base, site);
    case 'borrow':
      return (!expression.mutable || isEmptyArray(expression.place.ty)) && isPromotableReferent(expression.place, site);
    case 'block':
      return (
        expression.statements.length === 0 &&
        !expression.target &&
        expression.tail !== undefined &&
        isPromotable(expression.tail, site)
      );
    case 'call':
      return isPromotableCallee(expression.callee.ty, site) && isInert(expression.ty, site) && all(expression.args);
    default:
      return false;
  }
}

/** `&mut []` is the one mutable borrow that is promoted. */
export function isEmptyArray(ty: Ty): boolean {
  return ty.kind === 'array' && ty.length.kind === 'const' && ty.length.value === 0n;
}

/** Whether a literal index is known to lie within its array. */
function isConstantIndex({ base, index }: ExpressionOf<'index'>): boolean {
  if (index.kind !== 'literal' || index.literal.kind !== 'int' || base.ty.kind !== 'array') return false;
  return base.ty.length.kind === 'const' && index.literal.value < base.ty.length.value;
}

function isPromotableReferent(place: Expression, site: PromotionSite): boolean {
  if (place.kind === 'static') return site.owner.kind === 'static';
  return isPromotable(place.kind === 'deref' && place.operand.ty.kind === 'ref' ? place.operand : place, site);
}

function isInert(ty: Ty, { owner }: PromotionSite): boolean {
  return !needsDrop(ty, owner) && isFreeze(ty, owner);
}

/** A constant such as `const NONE: Option<String> = None` is judged by its value. */
function hasInertValue(constant: Definition): boolean {
  if (constant.kind !== 'const' || !constant.hasBody || constant.parent?.kind === 'trait') return false;
  const { value } = typedBody(constant);
  return value.kind === 'adt' && value.fields.length === 0 && isPlainAdt(value, { owner: constant, isConstant: true });
}

function isPlainAdt({ ty, base }: ExpressionOf<'adt'>, site: PromotionSite): boolean {
  if (ty.kind !== 'adt' || base || hasDestructor(ty.definition)) return false;
  return ty.definition.kind !== 'union' || isInert(ty, site);
}

function cannotDivideByZero({ operator, right }: ExpressionOf<'binary'>): boolean {
  if ((operator !== '/' && operator !== '%') || right.ty.kind !== 'int') return true;
  return right.kind === 'literal' && right.literal.kind === 'int' && right.literal.value > 0n;
}

function isPromotableCallee(callee: Ty, site: PromotionSite): boolean {
  if (callee.kind !== 'fn-item') return false;
  const { definition } = callee;
  return (
    site.isConstant || (PROMOTABLE_FUNCTIONS.has(definition.name) && definitionPath(definition).startsWith('core::'))
  );
}
