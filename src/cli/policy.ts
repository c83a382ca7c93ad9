import { type Policy, Sanitizer } from '../html';
import { jsonEncoding, strictDecoder } from './decoding';
import { causeOf, InputError, UsageError } from './errors';
import { Input } from './input';
import { errorOffset, isJsonObject, type JsonObject, jsonType } from './json';
import type { Options, Values } from './options';

const MAX_POLICY_BYTES = 16 * 1024 * 1024;

export const policyOptions = {
  policy: { type: 'string', value: 'FILE', help: 'read the policy from a JSON file' },
  preset: {
    type: 'string',
    multiple: true,
    value: 'NAME',
    help: 'start from this preset, such as markdown (repeatable)',
  },
  document: { type: 'boolean', help: 'read a whole page, and keep its doctype, head and title' },
  fragment: { type: 'boolean', help: "give only a page's content, even when it is replaced" },
  svg: { type: 'boolean', help: 'read SVG files, whatever their names, and write SVG files' },
  encoding: { type: 'string', value: 'NAME', help: 'encoding of input with no byte-order mark' },
} satisfies Options;

export interface LoadedPolicy {
  policy: Policy;
  sanitizer: Sanitizer;
}

/** The policy file with the command line's options laid over it, checked before any input is read. */
export async function loadPolicy(
  values: Values<typeof policyOptions> & { readable?: boolean },
): Promise<LoadedPolicy> {
  const overrides: JsonObject = {};
  if (values.preset) {
    overrides['preset'] = values.preset.flatMap((list) => list.split(',')).map((n) => n.trim());
  }
  if (values.document && values.fragment) {
    throw new UsageError('give only one of --document and --fragment');
  }
  if (values.document || values.fragment) overrides['document'] = values.document === true;
  if (values.svg) overrides['svg'] = true;
  if (values.readable) overrides['text'] = 'readable';
  if (values.encoding) overrides['encoding'] = values.encoding;

  // The options go first and alone, so that the file is not blamed for their faults.
  const bare = compile(overrides, (error) => new UsageError(causeOf(error)));
  if (values.policy === undefined) return bare;
  const input = new Input(values.policy);
  const merged = { ...(await readPolicy(input)), ...overrides };
  return compile(merged, (error) => new InputError(input.name, error));
}

function compile(unchecked: JsonObject, blame: (error: unknown) => Error): LoadedPolicy {
  const policy = unchecked as Policy;
  try {
    return { policy, sanitizer: new Sanitizer(policy) };
  } catch (error) {
    throw blame(error);
  }
}

async function readPolicy(input: Input): Promise<JsonObject> {
  const bytes = await input.readAll(MAX_POLICY_BYTES);
  try {
    if (!bytes) throw new Error('is too large to be a policy');
    return parsePolicy(bytes);
  } catch (error) {
    throw new InputError(input.name, error);
  }
}

function parsePolicy(bytes: Buffer): JsonObject {
  const encoding = jsonEncoding(bytes);
  const text = strictDecoder(encoding)(bytes);
  if (text === undefined) throw new Error(`not valid ${encoding}; save the file as UTF-8`);
  if (text.trim() === '') throw new Error('is empty; the default policy is written {}');

  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Error(syntaxMessage(text, error), { cause: error });
  }
  if (!isJsonObject(value)) throw new Error(`a policy is a JSON object, not ${jsonType(value)}`);
  return value;
}

function syntaxMessage(text: string, error: unknown): string {
  const offset = errorOffset(error);
  const line = offset === undefined ? '' : ` on line ${text.slice(0, offset).split('\n').length}`;
  const reason = causeOf(error)
    .replace(/(?: in JSON)? at position \d+.*| is not valid JSON$/, '')
    .replace(/\s+/g, ' ');
  return `not valid JSON${line}: ${reason}`;
}
