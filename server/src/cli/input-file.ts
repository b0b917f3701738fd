import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decodeFile, lineNumberAt, messageOf, type FileEncoding } from '../../../shared/src/index';
import { CannotRun } from './command';
import { printMessage } from './streams';

const MAX_MIB = 64;
const CHUNK_BYTES = 2 ** 16;

/** In chunks, since a pipe has no size and may have no end. */
function readBounded(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  // A file comes in one piece, and is not copied.
  const firstSize = Math.min(fstatSync(descriptor).size, MAX_MIB * 2 ** 20) || CHUNK_BYTES;
  for (let size = 0; size <= MAX_MIB * 2 ** 20;) {
    const chunk = Buffer.allocUnsafe(size === 0 ? firstSize : CHUNK_BYTES);
    const count = readSync(descriptor, chunk);
    if (count === 0) return (chunks.length === 1 ? chunks[0] : undefined) ?? Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, count));
    size += count;
  }
  throw new Error(`It is larger than ${MAX_MIB} MiB.`);
}

function readBytes(path: string): Buffer {
  if (path === '-') return readBounded(0);
  const descriptor = openSync(path, 'r');
  try {
    return readBounded(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function readText(path: string): { text: string; encoding: FileEncoding } {
  try {
    const { text, encoding } = decodeFile(readBytes(path));
    if (encoding.mismatch && text.includes('\ufffd')) {
      const line = lineNumberAt(text, text.indexOf('\ufffd'));
      throw new Error(`Line ${line} has bytes that are not UTF-8. Save the file as UTF-8.`);
    }
    if (encoding.mismatch && encoding.charset === 'latin1')
      printMessage(`warning: "${path}" is not UTF-8, so it is read as Latin-1.`);
    return { text, encoding };
  } catch (error) {
    throw new CannotRun(`Cannot read "${path}": ${messageOf(error)}`);
  }
}

/** The text of a file, or of standard input for `-`. */
export function fileArgument(path: string): string {
  return readText(path).text;
}

/** The same for a payload, which an editor may have saved in a way that PHP would not take from a client. */
export function payloadArgument(path: string): string {
  const { text, encoding } = readText(path);
  const isXml = text.trimStart().startsWith('<');
  if (encoding.mismatch === 'invalid-bytes' || (!isXml && (encoding.bom || encoding.charset !== 'utf-8'))) {
    const wanted = isXml
      ? 'XML in the encoding that it declares'
      : 'JSON in UTF-8, without a byte order mark';
    printMessage(`warning: JMS would reject the bytes of "${path}": it takes only ${wanted}.`);
  }
  return text;
}
