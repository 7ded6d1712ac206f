// Source text as it stands in `z`: UTF-8, raw deflate, base64url without padding.
import { deflateSync, Inflate } from 'fflate';
import { MAX_SOURCE_BYTES } from '../common/settings';

/** Deflate inflates about 1,000 times at most, so a chunk of this size cannot go far past the limit. */
const CHUNK_BYTES = 256;

export type Unpacked = { readonly source: string } | { readonly fault: 'damaged' | 'too-large' };

export function pack(source: string): string {
  const deflated = deflateSync(new TextEncoder().encode(source), { level: 9 });
  const binary = Array.from(deflated, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

export function unpack(packed: string): Unpacked {
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    if (binary === '') return { fault: 'damaged' };
    return inflateWithinLimit(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch {
    return { fault: 'damaged' };
  }
}

function inflateWithinLimit(deflated: Uint8Array): Unpacked {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let source = '';
  let size = 0;
  const inflate = new Inflate((chunk, isLast) => {
    size += chunk.length;
    source += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < deflated.length; at += CHUNK_BYTES) {
    inflate.push(deflated.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= deflated.length);
    if (size > MAX_SOURCE_BYTES) return { fault: 'too-large' };
  }
  return { source };
}
