// Hooks that are given by tag. The core asks about those tags alone, and one function answers.
import { isNil } from '../arguments';
import type { Hooks } from './types';

/** The tags, and the attributes by tag, that the core asks about. It asks about all by default. */
export interface Hooked {
  elements?: string[] | undefined;
  attributes?: Record<string, string[]> | undefined;
}

/** One function for each kind of hook. */
export type HookFunctions = {
  [Name in keyof Hooks]?: Extract<Hooks[Name], (...given: never[]) => unknown> | undefined;
};

type Hook<Item, Answer> = (item: Item) => Answer;
type Given<Item, Answer> =
  Hook<Item, Answer> | Record<string, Hook<Item, Answer> | null | undefined>;

/** With keys in lower case. */
function tableOf<T>(byTag: Record<string, T | null | undefined>): Map<string, T> {
  const table = new Map<string, T>();
  for (const tag in byTag) if (byTag[tag]) table.set(tag.toLowerCase(), byTag[tag]);
  return table;
}

/** `undefined` stands for every tag. */
function tagsOf(hook: Hooks['onElement' | 'onAttribute']): string[] | undefined {
  if (isNil(hook) || typeof hook === 'function') return undefined;
  const table = tableOf<unknown>(hook);
  return table.has('*') ? undefined : [...table.keys()];
}

export function hookedBy({ onElement, onAttribute }: Hooks): Hooked | undefined {
  const [elements, tags] = [tagsOf(onElement), tagsOf(onAttribute)];
  const attributes = tags && Object.fromEntries(tags.map((tag) => [tag, ['*']]));
  return elements || attributes ? { elements, attributes } : undefined;
}

function asFunction<Item extends { tag: string }, Answer>(
  hook: Given<Item, Answer> | null | undefined,
): Hook<Item, Answer | undefined> | undefined {
  if (isNil(hook) || typeof hook === 'function') return hook ?? undefined;
  const table = tableOf(hook);
  return (item) =>
    (table.get(item.tag) ?? table.get(item.tag.toLowerCase()) ?? table.get('*'))?.(item);
}

export const functionsOf = ({ onElement, onAttribute, onUrl, onText }: Hooks): HookFunctions => ({
  onElement: asFunction(onElement),
  onAttribute: asFunction(onAttribute),
  onUrl: onUrl ?? undefined,
  onText: onText ?? undefined,
});
