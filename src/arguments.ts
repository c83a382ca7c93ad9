import { bare, memberOf } from './inherited';
import { didYouMean } from './suggest';

/** As the data argument of any function, these come back as they were given. */
export type Nil = null | undefined;

/** Every option may be left out or be `null`. */
export type Optional<T> = { [Key in keyof T]?: T[Key] | Nil };

export function isNil(value: unknown): value is Nil {
  return value === null || value === undefined;
}

/** The built-in tag, which unlike `instanceof` also knows objects from another realm. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array';
}

/** An object of keys and values: not an array, a `Map`, a promise or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && tagOf(value) === 'Object';
}

/** A `RegExp` of any realm, or something that behaves as one. */
export function isPattern(value: unknown): value is RegExp {
  return typeof memberOf(value as RegExp, 'exec') === 'function';
}

/** Names the argument and the type that came, and never the value. */
export function invalidType(name: string, expected: string, actual: unknown): TypeError {
  const type = typeof actual === 'object' && actual !== null ? tagOf(actual) : typeof actual;
  const received = actual === null ? 'null' : type;
  const error = new TypeError(`The "${name}" argument must be ${expected}. Received ${received}`);
  return Object.assign(error, { code: 'ERR_INVALID_ARG_TYPE' });
}

export function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw invalidType(name, 'a string', value);
}

export function checkBytes(name: string, value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw invalidType(name, 'a Uint8Array', value);
}

/** A whole number from 0 to `most`. */
export function checkInteger(name: string, value: unknown, most: number): asserts value is number {
  if (typeof value !== 'number') throw invalidType(name, 'a number', value);
  if (!Number.isInteger(value) || value < 0 || value > most) {
    const error = new RangeError(`The "${name}" argument must be an integer from 0 to ${most}`);
    throw Object.assign(error, { code: 'ERR_OUT_OF_RANGE' });
  }
}

export function checkData(name: string, value: unknown): asserts value is string | Uint8Array {
  if (typeof value !== 'string' && !isBytes(value)) {
    throw invalidType(name, 'a string or a Uint8Array', value);
  }
}

/** An options argument, with nil as none. A misspelt key would otherwise do nothing, unnoticed. */
export function optionsOf(value: unknown, keys: readonly string[]): Record<string, unknown> {
  if (isNil(value)) return bare();
  if (!isRecord(value)) throw invalidType('options', 'an object', value);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, keys) ?? `choose from ${keys.join(', ')}`;
    const error = new TypeError(`There is no option "${unknown}"; ${hint}`);
    throw Object.assign(error, { code: 'ERR_INVALID_ARG_VALUE' });
  }
  const options = bare<Record<string, unknown>>();
  for (const key of keys) options[key] = memberOf(value, key);
  return options;
}
