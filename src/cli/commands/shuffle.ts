import { LimitError } from '../../errors';
import { binding, callNative } from '../../backend';
import { shuffle } from '../../text/functions';
import { type Command, defineCommand } from '../command';
import { destinationOptions } from '../destinations';
import { UsageError } from '../errors';
import { writeOutput } from '../output';
import { encodingOption, withTextInput } from '../plain-text';

// A shuffle needs all of its input at once, so an endless one has to be stopped.
const MOST_BYTES = 64 * 1024 * 1024;

function parseSeed(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new UsageError('--seed needs a whole number, smaller in size than 2^53');
}

export const shuffleCommand: Command = defineCommand({
  name: 'shuffle',
  summary: 'Put the characters of a text in random order',
  operands: '[FILE]',
  options: {
    output: destinationOptions.output,
    seed: { type: 'string', value: 'N', help: 'a whole number that fixes the order' },
    encoding: encodingOption,
  },
  notes: `With no FILE, or with -, standard input is read. Output is UTF-8.
Flags, emoji and accented letters stay whole. The final newline stays at the end.

Example:
  echo hello | ferrule shuffle --seed 7`,
  async run({ values, operands }, reporter) {
    if (operands.length > 1) throw new UsageError('give at most one file');
    const seed = parseSeed(values.seed);
    const { encoding, output: target = '-' } = values;
    await withTextInput(
      { source: operands[0] ?? '-', target, encoding },
      reporter,
      async (input) => {
        const bytes = await input.readAll(MOST_BYTES);
        if (!bytes) throw new LimitError(`larger than ${MOST_BYTES} bytes`);
        const [text, guess] = callNative(() => binding.decodeText(bytes, encoding));
        const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
        const result = text === '' ? '' : `${shuffle(lines, { seed })}\n`;
        await writeOutput(target, (write) => write(result));
        return guess;
      },
    );
  },
});
