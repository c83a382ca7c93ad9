import { invalidType, isNil, isRecord } from '../arguments';
import { PolicyError } from '../errors';
import { bare } from '../inherited';
import { type Layout, data, group, isInstance } from '../shapes';
import { didYouMean } from '../suggest';
import { adviceOn, adviceOnOption } from './advice';
import { presets } from './presets';
import type {
  Limits,
  LinkOptions,
  Policy,
  TextOptions,
  TruncateOptions,
  UrlOptions,
  UrlPrefixes,
} from './types';

/** Checks a value's type and returns a copy of it as plain data. The core checks its meaning. */
type Reader = (value: unknown, path: string) => unknown;

function primitive(type: 'string' | 'boolean' | 'function'): Reader {
  return (value, path) => {
    if (typeof value !== type) throw invalidType(path, `a ${type}`, value);
    return value;
  };
}

const string = primitive('string');
const boolean = primitive('boolean');
const hook = primitive('function');

// TypeScript declares this method only with a later edition than the rest needs.
const text: Reader = (value, path) =>
  (string(value, path) as { toWellFormed(): string }).toWellFormed();

const textOrFalse: Reader = (value, path) => (value === false ? value : text(value, path));

const number: Reader = (value, path) => {
  if (typeof value !== 'number') throw invalidType(path, 'a number', value);
  if (Number.isNaN(value) || value < 0) throw new PolicyError(`${path}: must be 0 or more`);
  // JSON has no Infinity.
  return Math.min(value, Number.MAX_SAFE_INTEGER);
};

const names: Reader = (value, path) => {
  if (!Array.isArray(value)) throw invalidType(path, 'an array of strings', value);
  return Array.from(value, (item, index) => text(item, `${path}[${index}]`));
};

function oneOf(...choices: string[]): Reader {
  return (value, path) => {
    if (choices.includes(string(value, path) as string)) return value;
    const hint = didYouMean(value as string, choices);
    throw new PolicyError(
      `${path}: must be one of ${choices.join(', ')}${hint ? `; ${hint}` : ''}`,
    );
  };
}

function record(readerFor: (key: string, path: string) => Reader): Reader {
  return (value, path) => {
    if (!isRecord(value)) throw invalidType(path, 'an object', value);
    const copy = bare<Record<string, unknown>>();
    // Inherited options count too: leaving one out could make a policy laxer than it reads.
    for (const key in value) {
      const read = readerFor(key, path);
      if (!isNil(value[key])) copy[text(key, path) as string] = read(value[key], `${path}.${key}`);
    }
    return copy;
  };
}

function mapOf(read: Reader): Reader {
  return record(() => read);
}

/** The options of each reader that `fields` has made. */
const groups = new Map<Reader, Record<string, Reader>>();

function groupedOptions(known: Record<string, Reader>): string[] {
  return Object.entries(known).flatMap(([name, read]) =>
    Object.keys(groups.get(read) ?? {}).map((option) => `${name}.${option}`),
  );
}

/** @param shorthand reads a string in place of the object */
function fields<Options>(options: Record<keyof Options, Reader>, shorthand?: Reader): Reader {
  const known: Record<string, Reader> = options;
  const read = record((key, path) => {
    if (Object.hasOwn(known, key)) return known[key] as Reader;
    const advice = adviceOnOption(key, Object.keys(known), groupedOptions(known));
    throw new PolicyError(`${path}: there is no option "${key}"; ${advice}`);
  });
  const readAll: Reader = (value, path) => {
    if (shorthand && typeof value === 'string') return shorthand(value, path);
    const copy = read(value, path) as object;
    // A class's methods and getters are not enumerable, and would be left out unnoticed.
    const isHidden = (key: string): boolean =>
      !(key in copy) && !isNil(Reflect.get(value as object, key));
    if (Object.keys(known).some(isHidden)) throw invalidType(path, 'a plain object', value);
    return copy;
  };
  groups.set(readAll, known);
  return readAll;
}

