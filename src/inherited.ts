// Any library in the process can be made to write to `Object.prototype`, so nothing is read from it.

/** `Object.create(null)` gives a hash table. With this as their prototype, objects stay quick. */
export const NOTHING: object = Object.freeze(Object.create(null));

const EMPTY = {};

/** An object that inherits nothing, with the members of these. */
export function bare<T extends object>(first?: T, second?: T | null): T {
  return Object.assign(Object.create(NOTHING) as T, first, second);
}

/** A Proxy looks for the traps that it was not given on its handler's prototype. */
export const proxy = <T extends object>(target: T, handler: ProxyHandler<T>): T =>
  new Proxy(target, bare(handler));

/** Whether anything has been assigned to this realm's `Object.prototype`. */
export function isPolluted(): boolean {
  for (const _ in EMPTY) return true;
  return false;
}

/** Whether `value[key]` would come from `Object.prototype`, which each `vm` context has anew. */
export function isFromObjectPrototype(value: object, key: string): boolean {
  let holder: object | null = value;
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  return !!holder && Object.hasOwn(holder, 'isPrototypeOf') && !Object.getPrototypeOf(holder);
}

/** `value?.[key]`, unless that would come from `Object.prototype`. */
export function memberOf<T, Key extends string & keyof NonNullable<T>>(
  value: T,
  key: Key,
): NonNullable<T>[Key] | undefined {
  return isFromObjectPrototype(Object(value), key) ? undefined : value?.[key];
}
