import { jsonEncoding, START_BYTES } from '../decoding';
import { InputError } from '../errors';
import type { Input } from '../input';
import { lastLineEnd, nextLineEnd, unitBytes } from './lines';

/** Bounds memory on a file with no line breaks, and keeps a line within V8's longest string. */
export const MAX_LINE_BYTES = 256 * 1024 * 1024;

/** Whole lines, not yet decoded, or a stand-in for one line that is too long to hold. */
export interface Block {
  /** In a buffer of its own, so that it can be moved to a thread. */
  bytes: Uint8Array<ArrayBuffer>;
  encoding: string;
  tooLong: boolean;
}

/** Cuts an input into blocks as it arrives. */
export async function* blocksOf(input: Input, declared?: string): AsyncGenerator<Block> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  let skipping = false;
  let encoding = 'utf-8';
  const hold = (bytes: Buffer): void => {
    held.push(bytes);
    heldBytes += bytes.length;
  };
  const release = (tooLong: boolean): Block => {
    const bytes = tooLong ? new Uint8Array() : join(held, heldBytes);
    held = [];
    heldBytes = 0;
    return { bytes, encoding, tooLong };
  };

  for await (const piece of decodableChunks(input, declared)) {
    let { chunk } = piece;
    encoding = piece.encoding;
    if (skipping) {
      const resume = nextLineEnd(chunk, 0, encoding);
      if (resume === -1) continue;
      chunk = chunk.subarray(resume);
      skipping = false;
    }
    const end = lastLineEnd(chunk, encoding);
    if (end !== -1) {
      hold(chunk.subarray(0, end));
      yield release(false);
    }
    hold(chunk.subarray(Math.max(end, 0)));
    if (heldBytes > MAX_LINE_BYTES) {
      skipping = true;
      yield release(true);
    }
  }
  if (heldBytes > 0) yield release(false);
}

/** The input's chunks with their encoding, cut between code units wherever a pipe cut them. */
async function* decodableChunks(
  input: Input,
  declared: string | undefined,
): AsyncGenerator<{ chunk: Buffer; encoding: string }> {
  const detect = (start: Buffer): string => {
    try {
      return jsonEncoding(start, declared);
    } catch (error) {
      throw new InputError(input.name, error);
    }
  };
  let encoding: string | undefined;
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of input.chunks()) {
    rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    if (!encoding && rest.length < START_BYTES) continue;
    encoding ??= detect(rest);
    const whole = rest.length - (rest.length % unitBytes(encoding));
    yield { chunk: rest.subarray(0, whole), encoding };
    rest = rest.subarray(whole);
  }
  if (rest.length > 0) yield { chunk: rest, encoding: encoding ?? detect(rest) };
}

function join(parts: Buffer[], length: number): Uint8Array<ArrayBuffer> {
  // The output comes back in the same buffer, and may be a little longer.
  const joined = Buffer.allocUnsafeSlow(length + (length >>> 3));
  let at = 0;
  for (const part of parts) at += part.copy(joined, at);
  return joined.subarray(0, length);
}
