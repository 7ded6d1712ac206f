// Writes the index of std's public names from the installed documentation (`rustup component add rust-docs`).
// With it the engine tells a real item that its library lacks from a typo.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OUTPUT = new URL('../src/engine/library/std-names.json', import.meta.url);
/** Modules that the library has none of, so that the first segment of a path already tells. */
const CLOSED_MODULES =
  /^(?:arch|async_iter|autodiff|backtrace|bstr|f16|f128|intrinsics|net|os|pat|range|simd|std_float)$/;
/** Modules whose names are listed, for advice on imports, but whose types' members are not. */
const SHALLOW_MODULES = /^(?:env|fs|path|sync::(?:mpmc|nonpoison))/;
const HEAD_NAMES = { fn: 'function', unit: 'tuple' };

const sysroot = execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim();
const root = join(sysroot, 'share/doc/rust/html/std');
const index = { macros: new Set(), modules: {}, types: {}, traits: {} };

function add(table, key, names) {
  table[key] ??= new Set();
  for (const name of names) table[key].add(name);
}

function captures(text, pattern) {
  return [...text.matchAll(pattern)].map((match) => match[1]);
}

function sidebarOf(file) {
  const page = readFileSync(file, 'utf8');
  return page.slice(page.indexOf('id="rustdoc-toc"'), page.indexOf('id="rustdoc-modnav"'));
}

function membersIn(html) {
  return captures(html, /href="#(?:method|tymethod|associatedconstant|associatedtype)\.(\w+)/g);
}

/** The outermost constructor of a type as rustdoc writes it, named as the engine's `TypeHead` is. */
function headOf(type) {
  if (type.startsWith('&')) return 'reference';
  if (type.startsWith('*')) return 'pointer';
  if (type.startsWith('(')) return 'tuple';
  if (type.startsWith('[')) return /^\[[^\]]*;/.test(type) ? 'array' : 'slice';
  return /^(?:dyn )?(\w*)/.exec(type)[1];
}

/** `Trait` and, where its first argument is not a parameter, `Trait<Head>`. */
function implsIn(html) {
  return captures(html, /href="#impl-[^"]*" title="([^"!][^"]*)"/g).flatMap((title) => {
    const text = title
      .replaceAll('&#60;', '<')
      .replaceAll('&lt;', '<')
      .replaceAll('&#38;', '&')
      .replaceAll('&amp;', '&');
    const [, trait, argument] = /^(\w+)(?:<(.*))?/.exec(text) ?? [];
    const head = argument && headOf(argument);
    return [
      trait,
      head?.length > 1 && /^(?:Try)?From$|^Partial|^As|^Extend|^FromIterator/.test(trait) && `${trait}<${head}>`,
    ].filter(Boolean);
  });
}

function addType(name, file) {
  const sections = sidebarOf(file).split('<h3>');
  const own = sections
    .filter((section) => !/^<a href="#(?:deref-methods|blanket-impl|synthetic-impl)/.test(section))
    .join('');
  add(index.types, name, [...membersIn(own), ...implsIn(own)]);
}

function addModule(segments) {
  const folder = join(root, ...segments);
  const path = segments.join('::');
  const sidebar = readdirSync(folder).find((name) => name.startsWith('sidebar-items'));
  const items = JSON.parse(/\{.*\}/s.exec(readFileSync(join(folder, sidebar), 'utf8'))[0]);
  const reexports = captures(readFileSync(join(folder, 'index.html'), 'utf8'), /id="reexport\.(\w+)"/g);
  add(
    index.modules,
    path,
    reexports.map((name) => `=${name}`),
  );
  for (const [kind, entries] of Object.entries(items)) {
    for (const name of entries) {
      const file = join(folder, `${kind}.${name}.html`);
      if (kind === 'primitive') addType(HEAD_NAMES[name] ?? name, file);
      else if (kind === 'macro' && !path) index.macros.add(name);
      else if (kind !== 'keyword') add(index.modules, path, [name]);
      if (kind === 'mod' && !CLOSED_MODULES.test(name)) addModule([...segments, name]);
      if (SHALLOW_MODULES.test(path) || !existsSync(file)) continue;
      if (kind === 'trait') add(index.traits, name, membersIn(sidebarOf(file)));
      if (kind === 'struct' || kind === 'enum' || kind === 'union') addType(name, file);
    }
  }
}

function joined(table) {
  const entries = Object.entries(table).map(([key, names]) => [key, [...names].sort().join(' ')]);
  return Object.fromEntries(entries.filter(([, names]) => names));
}

addModule([]);
const { macros, modules, types, traits } = index;
const output = {
  macros: [...macros].join(' '),
  modules: joined(modules),
  types: joined(types),
  traits: joined(traits),
};
writeFileSync(OUTPUT, `${JSON.stringify(output, null, 2)}\n`);
