import { gzipSync } from 'node:zlib';
import type { Sanitizer } from '../html';
import { decodingOf } from '../html/decoding';
import { guessWarning } from './decoding';
import { InputError } from './errors';
import { type Sources, addressOf } from './folders';
import { isGzip, otherFormat } from './formats';
import type { Input } from './input';
import { type Kind, hasExtension, kindOf } from './kinds';
import { type Converter, type Mode, type Sink, extensionOf, isExtraction, resultOf } from './mode';
import { checkDecoding, checkDrawing, checkKind, refusal } from './only-copy';
import { sanitizerChoice } from './pages';
import type { LoadedPolicy } from './policy';
import { listRemovals } from './removals';
import type { Reporter } from './reporter';

// The library's default and ceiling, needed here too so that an endless input is not read to its end.
const DEFAULT_INPUT_BYTES = 64 * 1024 * 1024;
const MOST_INPUT_BYTES = 1024 * 1024 * 1024;

/** Treats each input as one piece of HTML, or one SVG file. The library gets bytes and works out their encoding. */
export function documentConverter(
  mode: Mode,
  loaded: LoadedPolicy,
  sources: Sources,
  reporter: Reporter,
): Converter {
  const { policy } = loaded;
  const chooseSanitizer = sanitizerChoice(mode, loaded, reporter);
  const maxBytes = Math.min(policy.limits?.inputBytes ?? DEFAULT_INPUT_BYTES, MOST_INPUT_BYTES);

  function render({ name, isStandard }: Input, bytes: Buffer, sanitizer: Sanitizer): string {
    if (mode === 'check') return listRemovals(name, sanitizer.inspect(bytes).removed);
    const url = isExtraction(mode) && mode.url ? addressOf(name, sources, mode.url) : undefined;
    const result = resultOf(mode, sanitizer, bytes, url);
    if (typeof result === 'string') return result;
    return JSON.stringify(isStandard ? result : { file: name, ...result });
  }

  function kindOfInput({ name, isStandard }: Input, bytes: Buffer, sink: Sink): Kind | undefined {
    if (policy.svg) return 'SVG';
    if (!sink.replacesInput && isStandard && mode !== 'check') return 'HTML';
    // Standard input has no name of its own, but the file that it replaces has.
    return kindOf(sink.replacesInput && isStandard ? sink.path : name, bytes);
  }

  /** Refuses to replace a file that would be misread. Where the file is safe, a warning is enough. */
  function examine(name: string, kind: Kind | undefined, bytes: Buffer, isReplaced: boolean): void {
    // The XML reader refuses whatever is not an SVG file.
    const other = kind === 'SVG' ? undefined : otherFormat(kind ? '' : name, bytes);
    if (isReplaced) checkKind(name, kind, other);
    if (bytes.length > maxBytes) {
      throw new InputError(name, `larger than ${maxBytes} bytes; raise limits.inputBytes`);
    }
    if (other) return reporter.warn(`${name}: is ${other.name}, not HTML; ${other.fix}`);
    if (kind === 'SVG') return;

    const decoding = decodingOf(bytes, policy.encoding);
    if (isReplaced) checkDecoding(name, bytes, decoding);
    if (decoding.isGuess) reporter.warn(guessWarning(name, decoding.encoding));
    if (decoding.isDamaged) {
      reporter.warn(
        `${name}: has bytes that are not valid ${decoding.encoding}, which became U+FFFD; ` +
          'if it is in another encoding, name that with --encoding',
      );
    }
  }

  function convert(input: Input, kind: Kind | undefined, bytes: Buffer, sink: Sink): string {
    const { name } = input;
    examine(name, kind, bytes, sink.replacesInput);
    let sanitizer: Sanitizer;
    let result: string;
    try {
      sanitizer = chooseSanitizer(name, kind, bytes, sink);
      result = render(input, bytes, sanitizer);
    } catch (error) {
      throw new InputError(name, error);
    }
    const losesElements = (): boolean =>
      sanitizer.inspect(bytes).removed.some((removal) => removal.kind === 'element');
    if (sink.replacesInput) checkDrawing(name, kind, bytes, result, losesElements);
    return result;
  }

  return async (input, sink) => {
    const { write, path, isTerminal, replacesInput, moreFollows } = sink;
    const isText = extensionOf(mode) !== undefined;
    if (replacesInput && isText) throw refusal(input.name, 'would become another format');
    const bytes = await input.readPast(maxBytes);
    const kind = kindOfInput(input, bytes, sink);
    const result = convert(input, kind, bytes, sink);
    const isPacked = replacesInput ? isGzip(bytes) : hasExtension(path, '.svgz');
    if (mode === 'sanitize' && isPacked && kind === 'SVG') return write(gzipSync(result));
    if (result === '') return;
    if (mode === 'check') reporter.markFound();
    // HTML on its own stays exactly what the library returns.
    const endLine = (isText || isTerminal || moreFollows) && !result.endsWith('\n');
    await write(endLine ? `${result}\n` : result);
  };
}
