// Where a program builds a large value only to move it into a box, and how that value is built.
import { definitionPath } from '../resolve';
import type { Span } from '../source/span';
import { selfTypeOf } from '../trace/functions';
import type { SourceRange } from '../trace/model';
import { fieldName, sizeOf } from '../trace/outline';
import { rangeOf } from '../trace/ranges';
import {
  type CheckedCrate,
  type Expression,
  type ExpressionOf,
  type GenericArguments,
  genericsOf,
  type Instance,
  instantiate,
  isBox,
  isCopy,
  resolveInstance,
  type Ty,
  type TypedBody,
  typedBody,
  typeName,
} from '../types';
import { contentsOf } from './expressions';

/** Smaller values are not worth building in place. */
const LARGE_BYTES = 4096;
const DEEPEST_CONSTRUCTOR = 8;

export type Construction = {
  readonly range: SourceRange;
  /** In terms of the generic parameters of the function that it stands in. */
  readonly typeName: string;
  /** 0 when it depends on a generic parameter. */
  readonly size: number;
  readonly isLarge: boolean;
  readonly isCopy: boolean;
} & (
  | {
      readonly kind: 'repeat';
      readonly element: Construction;
      readonly length: SourceRange;
      /** Whether the element is a zero of a number, `bool` or `char`, or an array of such. */
      readonly isZeroed: boolean;
    }
  /** A struct, tuple or array written out in full. `path` is `.id`, `.0` or `[2]`. */
  | { readonly kind: 'literal'; readonly parts: readonly { readonly path: string; readonly value: Construction }[] }
  | { readonly kind: 'constructor'; readonly maker: Constructor; readonly args: readonly SourceRange[] }
  | { readonly kind: 'opaque' }
);

/** A function of the user's whose last expression builds its result. */
export interface Constructor {
  readonly range: SourceRange;
  readonly name: string;
  /** The function's name in the call. */
  readonly nameAtCall: SourceRange;
  readonly returnType: SourceRange;
  /** In a trait's impl, where no function can be added: the type that `Self` is. */
  readonly traitImpl?: { readonly range: SourceRange; readonly selfType: string };
  readonly result: Construction;
}

export interface BoxingSite {
  /** The whole `Box::new(…)`. */
  readonly range: SourceRange;
  readonly value: Construction;
}

export function boxingSites({ bodies }: CheckedCrate): BoxingSite[] {
  const calls = bodies.flatMap((body) => contentsOf(body).expressions.map((node) => ({ node, owner: body.owner })));
  return calls.flatMap(({ node, owner }): BoxingSite[] => {
    if (node.kind !== 'call' || !isWritten(node.span) || !isBoxNew(node) || !isWritten(node.args[0].span)) return [];
    const { identity } = genericsOf(owner);
    const value = construction(node.args[0], identity, 0);
    return value.isLarge && value.kind !== 'opaque' ? [{ range: rangeOf(node.span), value }] : [];
  });
}

function isWritten(span: Span): boolean {
  return span.file.isUser && !span.expansion;
}

function isBoxNew({ callee: { ty }, ty: result, args }: ExpressionOf<'call'>): boolean {
  return (
    ty.kind === 'fn-item' &&
    !ty.definition.isUser &&
    ty.definition.name === 'new' &&
    isBox(result) &&
    args.length === 1 &&
    definitionPath(ty.definition).startsWith('alloc::')
  );
}

/** A type that still has parameters may be of any size. */
function measure(ty: Ty): Pick<Construction, 'size' | 'isLarge' | 'isCopy'> {
  if (ty.flags !== 0) return { size: 0, isLarge: ty.kind === 'array' || ty.kind === 'adt', isCopy: false };
  return { size: sizeOf(ty), isLarge: sizeOf(ty) >= LARGE_BYTES, isCopy: isCopy(ty) };
}

function isZero(node: Expression): boolean {
  if (node.kind === 'repeat') return isZero(node.element);
  if (node.kind !== 'literal') return false;
  return node.literal.value === 0n || Object.is(node.literal.value, 0);
}

