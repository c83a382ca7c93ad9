import { binding, callNative } from '../backend';

interface Decoding {
  encoding: string;
  isDamaged: boolean;
  /** How many bytes a guess rests on; 0 if the encoding is no guess. */
  guessedFrom: number;
}

/** Sixteen Chinese characters, or five words of Russian. */
const ENOUGH_BYTES = 32;

/** Why the text that the library reads from `bytes` may not be what their author wrote. */
export function decodingDoubts(bytes: Buffer, label: string): string[] {
  const json = callNative(() => binding.decodingJson(bytes, label));
  const { encoding, isDamaged, guessedFrom } = JSON.parse(json) as Decoding;
  const doubts: string[] = [];
  if (guessedFrom > 0 && guessedFrom < ENOUGH_BYTES) {
    const evidence = guessedFrom === 1 ? 'one byte' : `${guessedFrom} bytes`;
    doubts.push(
      `its encoding was guessed to be ${encoding} from only ${evidence}; name it with --encoding`,
    );
  }
  if (isDamaged) {
    doubts.push(
      `has bytes that are not valid ${encoding}, which became U+FFFD; ` +
        'if it is in another encoding, name that with --encoding',
    );
  }
  return doubts;
}
