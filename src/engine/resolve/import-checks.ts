// Reports imports that name nothing, name something private, or clash.
import { importTarget, walkImport } from './lookup';
import { type ImportEntry, NAMESPACES, type NameTable } from './name-table';
import { reportPrivate } from './paths';
import { reportUnknownImport } from './unknown-names';

export function checkImports(table: NameTable): void {
  for (const [name, entries] of table.imports) {
    for (const entry of entries) checkImport(entry);
    if (name !== '_') checkClashes(table, name, entries);
  }
  for (const glob of table.globs) checkImport(glob);
}

function checkImport(entry: ImportEntry): void {
  const { syntax, scope } = entry;
  const { reporter } = scope.crate;
  const namespaces = syntax.name && !syntax.isTypeOnly ? NAMESPACES : NAMESPACES.slice(0, 1);
  const walks = namespaces.map((namespace) => walkImport(entry, namespace));
  const complete = walks.filter(({ length }) => length === syntax.segments.length);
  if (syntax.segments.length === 0) {
    reporter.error(undefined, 'a glob import needs a path before the `*`', syntax.span, 'import');
  } else if (complete.length === 0) {
    reportUnknownImport(syntax, walks[0], !syntax.name, scope);
    if (syntax.name) reporter.lostNames.add(syntax.name.name);
    else reporter.hasLostNames = true;
  } else if (complete[0].privateSegment && complete.every(({ privateSegment }) => privateSegment)) {
    reportPrivate(complete[0].privateSegment, false, reporter);
  } else if (
    syntax.name &&
    !entry.visibleIn &&
    complete.every(({ entity }) => entity && 'visibleIn' in entity && entity.visibleIn)
  ) {
    const code = complete[0].entity?.kind === 'function' || complete[0].entity?.kind === 'const' ? 'E0364' : 'E0365';
    reporter.error(
      code,
      `\`pub use\` cannot make \`${syntax.name.name}\` public, because it is not declared \`pub\``,
      syntax.span,
      'import',
    );
  }
}

function checkClashes(table: NameTable, name: string, entries: readonly ImportEntry[]): void {
  for (const namespace of NAMESPACES) {
    const [first, second] = entries.filter((entry) => importTarget(entry, namespace));
    const declared = table.declared[namespace].get(name);
    const other = declared?.span ?? second?.syntax.span;
    if (!first || !other || declared?.entity === importTarget(first, namespace)) continue;
    const [earlier, later] = [first.syntax.span, other].sort((a, b) => a.start - b.start);
    first.scope.crate.reporter.report('import', {
      code: declared ? 'E0255' : 'E0252',
      message: `two things here are called \`${name}\``,
      span: later,
      related: [{ span: earlier, message: 'the other one' }],
      help: 'Give an import another name with `as`.',
    });
  }
}
