import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Destination, destinationOptions, planDestinations } from './destinations';
import { documentConverter } from './document';
import { InputError, isClosedPipe, UsageError } from './errors';
import { findSources, HTML_FILES, JSONL_FILES, type Sources, SVG_FILES } from './folders';
import { Input, isStandardInput } from './input';
import { jsonlConverter } from './jsonl/converter';
import { jsonlOptions, jsonlSettings } from './jsonl/settings';
import { type Converter, type Mode, extensionOf, isExtraction } from './mode';
import { refusal } from './only-copy';
import type { Values } from './options';
import { writeOutput } from './output';
import { loadPolicy, policyOptions } from './policy';
import type { Reporter } from './reporter';

export const convertOptions = { ...policyOptions, ...destinationOptions, ...jsonlOptions };

/** Abandons an output whose inputs' faults have been reported already. */
class Incomplete extends Error {}

/** The body of `sanitize`, `text`, `markdown` and `extract`. A file that fails stops no other. */
export async function convert(
  mode: Mode,
  operands: string[],
  values: Values<typeof convertOptions>,
  reporter: Reporter,
): Promise<void> {
  const jsonl = jsonlSettings(values);
  const extension = jsonl ? undefined : extensionOf(mode);
  if (extension && values['in-place']) {
    throw new UsageError(
      `--in-place would put another format into HTML files; --out-dir writes ${extension} files`,
    );
  }
  const kind = jsonl ? JSONL_FILES : values.svg ? SVG_FILES : HTML_FILES;
  const sources = findSources(operands, kind, values.output ?? values['out-dir']);
  const destinations = planDestinations(sources, values, extension);
  if (isStandardInput(values.policy ?? '') && destinations[0]?.inputs.some(isStandardInput)) {
    throw new UsageError('standard input cannot hold both the policy and the input');
  }
  const loaded = await loadPolicy(values);
  const convertInput = jsonl
    ? jsonlConverter(mode, loaded.policy, jsonl, reporter)
    : documentConverter(mode, loaded, sources, reporter);
  const converter: Converter = (input, sink) => {
    if (sink.replacesInput && isExtraction(mode)) {
      throw refusal(input.name, 'would lose all but its main content');
    }
    return convertInput(input, sink);
  };

  for (const [folder, count] of sources.passedOver) {
    const files = count === 1 ? '1 file' : `${count} files`;
    const read = `only regular files named ${kind.extensions.join(', ')} are read`;
    reporter.warn(`${folder}: passed over ${files}; ${read}`);
  }
  if (values['out-dir'] || values['in-place']) {
    for (const fault of sources.faults.values()) reporter.fail(fault);
  }
  for (const destination of destinations) {
    try {
      if (values['out-dir']) await mkdir(dirname(destination.path), { recursive: true });
      await fill(destination, sources, converter, reporter);
    } catch (error) {
      if (isClosedPipe(error) || error instanceof UsageError) throw error;
      if (!(error instanceof Incomplete)) reporter.fail(error);
    }
  }
}

function fill(
  { path, inputs }: Destination,
  { faults }: Sources,
  converter: Converter,
  reporter: Reporter,
): Promise<void> {
  const isTerminal = path === '-' && process.stdout.isTTY;
  return writeOutput(path, async (write) => {
    const earlierFailures = reporter.failures;
    for (const [index, operand] of inputs.entries()) {
      let input: Input | undefined;
      try {
        if (faults.has(operand)) throw faults.get(operand);
        input = new Input(operand);
        const replacesInput = path !== '-' && input.isAt(path);
        const moreFollows = index < inputs.length - 1;
        await converter(input, { write, path, isTerminal, replacesInput, moreFollows });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        reporter.fail(error);
      } finally {
        input?.close();
      }
    }
    if (reporter.failures > earlierFailures) throw new Incomplete();
  });
}
