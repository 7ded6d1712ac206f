// Turns the bytes of a file into source text, in the encodings that editors save.

export type DecodedSource = { readonly text: string } | { readonly fault: string };

export function decodeSource(bytes: Uint8Array): DecodedSource {
  const encoding = encodingOf(bytes);
  const looksBinary = { fault: 'is a binary file, not Rust source. Choose a .rs file' };
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? looksBinary : { text };
  } catch {
    if (encoding !== 'utf-8' || bytes.includes(0)) return looksBinary;
    // Guessing a legacy code page would silently change the program's strings.
    return { fault: 'is not UTF-8 or UTF-16 text. Save it as UTF-8, as rustc also requires' };
  }
}

/** By the byte-order mark, or else by the zero bytes that UTF-16 puts beside ASCII. */
function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first !== 0 && second === 0 && fourth === 0) return 'utf-16le';
  return first === 0 && third === 0 && second !== 0 ? 'utf-16be' : 'utf-8';
}
