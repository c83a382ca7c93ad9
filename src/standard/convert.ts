// Reads arguments as Web IDL does, so that a browser and Ferrule take and refuse the same values.
import { invalidType, isNil } from '../arguments';
import { memberOf } from '../inherited';
import { HTML, type Name } from './names';

export interface GivenElement extends Name {
  attributes: Name[] | undefined;
  removeAttributes: Name[] | undefined;
}

/** A configuration with every name spelled out, but not yet checked. */
export interface Given {
  attributes: Name[] | undefined;
  comments: boolean | undefined;
  dataAttributes: boolean | undefined;
  elements: GivenElement[] | undefined;
  processingInstructions: Name[] | undefined;
  removeAttributes: Name[] | undefined;
  removeElements: Name[] | undefined;
  removeProcessingInstructions: Name[] | undefined;
  replaceWithChildrenElements: Name[] | undefined;
}

type Dictionary = Record<string, unknown>;
type Convert<T> = (value: unknown, place: string) => T;

export function invalid(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_VALUE' });
}

export const isObject = (value: unknown): value is Dictionary => Object(value) === value;

/** Where a string would do too, any object is a dictionary, and nil is an empty one. */
export const isDictionary = (value: unknown): value is Dictionary | null | undefined =>
  isNil(value) || isObject(value);

export function toString(value: unknown, place: string): string {
  if (typeof value === 'symbol') throw invalidType(place, 'a string', value);
  return String(value);
}

export function member<T>(holder: unknown, key: string, convert: Convert<T>): T | undefined {
  const value = memberOf(holder as Dictionary, key);
  return value === undefined ? undefined : convert(value, key);
}

function listOf<T>(convert: Convert<T>): Convert<T[]> {
  return (value, place) => {
    if (!isObject(value) || !(Symbol.iterator in value))
      throw invalidType(place, 'an array', value);
    const items: T[] = [];
    for (const item of value as Iterable<unknown>) {
      // A hole in an array shows what `Object.prototype` has at that index.
      const isHole = Array.isArray(value) && !Object.hasOwn(value, items.length);
      items.push(convert(isHole ? undefined : item, place));
    }
    return items;
  };
}

/** The value itself as a string, or else this member of it. */
function textOf(value: unknown, key: string, place: string): string {
  const text = isDictionary(value) ? member(value, key, toString) : toString(value, place);
  if (text === undefined) throw invalidType(place, `a string or have a "${key}"`, value);
  return text;
}

function named(usual: string | null): Convert<Name> {
  return (value, place) => {
    const name = textOf(value, 'name', place);
    const own = isObject(value) ? memberOf(value, 'namespace') : undefined;
    const namespace = own === undefined ? usual : toString(own ?? '', 'namespace') || null;
    return { name, namespace };
  };
}

export const toElement = named(HTML);
export const toAttribute = named(null);

export const toInstruction: Convert<Name> = (value, place) => ({
  name: textOf(value, 'target', place),
  namespace: null,
});

export const toElementWithAttributes: Convert<GivenElement> = (value, place) => ({
  ...toElement(value, place),
  attributes: member(value, 'attributes', listOf(toAttribute)),
  removeAttributes: member(value, 'removeAttributes', listOf(toAttribute)),
});

export const toConfig = (value: unknown): Given => ({
  attributes: member(value, 'attributes', listOf(toAttribute)),
  comments: member(value, 'comments', Boolean),
  dataAttributes: member(value, 'dataAttributes', Boolean),
  elements: member(value, 'elements', listOf(toElementWithAttributes)),
  processingInstructions: member(value, 'processingInstructions', listOf(toInstruction)),
  removeAttributes: member(value, 'removeAttributes', listOf(toAttribute)),
  removeElements: member(value, 'removeElements', listOf(toElement)),
  removeProcessingInstructions: member(
    value,
    'removeProcessingInstructions',
    listOf(toInstruction),
  ),
  replaceWithChildrenElements: member(value, 'replaceWithChildrenElements', listOf(toElement)),
});
