// Explains a name that was not found: a gap in our library, another crate, or a mistake with a likely cause.
import { type Diagnostic, UnsupportedError } from '../source/diagnostic';
import type { Span } from '../source/span';
import type { Identifier, Path } from '../syntax/ast';
import { closestName } from '../syntax/closest-name';
import { rejectLibraryGap } from './library-gaps';
import { lookupMember, type PathLike, PRIMITIVES, preludeOf, textualMacro, type Walk, walkPath } from './lookup';
import { definitionPath } from './modules';
import { namespaceOf, type PathRole, pathText, ROLES, reportWrongKind } from './path-roles';
import { type Entity, isDefinition, type Namespace, type Rib, type Scope } from './scope';
import { realStdMacros, realStdPathsOf } from './std-index';

type Advice = Pick<Diagnostic, 'help' | 'fix' | 'related'>;

/** The comments and inner attributes at the top of a file, which an import must follow. */
const FILE_HEADER = /^(?:\s*(?:\/\/(?!\/).*|#!\[[^\]]*\].*)\r?\n)*/;
/** What other languages call things that Rust has too. */
const FOREIGN_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    int: 'i32',
    long: 'i64',
    float: 'f32',
    double: 'f64',
    boolean: 'bool',
    this: 'self',
    True: 'true',
    False: 'false',
  }),
);

export function reportUnknownPath(path: Path, walk: Walk, role: PathRole, scope: Scope): void {
  const { reporter } = scope.crate;
  const segment = path.segments[walk.length];
  const isLast = walk.length === path.segments.length - 1;
  // A bare name that means something else here is a mistake, whatever real std has by that name.
  const isBare = path.segments.length === 1;
  if (isBare && (reportOutOfReach(path, role, scope) || reportOtherNamespace(path, role, scope))) return;
  if (isExcused(path, walk, scope)) return;
  if (walk.entity?.kind === 'trait') {
    const code = path.traitLength > 0 ? 'E0576' : 'E0782';
    reporter.error(
      code,
      `the trait \`${walk.entity.name}\` has no item called \`${segment.name}\``,
      segment.span,
      'unknown name',
    );
    return;
  }

  if (isLast && !isBare && reportOtherNamespace(path, role, scope)) return;
  const wanted = isLast ? ROLES[role].wanted : 'type or module';
  const code = isLast ? ROLES[role].unknownCode : 'E0433';
  reporter.report('unknown name', { code, ...explain(path, walk, wanted, isLast ? namespaceOf(role) : 'type', scope) });
}

export function reportUnknownImport(path: PathLike, walk: Walk, isGlob: boolean, scope: Scope): void {
  if (isExcused(path, walk, scope, true)) return;
  const isDeep = walk.length < path.segments.length - (isGlob ? 1 : 2) || path.segments[walk.length].name === 'super';
  scope.crate.reporter.report('import', {
    code: isDeep ? 'E0433' : 'E0432',
    ...explain(path, walk, 'item', 'type', scope),
  });
}

export function reportUnknownMacro(path: Path, scope: Scope): void {
  const walk = walkPath(path, 'macro', scope);
  const { name, span } = path.segments[path.segments.length - 1];
  if (scope.crate.isUser) {
    if (path.segments.length > 1) rejectLibraryGap(path, walk, scope, false);
    else rejectForeignImports(scope);
    if (path.segments.length === 1 && realStdMacros().includes(name)) throw new UnsupportedError(`\`${name}!\``, span);
  }
  const candidates = [...realStdMacros()];
  for (let link = scope.macros; link; link = link.parent) candidates.push(link.macro.name);
  const advice = spellingAdvice({ name, span }, candidates) ?? {
    help: 'A `macro_rules!` definition must come before its first use.',
  };
  const code = path.segments.length > 1 ? 'E0433' : undefined;
  scope.crate.reporter.report('expansion', {
    code,
    message: `there is no macro called \`${pathText(path)}!\` here`,
    span,
    ...advice,
  });
}

/** Macros are expanded before imports are checked, and an unknown one may come from a crate that we lack. */
function rejectForeignImports(scope: Scope): void {
  for (let rib: Rib | undefined = scope.rib; rib; rib = rib.parent) {
    if (rib.kind !== 'items') continue;
    for (const { syntax, scope: importScope } of [...rib.table.imports.values(), rib.table.globs].flat()) {
      const walk = syntax.segments.length > 0 ? walkPath(syntax, 'type', importScope) : undefined;
      if (walk && walk.length < syntax.segments.length && !walk.entity)
        rejectLibraryGap(syntax, walk, importScope, true);
    }
  }
}