function construction(node: Expression, args: GenericArguments, depth: number): Construction {
  const ty = args.every(({ flags }) => flags === 0) ? instantiate(node.ty, args) : node.ty;
  const common = { range: rangeOf(writtenOrSelf(node.span)), ...measure(ty), typeName: typeName(node.ty) };
  if (!common.isLarge || !isWritten(node.span)) return { ...common, kind: 'opaque' };
  const part = (path: string, value: Expression): { path: string; value: Construction } => ({
    path,
    value: construction(value, args, depth),
  });
  switch (node.kind) {
    case 'repeat': {
      const element = construction(node.element, args, depth);
      const start = node.span.file.text.indexOf(';', element.range.end) + 1;
      const length = rangeOf({ ...node.span, start, end: node.span.end - 1 });
      return { ...common, kind: 'repeat', element, length, isZeroed: isZero(node.element) };
    }
    case 'adt':
      if (node.base || ty.kind !== 'adt' || ty.definition.kind !== 'struct') break;
      return {
        ...common,
        kind: 'literal',
        parts: node.fields.map(({ index, value }) => part(`.${fieldName(ty, 0, index)}`, value)),
      };
    case 'tuple':
    case 'array':
      return {
        ...common,
        kind: 'literal',
        parts: node.elements.map((value, index) => part(node.kind === 'tuple' ? `.${index}` : `[${index}]`, value)),
      };
    case 'call': {
      const maker = depth < DEEPEST_CONSTRUCTOR ? constructorOf(node, args, depth) : undefined;
      if (maker)
        return {
          ...common,
          kind: 'constructor',
          maker,
          args: node.args.map(({ span }) => rangeOf(writtenOrSelf(span))),
        };
    }
  }
  return { ...common, kind: 'opaque' };
}

function writtenOrSelf(span: Span): Span {
  return span.expansion ? writtenOrSelf(span.expansion.callSite) : span;
}

function calleeInstance({ callee }: ExpressionOf<'call'>, args: GenericArguments): Instance | undefined {
  const ty = args.every(({ flags }) => flags === 0) ? instantiate(callee.ty, args) : callee.ty;
  return ty.kind === 'fn-item' && ty.flags === 0 ? resolveInstance(ty.definition, ty.args) : undefined;
}

/** What a body ends in, with or without `return`, provided that it returns nowhere else. */
function finalExpression(body: TypedBody): Expression | undefined {
  const uncoerced = (node: Expression | undefined): Expression | undefined =>
    node?.kind === 'cast' && node.cast === 'never' ? node.operand : node;
  const value = uncoerced(body.value);
  if (value?.kind !== 'block') return undefined;
  const statement = value.statements.at(-1);
  const last = uncoerced(value.tail ?? (statement?.kind === 'expression' ? statement.expression : undefined));
  const returnsEarly = contentsOf(body).expressions.some((node) => node.kind === 'return' && node !== last);
  if (returnsEarly) return undefined;
  return last?.kind === 'return' ? last.value : value.tail;
}

function constructorOf(call: ExpressionOf<'call'>, args: GenericArguments, depth: number): Constructor | undefined {
  const instance = call.origin === 'call' || call.origin === 'method' ? calleeInstance(call, args) : undefined;
  if (instance?.kind !== 'item' || instance.definition.kind !== 'function' || !isWritten(instance.definition.span))
    return undefined;
  const { definition } = instance;
  const last = finalExpression(typedBody(definition));
  const output = definition.item.result;
  if (!last || !output || definition.parent?.kind === 'trait') return undefined;
  const result = construction(last, instance.args, depth + 1);
  if (result.kind === 'opaque') return undefined;
  const self = selfTypeOf(instance);
  const { parent } = definition;
  const traitImpl =
    parent?.kind === 'impl' && parent.trait && self
      ? { range: rangeOf(parent.span), selfType: typeName(self) }
      : undefined;
  return {
    range: rangeOf(definition.span),
    name: definition.name,
    nameAtCall: rangeOf(call.nameSpan),
    returnType: rangeOf(output.span),
    traitImpl,
    result,
  };
}
