// The format of the embed's edition of the library, which `compact-library.ts` writes and `compact-sources.ts` reads.

/** How a folded body starts. No Rust block can. */
export const FOLD_MARK = '{@';

/** The index of std's names is packed like a file with one folded body. */
export const STD_NAMES_PATH = 'std-names';

/** The folded bodies of some files, by path. */
export type Pack = Readonly<Record<string, readonly string[]>>;

/** One pack serves each top-level module: `core/iter/adapters/mapping.rs` is in `core-iter`. */
export function packNameOf(path: string): string {
  return path.replace('.rs', '').split('/').slice(0, 2).join('-');
}