/** Throws when the name is real but we lack it. Returns whether the error would only repeat an earlier one. */
function isExcused(path: PathLike, walk: Walk, scope: Scope, isImport = false): boolean {
  const { reporter, isUser } = scope.crate;
  if (!isUser) return false;
  if (reporter.isFull || reporter.hasLostNames || reporter.lostNames.has(path.segments[walk.length].name)) return true;
  rejectLibraryGap(path, walk, scope, isImport);
  return false;
}

function reportOutOfReach(path: Path, role: PathRole, scope: Scope): boolean {
  const { segments, span } = path;

  const [name] = segments;
  const { reporter } = scope.crate;
  const { body, owner } = scope;
  if (namespaceOf(role) !== 'value') {
    const variable = body?.find(name, scope);
    if (variable) reportWrongKind(path, { kind: 'local', local: variable.local }, role, scope);
    return variable !== undefined;
  }
  const outer = body?.owner === owner ? body.outer : body;
  const local = outer?.lastDeclared(name.name);
  if (local) {
    const related = [{ span: local.span, message: 'a variable, declared here' }];
    const isInFunction = owner.kind === 'function' && outer?.owner !== owner;
    const message = isInFunction
      ? `a nested \`fn\` cannot use \`${name.name}\`, a variable of the function around it`
      : `\`${name.name}\` is known only at run time, but a constant is needed here`;
    const help = isInFunction
      ? 'Pass it as an argument, or use a closure.'
      : 'Make it a `const`. For a length chosen at run time, use a `Vec`.';
    reporter.report('name', { code: isInFunction ? 'E0434' : 'E0435', message, span, related, help });
  } else if (name.name === 'self') {
    reporter.error(
      'E0424',
      '`self` can be used only in a method that takes `self` as its first parameter',
      span,
      'unknown name',
    );
  }
  return local !== undefined || name.name === 'self';
}

function reportOtherNamespace(path: Path, role: PathRole, scope: Scope): boolean {
  const { entity, length } = walkPath(path, namespaceOf(role) === 'type' ? 'value' : 'type', scope);
  const { span, segments } = path;
  const { reporter } = scope.crate;
  if (entity && length === segments.length && entity.kind !== 'macroRules' && entity.kind !== 'builtinMacro') {
    const isPrimitive = entity.kind === 'primitive' || entity.kind === 'genericParameter';
    reportWrongKind(path, isPrimitive ? entity : { kind: 'definition', definition: entity }, role, scope);
    return true;
  }
  const isMacro =
    textualMacro(pathText(path), scope) !== undefined || walkPath(path, 'macro', scope).length === segments.length;
  if (!isMacro) return false;
  const fix =
    role === 'callee' ? { title: 'Add `!`', edits: [{ span: { ...span, start: span.end }, text: '!' }] } : undefined;
  const message = `there is no ${ROLES[role].wanted} called \`${pathText(path)}\` here, only the macro \`${pathText(path)}!\``;
  reporter.report('unknown name', { code: ROLES[role].wrongKindCode, message, span, fix });
  return true;
}

function explain(
  path: PathLike,
  walk: Walk,
  wanted: string,
  namespace: Namespace,
  scope: Scope,
): Omit<Diagnostic, 'code'> {
  const segment = path.segments[walk.length];
  const { name, span } = segment;
  const container = walk.entity?.kind === 'genericParameter' ? undefined : walk.entity;
  const place = container ? `in \`${pathText({ segments: path.segments.slice(0, walk.length) })}\`` : 'here';
  const message = `there is no ${wanted} called \`${name}\` ${place}`;
  if (!scope.crate.isUser) return { message, span };
  const advice = container
    ? (relocationAdvice(path, segment, scope) ?? spellingAdvice(segment, namesInside(container)))
    : (variableAdvice(segment, scope) ??
      allocAdvice(path, segment) ??
      importAdvice(segment, scope) ??
      spellingAdvice(segment, namesInScope(namespace, scope)));
  return { message, span, ...advice };
}

function allocAdvice({ segments }: PathLike, { name, span }: Identifier): Advice | undefined {
  if (name !== 'alloc' || segments.length < 3) return undefined;
  return {
    ...replacementAdvice(span, 'std'),
    help: 'The `alloc` crate needs `extern crate alloc;`. Its items are also in `std`.',
  };
}

