import type { Write } from '../files/write';
import { binding, fromNative } from '../backend';

/**
 * Translates a stream of bytes. A chunk's buffer may be reused once the next is asked for.
 * Resolves to the name of the encoding, if it had to be guessed.
 */
export async function translateStream(
  chunks: AsyncIterable<Uint8Array>,
  write: Write,
  encoding: string | undefined,
): Promise<string | null> {
  const stream = new binding.PigLatinStream(encoding);
  let buffer = Buffer.alloc(0);
  let writing = Promise.resolve();

  // One chunk is written while the next is read and translated.
  async function push(chunk: Uint8Array, last: boolean): Promise<void> {
    const length = await stream.push(chunk, last).catch((error: unknown) => {
      throw fromNative(error);
    });
    await writing;
    if (length === 0) return;
    if (buffer.length < length) buffer = Buffer.allocUnsafeSlow(Math.ceil(length * 1.25));
    const output = buffer.subarray(0, length);
    stream.copyOutput(output);
    writing = write(output);
    // Its failure is thrown where it is awaited.
    writing.catch(() => {});
  }

  try {
    for await (const chunk of chunks) await push(chunk, false);
    await push(new Uint8Array(), true);
    return stream.guess();
  } finally {
    stream.close();
    // The caller is about to close the output.
    await writing;
  }
}
