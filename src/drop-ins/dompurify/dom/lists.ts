import { proxy } from '../../../inherited';

/** A list that follows the tree, as a `NodeList` does. `named` finds what is not an index. */
export function listView<T>(
  current: () => readonly T[],
  named?: (name: string) => unknown,
): ArrayLike<T> & Iterable<T> {
  const item = (index: number): T | null => current()[index] ?? null;
  return proxy([], {
    get(_, key) {
      if (key === 'item') return item;
      const items = current();
      return key in items || typeof key === 'symbol' ? Reflect.get(items, key) : named?.(key);
    },
    has: (_, key) => key in current(),
  });
}