const preset: Reader = (value, path) => {
  const choice = (Array.isArray(value) ? names : text)(value, path) as string | string[];
  const unknown = [choice].flat().find((name) => !Object.hasOwn(presets, name));
  if (unknown === undefined) return choice;
  const advice = adviceOn(unknown, Object.keys(presets));
  throw new PolicyError(`${path}: there is no preset ${JSON.stringify(unknown)}; ${advice}`);
};

const hooksByTag: Reader = (value, path) => {
  if (isRecord(value) && !isInstance(value)) return mapOf(hook)(value, path);
  if (typeof value === 'function') return value;
  throw invalidType(path, 'a function, or a plain object of functions by tag', value);
};

const namesByTag = mapOf(names);

const READABLE = { links: true, images: true, lists: true, paragraphs: true, quotes: true };

const policyOptions = (): Record<keyof Policy, Reader> => ({
  preset,
  tags: names,
  addTags: names,
  removeTags: names,
  attributes: namesByTag,
  addAttributes: namesByTag,
  removeAttributes: namesByTag,
  attributeValues: mapOf(namesByTag),
  setAttributes: mapOf(mapOf(text)),
  classes: namesByTag,
  styles: names,
  styleValues: mapOf(namesByTag),
  styleScope: text,
  addStyles: names,
  dropContent: names,
  select: text,
  disallowed: oneOf('unwrap', 'escape', 'drop'),
  rename: mapOf(text),
  urls: fields<UrlOptions>({
    schemes: names,
    addSchemes: names,
    schemesByTag: namesByTag,
    hosts: namesByTag,
    prefixes: fields<UrlPrefixes>({ link: names, resource: names }),
    relative: oneOf('keep', 'deny'),
    base: text,
    dataImages: boolean,
  }),
  links: fields<LinkOptions>({
    rel: textOrFalse,
    target: text,
    externalOnly: boolean,
  }),
  idPrefix: textOrFalse,
  comments: boolean,
  context: text,
  document: boolean,
  xhtml: boolean,
  svg: boolean,
  encoding: text,
  linkify: boolean,
  truncate: fields<TruncateOptions>({ length: number, ellipsis: text }),
  tidy: boolean,
  text: fields<TextOptions>(
    {
      links: boolean,
      images: boolean,
      lists: boolean,
      paragraphs: boolean,
      quotes: boolean,
      wrap: number,
    },
    (value, path) => oneOf('readable')(value, path) && READABLE,
  ),
  onElement: hooksByTag,
  onAttribute: hooksByTag,
  onUrl: hook,
  onText: hook,
  limits: fields<Limits>({
    inputBytes: number,
    depth: number,
    attributes: number,
    outputRatio: number,
  }),
  verify: boolean,
  keepMeaning: boolean,
  noscriptImages: boolean,
  namedAnchors: boolean,
  mail: boolean,
  quotedReplies: oneOf('keep', 'drop', 'fold'),
  confineDrawings: boolean,
});

let built: Reader | undefined;

/** Built for the first policy, so that a program that gives none starts sooner. */
const policyReader = (): Reader => (built ??= fields<Policy>(policyOptions()));

/** These change from call to call without the policy being compiled again. */
const varies = (name: string, read: Reader): boolean =>
  read === hook || read === hooksByTag || name === 'idPrefix' || name === 'base';

/** The deepest is `attributeValues`: tags, then attributes, then a list. */
const DATA = data(3);

function layoutOf(read: Reader): Layout {
  const known = groups.get(read);
  if (!known) return DATA;
  return group(Object.keys(known), (name) => {
    const inner = known[name] as Reader;
    return varies(name, inner) ? data(1, true) : layoutOf(inner);
  });
}

export const policyLayout = (): Layout => layoutOf(policyReader());

/** Checks the copy of a policy that `Shapes` has read, and leaves out its nil options. */
export function checkPolicy(policy: unknown): Policy {
  return policyReader()(policy, 'policy') as Policy;
}
