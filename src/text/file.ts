// Not `node:fs/promises`, which would take 2 ms of every start.
import { promises as fs } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { abortable, signalOf } from '../abort';
import { type Nil, checkString, invalidType, isNil, optionsOf } from '../arguments';
import { DataError, LimitError } from '../errors';
import type { Producer } from '../files/write';
import { binding } from '../backend';
import { translateStream } from './stream';

export interface Progress {
  /** How much of the source has been translated. */
  bytesRead: number;
  /** The size of the source, unless it is a pipe or a device. */
  totalBytes: number | undefined;
}

export interface PigLatinFileOptions {
  /** The encoding of a source without a byte-order mark. By default it is detected. */
  encoding?: string | Nil;
  /** Aborting rejects with the signal's reason, and leaves the target as it was. */
  signal?: AbortSignal | Nil;
  /** Called after each chunk, and at least once. What it throws ends the run. */
  onProgress?: ((progress: Progress) => void) | Nil;
}

const CHUNK_BYTES = 1 << 20;

function pathOf(name: string, value: unknown): string {
  if (value instanceof URL) return fileURLToPath(value);
  if (typeof value !== 'string') throw invalidType(name, 'a string or a file URL', value);
  return value;
}

function encodingOf(label: unknown): string | undefined {
  if (isNil(label)) return undefined;
  checkString('options.encoding', label);
  if (binding.isTextEncoding(label)) return label;
  const error = new TypeError('The "options.encoding" argument names no known encoding');
  throw Object.assign(error, { code: 'ERR_INVALID_ARG_VALUE' });
}

function listenerOf(value: unknown): PigLatinFileOptions['onProgress'] {
  if (isNil(value) || typeof value === 'function')
    return value as PigLatinFileOptions['onProgress'];
  throw invalidType('options.onProgress', 'a function', value);
}

async function* readChunks(
  path: string,
  { signal, onProgress }: PigLatinFileOptions,
): AsyncGenerator<Uint8Array> {
  const file = await fs.open(path);
  try {
    const stats = await file.stat();
    const totalBytes = stats.isFile() ? stats.size : undefined;
    const buffer = Buffer.allocUnsafeSlow(Math.min(totalBytes || CHUNK_BYTES, CHUNK_BYTES));
    let bytesRead = 0;
    for (;;) {
      signal?.throwIfAborted();
      const { bytesRead: length } = await file.read(buffer).catch((error: Error) => {
        throw Object.assign(error, { path });
      });
      if (length === 0) break;
      yield buffer.subarray(0, length);
      signal?.throwIfAborted();
      bytesRead += length;
      onProgress?.({ bytesRead, totalBytes });
    }
    if (bytesRead === 0) onProgress?.({ bytesRead, totalBytes });
  } finally {
    await file.close();
  }
}

/** Translates a file of any size into UTF-8. The target is replaced atomically, and may be the source. */
export function pigLatinFile(
  source: string | URL,
  target: string | URL,
  options?: PigLatinFileOptions | Nil,
): Promise<void>;
export function pigLatinFile<N extends Nil>(
  source: string | URL | N,
  target: string | URL,
  options?: PigLatinFileOptions | Nil,
): Promise<void | N>;
export async function pigLatinFile(
  source: string | URL | Nil,
  target: string | URL,
  options?: PigLatinFileOptions | Nil,
): Promise<void | Nil> {
  if (isNil(source)) return source;
  const [from, to] = [pathOf('source', source), pathOf('target', target)];
  const given = optionsOf(options, ['encoding', 'signal', 'onProgress']);
  const encoding = encodingOf(given['encoding']);
  const signal = signalOf(given['signal']);
  const onProgress = listenerOf(given['onProgress']);

  const produce: Producer = async (write) => {
    try {
      await translateStream(readChunks(from, { signal, onProgress }), write, encoding);
    } catch (error) {
      const isContent = error instanceof DataError || error instanceof LimitError;
      throw isContent ? Object.assign(error, { path: from }) : error;
    }
  };
  // Loaded on first use, with node:crypto behind it, so that importing the package stays quick.
  const { replaceFile } = require('../files/replace') as typeof import('../files/replace');
  return abortable(signal, () => replaceFile(to, produce, { signal }));
}
