import { proxy } from '../../inherited';

/** A list of names that hooks may change for one call. Copying it would cost more than a short call. */
export class Allowed {
  #changes: Map<string | symbol, boolean | undefined> | undefined;
  #flags: Record<string, boolean> | undefined;

  constructor(private readonly names: ReadonlySet<string>) {}

  has(name: string): boolean {
    return Boolean(this.#read(name));
  }

  #read(key: string | symbol): boolean | undefined {
    if (this.#changes?.has(key)) return this.#changes.get(key);
    return this.names.has(key as string) || undefined;
  }

  #write(key: string | symbol, value: boolean | undefined): true {
    (this.#changes ??= new Map()).set(key, value);
    return true;
  }

  /** As hooks expect it: an object with a key for each name. */
  get flags(): Record<string, boolean> {
    return (this.#flags ??= proxy(Object.create(null), {
      get: (_, key) => this.#read(key),
      has: (_, key) => this.#read(key) !== undefined,
      set: (_, key, value) => this.#write(key, value),
      deleteProperty: (_, key) => this.#write(key, undefined),
      ownKeys: () => [...new Set([...this.names, ...(this.#changes?.keys() ?? [])])],
      getOwnPropertyDescriptor: (_, key) => {
        const value = this.#read(key);
        const isThere = value !== undefined;
        return isThere
          ? { value, configurable: true, enumerable: true, writable: true }
          : undefined;
      },
    }));
  }
}
