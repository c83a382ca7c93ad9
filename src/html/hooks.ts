// The user's hooks as one function, which both bindings call as `ask(kind, ...given)`.
//
// | Kind      | Given                             |
// | --------- | --------------------------------- |
// | Element   | tag, then each name and its value |
// | Attribute | value, tag, name                  |
// | URL       | URL, tag, attribute, 0 for a link |
// | Text      | text, and the tag if there is one |
//
// A common name comes as a number. The answer is `undefined` for no change, `null` to remove the
// item, `false` to stop, or a string; `ElementChange::from_text` has the form of an element's.
import { invalidType } from '../arguments';
import { fromNative } from '../backend';
import type { Ask } from '../backend/job';
import { askElement } from './ask-element';
import type { HookFunctions } from './by-tag';
import { type Answer, type Given, learnNames, nameOf } from './given';

type Present = { [Name in keyof HookFunctions]-?: NonNullable<HookFunctions[Name]> };

/** `HookKind` in crates/filter. */
const ELEMENT = 0;
const ATTRIBUTE = 1;
const URL = 2;
const TEXT = 3;

function answerOf(hook: string, answer: unknown, original: string): Answer {
  if (answer === undefined || answer === original) return undefined;
  if (typeof answer === 'string') return answer;
  if (answer === null || answer === false) return null;
  throw invalidType(`${hook}()`, 'a string, null, false or undefined', answer);
}

function askHook(hooks: Present, kind: number, given: Given): Answer {
  // Apart, so that no hook is called as a method.
  const { onElement, onAttribute, onUrl, onText } = hooks;
  if (kind === ELEMENT) return askElement(onElement, given);
  const value = given[0] as string;
  const tag = nameOf(given.at(1));
  if (kind === TEXT) return answerOf('onText', onText(value, { tag: tag ?? null }), value);
  const name = nameOf(given[2]);
  if (kind === ATTRIBUTE) return answerOf('onAttribute', onAttribute({ tag, name, value }), value);
  const place = {
    tag,
    attribute: name || null,
    kind: given[3] === 0 ? 'link' : 'resource',
  } as const;
  return answerOf('onUrl', onUrl(value, place), value);
}

/** Makes a native call with hooks. What one of them throws reaches the caller unchanged. */
export function callWithHooks<T>(hooks: HookFunctions, call: (kinds: number, ask: Ask) => T): T {
  let hasFailed = false;
  let failure: unknown;
  function ask(kind: number, ...given: Given): Answer | false {
    try {
      return askHook(hooks as Present, kind, given);
    } catch (thrown) {
      hasFailed = true;
      failure = thrown;
      return false;
    }
  }
  const kinds =
    (hooks.onElement ? 1 << ELEMENT : 0) |
    (hooks.onAttribute ? 1 << ATTRIBUTE : 0) |
    (hooks.onUrl ? 1 << URL : 0) |
    (hooks.onText ? 1 << TEXT : 0);
  try {
    learnNames();
    return call(kinds, ask);
  } catch (error) {
    throw hasFailed ? failure : fromNative(error);
  }
}
