import { invalidType, isNil } from '../arguments';
import { PolicyError } from '../errors';
import { type Compiled, handleFor } from '../html/compile';
import type { Hooks, Policy } from '../html/types';

/** `crates/html/src/policy/dialect.rs` says what each of these does. */
interface Dialect {
  anyScheme?: boolean;
  deniesSchemeRelative?: boolean;
  urlAttributes?: string[];
  omitsImplied?: boolean;
  keepsForeignText?: boolean;
  verbatim?: string[];
  watch?: { names: Record<string, string[]>; oddValues?: boolean };
  spelling?: Record<
    'selfClosing' | 'quotedWhenEmpty' | 'bareWhenEmpty' | 'droppedWhenEmpty',
    string[]
  >;
}

export type CorePolicy = Omit<Policy, keyof Hooks> & { dialect: Dialect };

/** `spoken` gives the original's name for each option of ours that the core may object to. */
export function compileCore(
  policy: CorePolicy,
  hooks: Hooks | undefined,
  spoken: Record<string, string>,
): Compiled {
  try {
    return { handle: handleFor(JSON.stringify(policy)), hooks };
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    const [, option = '', problem] = /^policy\.([\w.]+): (.*)/.exec(error.message) ?? [];
    const name = spoken[option];
    throw name === undefined ? error : refusal(name, `${problem}; take it out of the list`);
  }
}

export function refusal(option: string, wayOut: string): PolicyError {
  return new PolicyError(`${option}: ${wayOut}`);
}

export function listOf<T = string>(option: string, value: unknown): T[] {
  if (isNil(value) || value === false) return [];
  if (!Array.isArray(value)) throw invalidType(option, 'an array', value);
  return [...(value as T[])];
}

/** The entries that are names, in lower case. Others, such as `#text`, could match no tag. */
export function namesIn(list: readonly unknown[], pattern = /^[a-z][\w:.-]*$/i): string[] {
  const names = list.filter(
    (name): name is string => typeof name === 'string' && pattern.test(name),
  );
  return names.map((name) => name.toLowerCase());
}

export const words = (text: string): string[] => text.trim().split(/\s+/);

/** A `g` or `y` flag makes `test` depend on the call before. */
export function matches(pattern: RegExp, text: string): boolean {
  return text.search(pattern) >= 0;
}
