// The core chooses every encoding. This file asks it, and words its answers.
import { TextDecoder } from 'node:util';
import { decodingOf } from '../html/decoding';

/** How many bytes `encodingAtStart` needs to see, if the file has as many. */
export const START_BYTES = 4;

/** The encoding that the first bytes or the caller declare, or else UTF-8. */
export function encodingAtStart(start: Buffer, label?: string | null): string {
  const { encoding, isGuess } = decodingOf(start.subarray(0, START_BYTES), label);
  return isGuess ? 'utf-8' : encoding.toLowerCase();
}

/** The encoding of JSON, which is never guessed: its standard says UTF-8. */
export function jsonEncoding(start: Buffer, label?: string | null): string {
  const head = start.toString('hex', 0, START_BYTES);
  if (/^(?:fffe0000|0000feff|..000000|000000..)/.test(head)) {
    throw new Error('UTF-32 is not supported; save the file as UTF-8');
  }
  if (head.startsWith('1f8b')) throw new Error('is compressed; pipe it through gunzip');
  const encoding = encodingAtStart(start, label);
  try {
    return new TextDecoder(encoding).encoding;
  } catch (error) {
    throw new Error(`--jsonl cannot read ${encoding}; save the file as UTF-8`, { cause: error });
  }
}

export const guessWarning = (name: string, encoding: string): string =>
  `${name}: its encoding was guessed to be ${encoding}; if that is wrong, name it with --encoding`;

/** Makes a decoder that drops a byte-order mark and gives `undefined` for invalid bytes. */
export function strictDecoder(encoding: string): (bytes: Uint8Array) => string | undefined {
  // Some Node releases read windows-1252 as Latin-1 unless they are streaming. Every byte is a
  // whole character, so nothing is held back.
  const options = { stream: encoding === 'windows-1252' };
  let decoder = new TextDecoder(encoding, { fatal: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes, options);
    } catch {
      decoder = new TextDecoder(encoding, { fatal: true });
      return undefined;
    }
  };
}
