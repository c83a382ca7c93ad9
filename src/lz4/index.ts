import { constants } from 'node:buffer';
import { signalOf } from '../abort';
import { type Nil, checkBytes, checkData, checkInteger, isNil, optionsOf } from '../arguments';
import { binding, callNative, fromNative } from '../backend';
import { enqueueInput } from '../queue';

export interface DecompressOptions {
  /** A larger result is a `LimitError`. 1 GiB by default; `Infinity` allows all that a Buffer holds. */
  maxOutputBytes?: number | Nil;
}

export interface AsyncOptions {
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal | Nil;
}

type Data = string | Uint8Array;

const DEFAULT_LIMIT = 2 ** 30;

function limitOf(value: unknown): number {
  if (isNil(value)) return DEFAULT_LIMIT;
  if (value !== Infinity) checkInteger('options.maxOutputBytes', value, Number.MAX_SAFE_INTEGER);
  return Math.min(value as number, constants.MAX_LENGTH);
}

function inBackground<Input extends Data>(
  input: Input,
  signal: unknown,
  start: (input: Input | Uint8Array) => Promise<Buffer>,
): Promise<Buffer> {
  return enqueueInput(input, signalOf(signal), (own) =>
    callNative(() => start(own)).catch((error: unknown) => Promise.reject(fromNative(error))),
  );
}

/** One LZ4 frame with a content checksum. A string is taken as UTF-8. */
export function compress(data: Data): Buffer;
export function compress<N extends Nil>(data: Data | N): Buffer | N;
export function compress(data: Data | Nil): Buffer | Nil {
  if (isNil(data)) return data;
  checkData('data', data);
  return callNative(() => binding.lz4Compress(data));
}

/** As `compress`, off the event loop. */
export function compressAsync(data: Data, options?: AsyncOptions | Nil): Promise<Buffer>;
export function compressAsync<N extends Nil>(
  data: Data | N,
  options?: AsyncOptions | Nil,
): Promise<Buffer | N>;
export async function compressAsync(
  data: Data | Nil,
  options?: AsyncOptions | Nil,
): Promise<Buffer | Nil> {
  if (isNil(data)) return data;
  checkData('data', data);
  const { signal } = optionsOf(options, ['signal']);
  return inBackground(data, signal, (own) => binding.lz4CompressAsync(own));
}

/** The content of one or more LZ4 frames. Corrupt or cut input is a `DataError`. */
export function decompress(frames: Uint8Array, options?: DecompressOptions | Nil): Buffer;
export function decompress<N extends Nil>(
  frames: Uint8Array | N,
  options?: DecompressOptions | Nil,
): Buffer | N;
export function decompress(
  frames: Uint8Array | Nil,
  options?: DecompressOptions | Nil,
): Buffer | Nil {
  if (isNil(frames)) return frames;
  checkBytes('frames', frames);
  const limit = limitOf(optionsOf(options, ['maxOutputBytes'])['maxOutputBytes']);
  const result = callNative(() => binding.lz4Decompress(frames, limit));
  if (typeof result !== 'number') return result;
  // The second call fills every byte, or throws.
  const content = Buffer.allocUnsafe(result);
  callNative(() => binding.lz4DecompressInto(frames, content));
  return content;
}

/** As `decompress`, off the event loop. */
export function decompressAsync(
  frames: Uint8Array,
  options?: (DecompressOptions & AsyncOptions) | Nil,
): Promise<Buffer>;
export function decompressAsync<N extends Nil>(
  frames: Uint8Array | N,
  options?: (DecompressOptions & AsyncOptions) | Nil,
): Promise<Buffer | N>;
export async function decompressAsync(
  frames: Uint8Array | Nil,
  options?: (DecompressOptions & AsyncOptions) | Nil,
): Promise<Buffer | Nil> {
  if (isNil(frames)) return frames;
  checkBytes('frames', frames);
  const { maxOutputBytes, signal } = optionsOf(options, ['maxOutputBytes', 'signal']);
  const limit = limitOf(maxOutputBytes);
  return inBackground(frames, signal, (own) => binding.lz4DecompressAsync(own, limit));
}
