// Calls `onElement`, and writes its answer as `ElementChange::from_text` reads it.
import { checkString, invalidType, isNil, isRecord } from '../arguments';
import { memberOf } from '../inherited';
import { type Answer, type Given, nameOf } from './given';
import type { ElementHook, HookElement } from './types';

function attributesOf(given: Given): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (let at = 1; at < given.length; at += 2) {
    const name = nameOf(given[at]);
    const value = given[at + 1] as string;
    if (name !== '__proto__') attributes[name] = value;
    else
      Object.defineProperty(attributes, name, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }
  return attributes;
}

function areAsGiven(attributes: Record<string, unknown>, given: Given): boolean {
  let at = 1;
  for (const name in attributes) {
    if (!Object.prototype.hasOwnProperty.call(attributes, name)) continue;
    if (at === given.length || name !== nameOf(given[at]) || attributes[name] !== given[at + 1]) {
      return false;
    }
    at += 2;
  }
  return at === given.length;
}

/** NUL ends a part. In markup, a parser would read it as U+FFFD too. */
const part = (text: string): string =>
  `${text.includes('\0') ? text.replaceAll('\0', '\ufffd') : text}\0`;

function replacement(tag: string, attributes: Record<string, unknown>): string {
  let change = part(tag);
  for (const name of Object.keys(attributes)) {
    const value = attributes[name];
    if (isNil(value)) continue;
    checkString('onElement().attributes[name]', value);
    change += part(name) + part(value);
  }
  return change;
}

/** `given` is the tag, and each name and its value. */
export function askElement(hook: ElementHook, given: Given): Answer {
  const ownTag = nameOf(given[0]);
  const own = attributesOf(given);
  const element: HookElement = { tag: ownTag, attributes: own };
  const answer: unknown = hook(element);
  let { tag, attributes }: { tag: unknown; attributes: unknown } = element;
  if (answer !== undefined && answer !== 'keep') {
    if (answer === 'drop' || answer === 'unwrap') return answer;
    if (!isRecord(answer)) {
      throw invalidType('onElement()', "'keep', 'unwrap', 'drop', an object or undefined", answer);
    }
    tag = memberOf(answer, 'tag') ?? tag;
    attributes = memberOf(answer, 'attributes') ?? attributes;
  }
  checkString('onElement().tag', tag);
  if (attributes !== own && !isRecord(attributes)) {
    throw invalidType('onElement().attributes', 'an object', attributes);
  }
  const all = attributes as Record<string, unknown>;
  return tag === ownTag && areAsGiven(all, given) ? undefined : replacement(tag, all);
}
