import type { Writable } from 'node:stream';

/** Writes a piece of output, strings as UTF-8. Await each call before the next. */
export type Write = (data: string | Uint8Array) => Promise<void>;

/** Makes the whole of an output by calling `write`. */
export type Producer = (write: Write) => Promise<void>;

/** Sends an output to a stream and leaves the stream open. A failed write rejects. */
export async function writeToStream(stream: Writable, produce: Producer): Promise<void> {
  await produce(
    (data) =>
      new Promise((resolve, reject) => {
        stream.write(data, (error) => {
          if (!error) return resolve();
          // The same error follows as an event, which would end the process if nobody listened.
          stream.once('error', () => {});
          reject(error);
        });
      }),
  );
}
