// To sanitize-html these four are elements like any other, as `noscript` is to DOMPurify. A browser's
// parser moves or skips them, or reads their content as text, so they go to the core under other
// names. Its writer gives each its own name back, where that cannot end another element.

const ALIASED = ['html', 'head', 'body', 'noscript'];

export const aliasOf = (tag: string): string => (ALIASED.includes(tag) ? `ferrule-${tag}` : tag);

/** From each alias to its tag. */
export const ALIASES = Object.fromEntries(ALIASED.map((tag) => [aliasOf(tag), tag]));

export const withoutAlias = (tag: string): string =>
  Object.hasOwn(ALIASES, tag) ? (ALIASES[tag] as string) : tag;

/** What holds for a tag holds for its alias. */
export function withAliasKeys<T>(byTag: Record<string, T>): Record<string, T> {
  const entries = Object.entries(byTag);
  return Object.fromEntries([
    ...entries,
    ...entries.map(([tag, value]) => [aliasOf(tag.toLowerCase()), value] as const),
  ]);
}
