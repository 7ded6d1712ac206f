// Intrinsics for characters and UTF-8. The host's Unicode tables stand in for the library's.
import { scalarValue } from '../compile/values';
import { Codec } from '../memory/scalar';
import { readBytes } from '../memory/scan';
import { chargeFor, type Intrinsics } from './call';

const CHAR_SIZE = 4;
const LONGEST_CASE_MAPPING = 3;

const properties = new Map([['Printable', /[ ]|[^\p{C}\p{Z}]/u]]);

function propertyPattern(name: string): RegExp {
  const pattern = properties.get(name) ?? new RegExp(`\\p{${name}}`, 'u');
  properties.set(name, pattern);
  return pattern;
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The length of the well-formed character at `at`, or 0. */
function characterLength(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  if (first < 0x80) return 1;
  const length = first < 0xc2 || first > 0xf4 ? 0 : Math.clz32(~(first << 24));
  if (length === 0 || at + length > bytes.length) return 0;
  // The second byte rules out overlong forms, surrogates, and what lies beyond Unicode.
  const lowest = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  const highest = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < lowest || bytes[at + 1] > highest) return 0;
  return bytes.subarray(at + 2, at + length).every(isContinuation) ? length : 0;
}

function validPrefix(bytes: Uint8Array): number {
  let at = 0;
  while (at < bytes.length) {
    const length = characterLength(bytes, at);
    if (length === 0) break;
    at += length;
  }
  return at;
}

function findIn(haystack: Uint8Array, needle: Uint8Array, fromEnd: boolean): number {
  const last = haystack.length - needle.length;
  for (let step = 0; step <= last; step++) {
    const at = fromEnd ? last - step : step;
    let matched = 0;
    while (matched < needle.length && haystack[at + matched] === needle[matched]) matched++;
    if (matched === needle.length) return at;
  }
  return -1;
}

export const TEXT_INTRINSICS: Intrinsics = {
  char_has_property(call) {
    const [character, name] = [call.scalar(0), call.text(1)];
    return call.givesWhether((cpu) => propertyPattern(name(cpu)).test(String.fromCodePoint(Number(character(cpu)))));
  },
  char_change_case(call) {
    const [character, isUpper] = [call.scalar(0), call.flag(1)];
    const parts = Array.from({ length: LONGEST_CASE_MAPPING }, (_, index) => ({
      offset: index * CHAR_SIZE,
      value: scalarValue(Codec.U32, (cpu) => {
        const text = String.fromCodePoint(Number(character(cpu)));
        return [...(isUpper(cpu) ? text.toUpperCase() : text.toLowerCase())][index]?.codePointAt(0) ?? 0;
      }),
    }));
    return { kind: 'parts', size: LONGEST_CASE_MAPPING * CHAR_SIZE, parts };
  },
  count_chars(call) {
    const bytes = call.bytes(0);
    return call.gives((cpu) => bytes(cpu).reduce((count, byte) => count + (isContinuation(byte) ? 0 : 1), 0));
  },
  valid_utf8_prefix(call) {
    const bytes = call.bytes(0);
    return call.gives((cpu) => validPrefix(bytes(cpu)));
  },
  find_bytes(call) {
    const [start, length, needleBytes, isFromEnd] = [call.word(0), call.length(0), call.bytes(1), call.flag(2)];
    return call.gives((cpu) => {
      const [needle, size, fromEnd] = [needleBytes(cpu), length(cpu), isFromEnd(cpu)];
      // The haystack is read in growing windows, so that splitting a long text stays linear.
      for (let window = Math.min(size, 64 + needle.length); ; window = Math.min(size, window * 4)) {
        const offset = fromEnd ? size - window : 0;
        const found = findIn(readBytes(cpu.memory, start(cpu) + offset, window), needle, fromEnd);
        chargeFor(cpu, 8 * window);
        if (found >= 0 || window === size) return found < 0 ? -1 : offset + found;
      }
    });
  },
};
