import { invalidType, isNil } from '../arguments';
import { PolicyError } from '../errors';
import { type Compiled, compiled } from '../html/compile';
import { handleFor } from '../html/handles';
import type { HookFunctions, Hooked } from '../html/by-tag';
import type { Hooks, Policy } from '../html/types';
import { bare, memberOf } from '../inherited';
import { type Layout, Shapes } from '../shapes';
import { words } from '../words';
import { warnOnce } from './warnings';

/** `crates/filter/src/compat` says what each of these does. */
export interface Lexing {
  tree?: boolean;
  keepsReferences?: boolean;
  keepsTagCase?: boolean;
  keepsAttributeCase?: boolean;
  cdata?: boolean;
  xml?: boolean;
  attributesOf?: string[];
  mutes?: string[];
}

export interface Spelling {
  tags?: Record<'selfClosing' | 'quotedWhenEmpty' | 'bareWhenEmpty' | 'droppedWhenEmpty', string[]>;
  aliases?: Record<string, string>;
  keepsReferences?: boolean;
  crlf?: boolean;
  doctype?: boolean;
  bodyOnly?: boolean;
}

export interface NamespaceLists {
  tags: string[];
  removeTags: string[];
  dropContent: string[];
  attributes: Record<string, string[]>;
  removeAttributes: Record<string, string[]>;
}

interface Dialect {
  tokens?: Lexing;
  urls?: { checkedAttributes?: string[]; srcsetSchemes?: string[]; deniesSchemeRelative?: boolean };
  foreignOnly?: string[];
  omitsImplied?: boolean;
  keepsForeignText?: boolean;
  verbatim?: string[];
  refusesMarkupInSheets?: boolean;
  watched?: { names: string[]; uriSafe: string[] };
  spelling?: Spelling;
  namespaces?: NamespaceLists[];
  parsesNoscript?: boolean;
}

export type CorePolicy = Omit<Policy, keyof Hooks> & { hooked?: Hooked; dialect: Dialect };

/** `spoken` gives the original's name for each option of ours that the core may object to. */
export function compileCore(
  policy: CorePolicy,
  hooks: HookFunctions | undefined,
  spoken: Record<string, string>,
): Compiled {
  try {
    return compiled(handleFor(policy), hooks && bare(hooks));
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    const [, option = '', problem] = /^policy\.([\w.]+): (.*)/.exec(error.message) ?? [];
    const name = memberOf(spoken, option);
    throw name === undefined ? error : refusal(name, `${problem}; take it out of the list`);
  }
}

/** A translation holds some kilobytes of lists, so fewer of them are kept than of policies. */
const TRANSLATION_STEPS = 500;

/** Reads options once. It gives their translation, and the values of the options that vary. */
export function remembering<Options extends object, T>(
  layout: Layout,
  translate: (options: Options) => T,
): (options: Options) => { translation: T; varying: Options } {
  const shapes = new Shapes<T>(layout, TRANSLATION_STEPS);
  return (options) => {
    const values: unknown[] = [];
    const shape = shapes.read(options, values);
    const translation = (shape.found ??= translate(shape.copy(values) as Options));
    return { translation, varying: shape.place(values) };
  };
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

/** As `namesIn`, for a list of what is allowed. It warns of names that can never be written. */
export function allowedNames(option: string, list: readonly unknown[], pattern?: RegExp): string[] {
  const names = namesIn(list, pattern);
  for (const name of list) {
    const isLost = typeof name === 'string' && !names.includes(name.toLowerCase());
    if (isLost && /^[^\s#!]+$/.test(name)) {
      warnOnce(option, `${JSON.stringify(name)} is not a name that Ferrule writes, and is removed`);
    }
  }
  if (!names.includes('plaintext')) return names;
  warnOnce(option, '<plaintext> would swallow the page around it, and is removed');
  return names.filter((name) => name !== 'plaintext');
}

export { words };

/** The names that a policy's `*` leaves out, for where an original allows any. */
export const EVERY_TAG = words('* base link meta style template');
export const EVERY_ATTRIBUTE = words('* for shadowrootmode');

/** A `g` or `y` flag makes `test` depend on the call before. */
export function matches(pattern: RegExp, text: string): boolean {
  return text.search(pattern) >= 0;
}
