// Resolves one path, and checks that it names the kind of thing that its place needs.
import { UnsupportedError } from '../source/diagnostic';
import type { Identifier, Path } from '../syntax/ast';
import type { GenericParameter } from '../syntax/items';
import type { Definition, PathResolution, PathTarget } from './definitions';
import { isAmbiguous, isLibraryText, lookupInRibs, lookupMember, PRIMITIVES, type Walk, walkPath } from './lookup';
import { isWithin } from './modules';
import { fitsRole, namespaceOf, type PathRole, reportWrongKind } from './path-roles';
import { isDefinition, type Namespace, type Rib, type Scope } from './scope';
import { reportUnknownPath } from './unknown-names';

/** Sets `path.resolution`, unless there is an error to report. Its generic arguments are left to the caller. */
export function resolvePathName(path: Path, role: PathRole, scope: Scope): void {
  const resolution = path.selfType ? resolveQualified(path, role, scope) : resolvePlain(path, role, scope);
  if (!resolution) return;
  const isWhole = resolution.length === path.segments.length;
  if (isWhole && path.traitLength === 0 && !fitsRole(resolution.target, role))
    reportWrongKind(path, resolution.target, role, scope);
  path.resolution = resolution;
}

/** The variable that a name stands for, unless an item of an inner block hides it. */
function findVariable(name: Identifier, scope: Scope): PathTarget | undefined {
  const variable = scope.body?.owner === scope.owner ? scope.body.find(name, scope) : undefined;
  if (!variable || (variable.rib !== scope.rib && lookupInRibs(name.name, 'value', scope.rib, variable.rib)))
    return undefined;
  return { kind: 'local', local: variable.local };
}

export function targetOf(entity: Walk['entity']): PathTarget | undefined {
  if (!entity) return undefined;
  if (entity.kind === 'genericParameter' || entity.kind === 'primitive') return entity;
  return isDefinition(entity) ? { kind: 'definition', definition: entity } : undefined;
}

function resolvePlain(path: Path, role: PathRole, scope: Scope): PathResolution | undefined {
  const { segments, isGlobal } = path;
  const [first] = segments;
  const namespace = namespaceOf(role);
  if (first.name === 'Self' && !isGlobal) return resolveSelf(path, scope);
  const variable = namespace === 'value' && segments.length === 1 && !isGlobal ? findVariable(first, scope) : undefined;
  if (variable) return { target: variable, length: 1 };
  const walk = walkPath(path, namespace, scope);
  const { entity, length } = walk;
  const hidden = entity?.kind === 'module' && segments.length === 1 ? PRIMITIVES.get(first.name) : undefined;
  const target = targetOf(hidden ?? entity);
  if (!target || (length < segments.length && !hasAssociatedItems(target))) {
    reportUnknownPath(path, walk, role, scope);
    return undefined;
  }
  checkAccess(walk, path, scope);
  if (scope.crate.isUser && segments.length === 1) checkBareName(first, namespace, target, scope);
  return { target, length };
}

function hasAssociatedItems(target: PathTarget): boolean {
  return fitsRole(target, 'type');
}

function resolveQualified(path: Path, role: PathRole, scope: Scope): PathResolution | undefined {
  const { segments, traitLength } = path;
  if (traitLength === 0) return { target: { kind: 'qualified' }, length: 0 };
  const traitPath: Path = { ...path, selfType: undefined, traitLength: 0, segments: segments.slice(0, traitLength) };
  resolvePathName(traitPath, 'trait', scope);
  const target = traitPath.resolution?.target;
  if (target?.kind !== 'definition' || target.definition.kind !== 'trait') return undefined;
  const namespace = traitLength + 1 === segments.length ? namespaceOf(role) : 'type';
  const member = targetOf(lookupMember(target.definition, segments[traitLength].name, namespace)?.entity);
  if (member) return { target: member, length: traitLength + 1 };
  reportUnknownPath(path, { entity: target.definition, length: traitLength, privateSegment: undefined }, role, scope);
  return undefined;
}

