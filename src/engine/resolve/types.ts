// Resolves the names in types, bounds and generics.
import type { Bound, GenericArgument, GenericArguments, Identifier, Path, Type } from '../syntax/ast';
import type { GenericParameter, Generics } from '../syntax/items';
import { parseType } from '../syntax/parse-types';
import { walkPath } from './lookup';
import { expandCall, insideExpansion } from './macro-calls';
import type { PathRole } from './path-roles';
import { resolvePathName } from './paths';
import { type Rib, type Scope, withGenerics } from './scope';

export function resolveType(type: Type, scope: Scope): Type {
  switch (type.kind) {
    case 'path':
      resolvePath(type.path, 'type', scope);
      return type;
    case 'reference':
    case 'pointer':
      if (type.kind === 'reference' && type.lifetime) checkLifetime(type.lifetime, scope);
      type.target = resolveType(type.target, scope);
      return type;
    case 'tuple':
      resolveTypes(type.elements, scope);
      return type;
    case 'array':
    case 'slice':
      type.element = resolveType(type.element, scope);
      if (type.kind === 'array') type.length = scope.crate.resolver.constant(type.length, scope, 'type');
      return type;
    case 'function': {
      const inner = withBinder(type.binder, scope);
      resolveTypes(type.parameters, inner);
      type.result &&= resolveType(type.result, inner);
      return type;
    }
    case 'dyn':
    case 'impl':
      resolveBounds(type.bounds, scope);
      return type;
    case 'never':
    case 'infer':
      return type;
    case 'macro':
      return resolveType(
        expandCall(type, scope, parseType) ?? { kind: 'infer', span: type.span },
        insideExpansion(type, scope),
      );
  }
}

function resolveTypes(types: Type[], scope: Scope): void {
  for (let index = 0; index < types.length; index++) types[index] = resolveType(types[index], scope);
}

export function resolvePath(path: Path, role: PathRole, scope: Scope): void {
  path.selfType &&= resolveType(path.selfType, scope);
  resolvePathName(path, role, scope);
  for (const { generics } of path.segments) if (generics) resolveGenericArguments(generics, scope);
}

export function resolveGenericArguments(
  { lifetimes, arguments: values, constraints }: GenericArguments,
  scope: Scope,
): void {
  for (const lifetime of lifetimes) checkLifetime(lifetime, scope);
  for (let index = 0; index < values.length; index++) values[index] = resolveArgument(values[index], scope);
  for (const constraint of constraints) {
    if (constraint.name.generics) resolveGenericArguments(constraint.name.generics, scope);
    constraint.type &&= resolveType(constraint.type, scope);
    resolveBounds(constraint.bounds, scope);
  }
}

function resolveArgument(argument: GenericArgument, scope: Scope): GenericArgument {
  const { resolver } = scope.crate;
  if (argument.kind === 'const') return { kind: 'const', value: resolver.constant(argument.value, scope, 'type') };
  const { type } = argument;
  if (type.kind === 'path' && namesConstant(type.path, scope)) {
    return { kind: 'const', value: resolver.constant({ kind: 'path', span: type.span, path: type.path }, scope) };
  }
  return { kind: 'type', type: resolveType(type, scope) };
}

/** The parser takes a bare name for a type. It is a constant when only a value has that name. */
function namesConstant(path: Path, scope: Scope): boolean {
  const [first] = path.segments;
  if (path.segments.length > 1 || path.selfType || first.generics || walkPath(path, 'type', scope).entity) return false;
  const kind = walkPath(path, 'value', scope).entity?.kind;
  return (
    kind === 'const' ||
    kind === 'genericParameter' ||
    (first.name !== 'Self' && scope.body?.find(first, scope) !== undefined)
  );
}

export function resolveBounds(bounds: readonly Bound[], scope: Scope): void {
  for (const bound of bounds) {
    if (bound.kind === 'trait') resolvePath(bound.path, 'trait', withBinder(bound.binder, scope));
    else if (bound.kind === 'lifetime') checkLifetime(bound.lifetime, scope);
  }
}

export function withBinder(binder: readonly GenericParameter[], scope: Scope): Scope {
  return binder.length === 0 ? scope : withGenerics(scope, binder);
}

/** `scope` already holds the parameters. */
export function resolveGenerics({ parameters, predicates }: Generics, scope: Scope): void {
  for (const parameter of parameters) {
    if (parameter.kind === 'const') {
      parameter.type = resolveType(parameter.type, scope);
      parameter.default &&= scope.crate.resolver.constant(parameter.default, scope);
    } else {
      resolveBounds(parameter.bounds, scope);
      if (parameter.kind === 'type') parameter.default &&= resolveType(parameter.default, scope);
    }
  }
  for (const predicate of predicates) {
    const inner = predicate.kind === 'type' ? withBinder(predicate.binder, scope) : scope;
    if (predicate.kind === 'type') predicate.type = resolveType(predicate.type, inner);
    else checkLifetime(predicate.lifetime, inner);
    resolveBounds(predicate.bounds, inner);
  }
}

function checkLifetime({ name, span }: Identifier, scope: Scope): void {
  if (!scope.crate.isUser || name === "'static" || name === "'_") return;
  let isOutOfReach = false;
  for (let rib: Rib | undefined = scope.rib; rib; rib = rib.parent) {
    if (rib.kind === 'boundary') isOutOfReach = true;
    if (rib.kind !== 'generics' || !rib.parameters.some((parameter) => parameter.name.name === name)) continue;
    if (isOutOfReach)
      scope.crate.reporter.error(
        'E0401',
        `a nested item cannot use the lifetime \`${name}\` of the item around it`,
        span,
      );
    return;
  }
  const help = `Declare it among the generic parameters: \`<${name}>\`.`;
  scope.crate.reporter.report('name', {
    code: 'E0261',
    message: `the lifetime \`${name}\` is not declared`,
    span,
    help,
  });
}
