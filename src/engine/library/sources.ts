// The library's Rust text, by path: `core/lib.rs`, `alloc/vec/mod.rs`, `smallvec/lib.rs`.

const files = import.meta.glob<string>('./**/*.rs', { query: '?raw', import: 'default', eager: true });

export function librarySource(path: string): string | undefined {
  return files[`./${path}`];
}

export function libraryPaths(): string[] {
  return Object.keys(files).map((path) => path.slice(2));
}
