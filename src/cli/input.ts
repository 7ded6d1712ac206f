// Reads source files, and says in plain words why one cannot be read.
import { createReadStream } from 'node:fs';
import { MAX_SOURCE_BYTES } from '../common/settings';
import { formatSize } from '../common/sizes';
import { decodeSource } from '../common/source-text';
import { UsageError } from './options';

/** UTF-16 takes up to twice the bytes of the same text in UTF-8.  */
const MOST_FILE_BYTES = 2 * MAX_SOURCE_BYTES + 2;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder. Give the .rs files in it',
  EACCES: 'may not be read',
};

export class InputError extends UsageError {
  constructor(
    message: string,
    readonly reason: 'unreadable' | 'not-text' | 'too-large',
  ) {
    super(message);
  }
}

/** `-` is standard input. */
export async function readSource(file: string): Promise<string> {
  const name = file === '-' ? 'standard input' : file;
  const bytes = await readBeginning(file).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`${name} ${REASONS[error.code ?? ''] ?? `cannot be read (${error.message})`}.`, 'unreadable');
  });
  const tooLarge = new InputError(
    `${name} is past the limit of ${formatSize(MAX_SOURCE_BYTES)} of source.`,
    'too-large',
  );
  if (bytes.length > MOST_FILE_BYTES) throw tooLarge;
  const decoded = decodeSource(bytes);
  if ('fault' in decoded) throw new InputError(`${name} ${decoded.fault}.`, 'not-text');
  if (Buffer.byteLength(decoded.text) > MAX_SOURCE_BYTES) throw tooLarge;
  return decoded.text;
}

/** Stops just past the limit, so that an endless stream is no trap. */
async function readBeginning(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_FILE_BYTES) break;
  }
  return Buffer.concat(chunks);
}
