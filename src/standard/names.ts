// The names that a configuration lists, each of which is a local name and a namespace.

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';
export const MATHML = 'http://www.w3.org/1998/Math/MathML';

export interface Name {
  readonly name: string;
  readonly namespace: string | null;
}

/** Its length comes first, so that no namespace can run into a name. */
const keyOf = ({ name, namespace }: Name): string =>
  namespace === null ? ` ${name}` : `${namespace.length} ${namespace}${name}`;

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** A set of names, each of which may carry more. */
export class Names<T extends Name = Name> {
  readonly #items = new Map<string, T>();

  constructor(items: Iterable<T> = []) {
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.#items.size;
  }

  get(name: Name): T | undefined {
    return this.#items.get(keyOf(name));
  }

  has(name: Name): boolean {
    return this.#items.has(keyOf(name));
  }

  /** Replaces an item of the same name, and says whether there was none. */
  add(item: T): boolean {
    return this.size < this.#items.set(keyOf(item), item).size;
  }

  delete(name: Name): boolean {
    return this.#items.delete(keyOf(name));
  }

  where(test: (item: T) => boolean): Names<T> {
    return new Names([...this].filter(test));
  }

  /** By namespace, with none first, and then by name. */
  sorted(): T[] {
    return [...this].toSorted(
      (a, b) => compare(a.namespace ?? '', b.namespace ?? '') || compare(a.name, b.name),
    );
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#items.values();
  }
}

/** In any namespace, as Chromium has it. No parser gives one a namespace. */
export const isDataAttribute = ({ name }: Name): boolean => name.startsWith('data-');

/** Without one of these three, a parser would read its content in another way. */
export const isIrreplaceable = ({ name, namespace }: Name): boolean =>
  name ===
  (namespace === HTML ? 'html' : namespace === SVG ? 'svg' : namespace === MATHML && 'math');