function resolveSelf(path: Path, scope: Scope): PathResolution | undefined {
  const { reporter } = scope.crate;
  let isOutOfReach = false;
  for (let rib: Rib | undefined = scope.rib; rib; rib = rib.parent) {
    if (rib.kind === 'boundary') isOutOfReach = true;
    if (rib.kind !== 'generics' || !definesSelf(rib.owner)) continue;
    if (isOutOfReach) reporter.error('E0401', 'a nested item cannot use the `Self` of the item around it', path.span);
    return { target: { kind: 'selfType', owner: rib.owner }, length: 1 };
  }
  const code = path.segments.length > 1 ? 'E0433' : 'E0411';
  reporter.error(
    code,
    '`Self` means something only inside an `impl`, a trait or a type definition',
    path.span,
    'unknown name',
  );
  return undefined;
}

function definesSelf(owner: Definition): owner is Extract<PathTarget, { kind: 'selfType' }>['owner'] {
  const { kind } = owner;
  return kind === 'impl' || kind === 'trait' || kind === 'struct' || kind === 'union' || kind === 'enum';
}

function checkUseInConstant({ kind, name }: GenericParameter, path: Path, { crate, body, owner }: Scope): void {
  const place = body?.owner === owner ? body.place : undefined;
  const isForbidden = place === 'type' || (place === 'repeat' && kind === 'const');
  if (!isForbidden || !crate.isUser) return;
  if (crate.features.includes('generic_const_exprs')) throw new UnsupportedError('`generic_const_exprs`', path.span);
  crate.reporter.report('name', {
    message: `an array length or a const argument cannot be computed from the generic parameter \`${name.name}\``,
    span: path.span,
    help: kind === 'const' ? `\`${name.name}\` can stand there only on its own.` : undefined,
  });
}

function checkAccess({ entity, privateSegment }: Walk, path: Path, scope: Scope): void {
  const { crate } = scope;
  if (entity?.kind === 'genericParameter') checkUseInConstant(entity.parameter, path, scope);
  if (entity?.kind === 'genericParameter' && entity.isOutOfReach) {
    crate.reporter.report('name', {
      code: 'E0401',
      message: `a nested item cannot use \`${entity.parameter.name.name}\`, a generic parameter of the item around it`,
      span: path.span,
      related: [{ span: entity.parameter.name.span, message: 'declared here' }],
    });
  }
  if (!privateSegment) return;
  const isConstructor =
    entity?.kind === 'struct' && entity.shape === 'tuple' && entity.name === privateSegment.name && !entity.visibleIn;
  reportPrivate(privateSegment, isConstructor, crate.reporter);
}

/** Two globs can bring in the same name, and an import can bring in a struct without its constructor. */
function checkBareName(segment: Identifier, namespace: Namespace, target: PathTarget, scope: Scope): void {
  if (target.kind !== 'definition' || isLibraryText(segment)) return;
  const { name, span } = segment;
  const { reporter } = scope.crate;
  const { definition } = target;
  if (isAmbiguous(name, namespace, scope.rib)) {
    const message = `two glob imports bring in different things called \`${name}\``;
    reporter.report('import', { code: 'E0659', message, span, help: 'Import the one that you mean by name.' });
  }
  const isConstructor = namespace === 'value' && definition.kind === 'struct';
  if (isConstructor && definition.fields.some((field) => !isWithin(scope.module, field.visibleIn))) {
    reporter.error(
      'E0423',
      `\`${name}(…)\` cannot be used here, because a field of \`${name}\` is private`,
      span,
      'unknown name',
    );
  }
}

export function reportPrivate(
  { name, span }: Identifier,
  isConstructor: boolean,
  reporter: Scope['crate']['reporter'],
): void {
  reporter.report('privacy', {
    code: 'E0603',
    message: isConstructor ? `the constructor of \`${name}\` is private, because a field is` : `\`${name}\` is private`,
    span,
    help: 'Only what is marked `pub` can be used from outside its module.',
  });
}
