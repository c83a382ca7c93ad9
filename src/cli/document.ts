import { gzipSync } from 'node:zlib';
import type { Sanitizer } from '../html';
import { decodingDoubts } from './decoding';
import { InputError } from './errors';
import { hasExtension } from './formats';
import { type Converter, METHODS, type Mode, type Sink, extensionOf } from './mode';
import { isSvgFile, sanitizerChoice } from './pages';
import type { LoadedPolicy } from './policy';
import { listRemovals } from './removals';
import type { Reporter } from './reporter';
import { suitabilityCheck } from './suitability';

// The library's default and ceiling, needed here too so that an endless input is not read to its end.
const DEFAULT_INPUT_BYTES = 64 * 1024 * 1024;
const MOST_INPUT_BYTES = 1024 * 1024 * 1024;

/** No XML starts with this byte. */
const GZIP_START = 0x1f;

/** Treats each input as one piece of HTML, or one SVG file. The library gets bytes and works out their encoding. */
export function documentConverter(mode: Mode, loaded: LoadedPolicy, reporter: Reporter): Converter {
  const { policy } = loaded;
  const checkSuitability = suitabilityCheck(reporter);
  const chooseSanitizer = sanitizerChoice(mode, loaded, reporter);
  const maxBytes = Math.min(policy.limits?.inputBytes ?? DEFAULT_INPUT_BYTES, MOST_INPUT_BYTES);

  function render(name: string, bytes: Buffer, sanitizer: Sanitizer): string {
    if (mode === 'check') return listRemovals(name, sanitizer.inspect(bytes).removed);
    return sanitizer[METHODS[mode]](bytes);
  }

  function convert(name: string, bytes: Buffer, sink: Sink): string {
    const isReplaced = sink.replacesInput;
    const fits = bytes.length <= maxBytes;
    // An input that is too large fails anyway, so it needs no warning as well.
    const isHtml =
      !isSvgFile(name, policy) && (fits || isReplaced) && checkSuitability(name, bytes, isReplaced);
    if (!fits) throw new InputError(name, `larger than ${maxBytes} bytes; raise limits.inputBytes`);
    try {
      const result = render(name, bytes, chooseSanitizer(name, bytes, sink));
      const doubts = isHtml ? decodingDoubts(bytes, policy.encoding ?? '') : [];
      for (const doubt of doubts) reporter.warn(`${name}: ${doubt}`);
      return result;
    } catch (error) {
      throw new InputError(name, error);
    }
  }

  return async (input, sink) => {
    const { write, path, isTerminal, replacesInput, moreFollows } = sink;
    const bytes = await input.readPast(maxBytes);
    const result = convert(input.name, bytes, sink);
    const isPacked = replacesInput ? bytes[0] === GZIP_START : hasExtension(path, '.svgz');
    if (mode === 'sanitize' && isPacked && isSvgFile(input.name, policy))
      return write(gzipSync(result));
    if (result === '') return;
    if (mode === 'check') reporter.markFound();
    // HTML on its own stays exactly what the library returns.
    const isText = extensionOf(mode) !== undefined;
    const endLine = (isText || isTerminal || moreFollows) && !result.endsWith('\n');
    await write(endLine ? `${result}\n` : result);
  };
}
