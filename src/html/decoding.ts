import { binding, callNative } from '../backend';

export interface Decoding {
  encoding: string;
  /** Whether some bytes are not valid in the encoding. */
  isDamaged: boolean;
  isGuess: boolean;
}

/** How the library reads the HTML in `bytes`. */
export function decodingOf(bytes: Uint8Array, label?: string | null): Decoding {
  return JSON.parse(callNative(() => binding.decodingJson(bytes, label ?? ''))) as Decoding;
}
