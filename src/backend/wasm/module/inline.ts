// `#wasm` wherever bytes may be compiled. They come as a script, which any bundler takes along.
import { type Module, compile } from '../platform';

function decode(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/**
 * V8 takes 30 ms to read the script, and the same bytes are in a file beside it. That is found only
 * where nothing has been bundled, and in a way that no bundler follows.
 */
function fromFile(): Uint8Array | undefined {
  try {
    if (!module.filename.endsWith('inline.js')) return undefined;
    const { readFileSync } = globalThis.process.getBuiltinModule('node:fs');
    return readFileSync(`${module.path}/../../../../../wasm/ferrule.wasm`);
  } catch {
    return undefined;
  }
}

function fromScript(): Uint8Array {
  let base64: string;
  // In a `try`, so that a bundler lets it be missing from a package built without WebAssembly.
  try {
    base64 = require('../../../../../wasm/base64.js') as string;
  } catch (cause) {
    throw new Error('wasm/base64.js is missing or damaged; `npm run build:wasm` makes it', {
      cause,
    });
  }
  return globalThis.Buffer?.from(base64, 'base64') ?? decode(base64);
}

export const getModule = (): Module => compile(fromFile() ?? fromScript());