function variableAdvice({ name, span, mark }: Identifier, { body, owner }: Scope): Advice | undefined {
  const ended = body?.lastDeclared(name);
  if (ended) {
    const related = [{ span: ended.span, message: 'declared here' }];
    const isAcrossMacro = mark !== undefined || ended.span.expansion !== undefined;
    const help = isAcrossMacro
      ? 'A macro and its caller see only the variables that are passed between them.'
      : 'A variable exists only until the end of the block that declares it.';
    return { help, related };
  }
  const selfType = owner.parent?.kind === 'impl' ? owner.parent.item.selfType : undefined;
  const target = selfType?.kind === 'path' ? selfType.path.resolution?.target : undefined;
  const isField =
    target?.kind === 'definition' &&
    target.definition.kind === 'struct' &&
    target.definition.fields.some((field) => field.name === name);
  const isMethod = owner.parent?.kind === 'impl' && owner.parent.members.some((member) => member.name === name);
  if (!(isField || isMethod) || !body?.lastDeclared('self')) return undefined;
  return replacementAdvice(span, `self.${name}`);
}

/** Where something of that name can be imported from: the user's modules first, then std. */
function importablePath(name: string, { crate }: Scope): string | undefined {
  const search = (container: Entity): string | undefined => {
    if (container.kind !== 'module' && container.kind !== 'enum') return undefined;
    const own = lookupMember(container, name, 'type') ?? lookupMember(container, name, 'value');
    if (own && isDefinition(own.entity) && own.entity.isUser)
      return definitionPath(own.entity).replace(crate.name, 'crate');
    const children = container.kind === 'module' ? [...container.table.declared.type.values()] : [];
    return children.map(({ entity }) => search(entity)).find((found) => found !== undefined);
  };
  return search(crate.root) ?? realStdPathsOf(name)[0];
}

function importAdvice({ name, span: nameSpan }: Identifier, scope: Scope): Advice | undefined {
  const path = importablePath(name, scope);
  if (!path) return undefined;
  const variant = /^crate::([A-Z]\w*::\w+)$/.exec(path)?.[1];
  if (variant) return replacementAdvice(nameSpan, variant);
  const help = `Bring it into scope with \`use ${path};\`.`;
  if (scope.module.parent) return { help };
  const { span } = scope.module;
  const start = span.start + (FILE_HEADER.exec(span.file.text.slice(span.start))?.[0].length ?? 0);
  return {
    help,
    fix: { title: `Import \`${path}\``, edits: [{ span: { ...span, start, end: start }, text: `use ${path};\n` }] },
  };
}

function relocationAdvice({ segments }: PathLike, segment: Identifier, scope: Scope): Advice | undefined {
  const path = importablePath(segment.name, scope);
  if (!path) return undefined;
  const span = { ...segment.span, start: segments[0].span.start };
  const isSpelledOut = /^[\w:]+$/.test(span.file.text.slice(span.start, span.end));
  return isSpelledOut ? replacementAdvice(span, path) : { help: `Did you mean \`${path}\`?` };
}

function spellingAdvice(
  { name, span }: Pick<Identifier, 'name' | 'span'>,
  candidates: Iterable<string>,
): Advice | undefined {
  const meant = FOREIGN_WORDS.get(name) ?? closestName(name, candidates);
  return meant ? replacementAdvice(span, meant) : undefined;
}

function replacementAdvice(span: Span, text: string): Advice {
  return {
    help: `Did you mean \`${text}\`?`,
    fix: span.expansion ? undefined : { title: `Change to \`${text}\``, edits: [{ span, text }] },
  };
}

function namesInside(container: Entity): string[] {
  if (container.kind === 'enum') return container.variants.map(({ name }) => name);
  return container.kind === 'module' ? [...container.table.names('type'), ...container.table.names('value')] : [];
}

function namesInScope(namespace: Namespace, scope: Scope): string[] {
  const groups = [namespace === 'value' ? (scope.body?.names() ?? []) : [...PRIMITIVES.keys(), 'std']];
  for (let rib: Rib | undefined = scope.rib; rib; rib = rib.parent) {
    if (rib.kind === 'items') groups.push(rib.table.names(namespace));
    if (rib.kind === 'generics') groups.push(rib.parameters.map(({ name }) => name.name));
  }
  return [...groups.flat(), ...preludeOf(scope).table.names(namespace)];
}
