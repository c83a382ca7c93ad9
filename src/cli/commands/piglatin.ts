import { translateStream } from '../../text/stream';
import { type Command, defineCommand } from '../command';
import { destinationOptions } from '../destinations';
import { UsageError } from '../errors';
import type { Input } from '../input';
import { writeOutput } from '../output';
import { encodingOption, withTextInput } from '../plain-text';
import type { Reporter } from '../reporter';

async function* withProgress(input: Input, reporter: Reporter): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of input.chunks()) {
    yield chunk;
    bytes += chunk.length;
    if (input.size)
      reporter.showProgress(`${input.name}: ${Math.floor((bytes / input.size) * 100)}%`);
  }
  reporter.clearProgress();
}

export const piglatinCommand: Command = defineCommand({
  name: 'piglatin',
  summary: 'Translate text into Pig Latin',
  operands: '[SOURCE [TARGET]]',
  options: { output: destinationOptions.output, encoding: encodingOption },
  notes: `SOURCE and TARGET default to -, which is standard input and standard output.
-o is another way to give TARGET. It is replaced atomically, and may be SOURCE.
Output is UTF-8.

Examples:
  echo hello old friend | ferrule piglatin
  ferrule piglatin book.txt -o ook-bay.txt`,
  async run({ values: { encoding, output }, operands }, reporter) {
    if (operands.length > 2) throw new UsageError('give at most a source and a target');
    if (output !== undefined && operands.length > 1) {
      throw new UsageError('give the target once: with -o or after the source');
    }
    const [source = '-', target = output ?? '-'] = operands;
    await withTextInput({ source, target, encoding }, reporter, async (input) => {
      const chunks = target === '-' ? input.chunks() : withProgress(input, reporter);
      let guess: string | null = null;
      await writeOutput(target, async (write) => {
        guess = await translateStream(chunks, write, encoding);
      });
      return guess;
    });
  },
});
