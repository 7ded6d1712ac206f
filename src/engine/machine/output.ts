// Standard output, buffered by line as Rust buffers it, and standard error.
import { LimitError } from '../source/diagnostic';
import { decodeText } from './memory/scan';
import { OUTPUT_LIMIT } from './settings';

export type Stream = 'stdout' | 'stderr';

/** Text that the program wrote, whether or not it has left the buffer. */
export interface OutputPiece {
  readonly stream: Stream;
  readonly text: string;
  readonly previous: OutputPiece | undefined;
}

/** An unfinished line goes out once it is longer than this. */
const LINE_BUFFER_SIZE = 1024;
const NO_BYTES = new Uint8Array();

export class Output {
  stdout = '';
  stderr = '';
  latest: OutputPiece | undefined = undefined;
  private buffered = '';
  private written = 0;
  /** For each stream, the start of a character whose other bytes are still to come. */
  private unfinished: Readonly<Record<Stream, Uint8Array>> = { stdout: NO_BYTES, stderr: NO_BYTES };

  fork(): Output {
    return Object.assign(new Output(), this);
  }

  /** Throws unless `size` more bytes are within the limit. */
  reserve(size: number): void {
    this.written += size;
    if (this.written > OUTPUT_LIMIT) throw new LimitError(`${OUTPUT_LIMIT / 2 ** 20} MiB of output`, undefined);
  }

  /** Gives the text that the bytes complete. */
  write(stream: Stream, bytes: Uint8Array): string {
    const carried = this.unfinished[stream];
    const all = carried.length === 0 ? bytes : Uint8Array.from([...carried, ...bytes]);
    const end = wholeCharactersIn(all);
    if (end < all.length || carried.length > 0) this.unfinished = { ...this.unfinished, [stream]: all.slice(end) };
    const text = decodeText(end < all.length ? all.subarray(0, end) : all);
    this.latest = { stream, text, previous: this.latest };
    if (stream === 'stderr') this.stderr += text;
    else this.buffer(text);
    return text;
  }

  /** A message of the runtime's own, on standard error. */
  report(text: string): void {
    this.latest = { stream: 'stderr', text, previous: this.latest };
    this.stderr += text;
  }

  flush(): void {
    this.stdout += this.buffered;
    this.buffered = '';
  }

  private buffer(text: string): void {
    const lineEnd = text.lastIndexOf('\n') + 1;
    const rest = text.slice(lineEnd);
    this.buffered += text.slice(0, lineEnd);
    if (lineEnd > 0 || this.buffered.length + rest.length > LINE_BUFFER_SIZE) this.flush();
    this.buffered += rest;
    if (rest.length >= LINE_BUFFER_SIZE) this.flush();
  }
}

/** The length of `bytes` without a last character that is cut short. */
function wholeCharactersIn(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const leadingOnes = Math.clz32(~(bytes[bytes.length - back] << 24));
    if (leadingOnes !== 1) return leadingOnes > back && leadingOnes <= 4 ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
