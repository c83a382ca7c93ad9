import { closeSync, openSync, readSync } from 'node:fs';
import { DataError, LimitError } from '../errors';
import { binding } from '../backend';
import { guessWarning } from './decoding';
import { InputError, UsageError } from './errors';
import { HEAD_BYTES } from './formats';
import { Input } from './input';
import { checkPlainText } from './only-copy';
import type { Reporter } from './reporter';

export const encodingOption = {
  type: 'string',
  value: 'NAME',
  help: 'the encoding of input that has no byte-order mark',
} as const;

function headOf(path: string): Buffer {
  const head = Buffer.alloc(HEAD_BYTES);
  const file = openSync(path, 'r');
  try {
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}

interface TextJob {
  source: string;
  target: string;
  encoding: string | undefined;
}

/**
 * Lends a file of plain text to `work`, and puts its name on what is wrong with its content.
 * `work` returns the encoding if it had to guess it.
 */
export async function withTextInput(
  { source, target, encoding }: TextJob,
  reporter: Reporter,
  work: (input: Input) => Promise<string | null>,
): Promise<void> {
  if (encoding !== undefined && !binding.isTextEncoding(encoding)) {
    throw new UsageError(`--encoding: unknown encoding '${encoding}'`);
  }
  const input = new Input(source);
  try {
    if (target !== '-' && input.isAt(target)) checkPlainText(target, headOf(target));
    const guess = await work(input);
    if (guess) reporter.warn(guessWarning(input.name, guess));
  } catch (error) {
    const isContent = error instanceof DataError || error instanceof LimitError;
    throw isContent ? new InputError(input.name, error) : error;
  } finally {
    input.close();
  }
}
