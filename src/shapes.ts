// Reads an options object once, and recognizes one that read the same before.
//
// The keys and values of all the options seen are paths in one tree, so a look-up is one walk
// however many there are. The path is the only record of the reading: what is checked and compiled
// is a copy made from it, so no getter or Proxy can show one thing to the cache and another to them.
import { isNil, isPattern, isRecord } from './arguments';
import { NOTHING, bare, isFromObjectPrototype, isPolluted } from './inherited';

/** How far a value is read. An object beyond that counts by its identity. */
export interface Layout {
  /** The options of a group. The value of any other key is not read. */
  fields: ReadonlyMap<string, Layout> | undefined;
  /** For the items of a list and the values of a map. */
  each: Layout | undefined;
  /** The value is often new on each call, so it counts by its type alone and is handed back. */
  varies: boolean;
}

/** Lists and maps, down to this depth. */
export function data(depth: number, varies = false): Layout {
  return { fields: undefined, each: depth > 0 ? data(depth - 1, varies) : undefined, varies };
}

export function group(names: Iterable<string>, layoutOf: (name: string) => Layout): Layout {
  const fields = new Map(Array.from(names, (name) => [name, layoutOf(name)]));
  return { fields, each: undefined, varies: false };
}

const LIST = Symbol('list');
const RECORD = Symbol('record');
const END = Symbol('end');
/** Each of these two comes before a key. */
const INHERITED = Symbol('inherited');
const HIDDEN = Symbol('not enumerable');
/** Before the value's type. */
const VARYING = Symbol('varying');
/** Before the pattern's prototype and text. */
const PATTERN = Symbol('pattern');

/** With this many, the tree is forgotten. It is a few megabytes. */
const MOST_STEPS = 50_000;

/** Only Node can tell. Elsewhere every group is searched for options that it does not list. */
const host = globalThis as Partial<typeof globalThis>;
const mayBeProxy: (value: object) => boolean =
  host.process?.getBuiltinModule?.('node:util')?.types.isProxy ?? (() => true);

/** Asking for a prototype is slow, so a map, which can hide no option, is spared this. */
function hasNoHeritage(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === NOTHING || prototype === null;
}

/** Of a class, whose methods no `for…in` lists. So it is not read as a map of functions. */
export const isInstance = (value: object): boolean =>
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? NOTHING) !== null;

const NO_PLACES: string[][] = [];

/** A point on a path. The last one stands for all the options that read so. */
export class Shape<T> {
  /** What the owner has made of these options. */
  found: T | undefined = undefined;
  /** The first way on. Most steps have no other. */
  nextToken: unknown = Shape;
  next: Shape<T> | undefined = undefined;
  others: Map<unknown, Shape<T>> | undefined = undefined;
  /** After a key, that of its value, to spare the look-up. */
  layout: Layout | undefined = undefined;
  /** The keys that lead to each varying value. */
  #places = NO_PLACES;

  constructor(
    private readonly before?: Shape<T>,
    private readonly value?: unknown,
  ) {}

  /** The options as they were read. No object in the copy inherits from `Object.prototype`. */
  copy(varying: readonly unknown[]): unknown {
    const rest = [this.value];
    for (let step = this.before; step?.before; step = step.before) rest.push(step.value);
    const places: string[][] = (this.#places = []);
    function take(place: string[]): unknown {
      const token = rest.pop();
      if (token === VARYING) return (rest.pop(), varying[places.push(place) - 1]);
      if (token === PATTERN) return (rest.pop(), rest.pop());
      if (token !== LIST && token !== RECORD) return token;
      const inherited: Record<string, unknown> = Object.create(null);
      const copy = token === LIST ? [] : Object.create(inherited);
      while (rest.at(-1) !== END) {
        if (token === LIST) {
          copy.push(take([...place, copy.length]));
          continue;
        }
        const mark = typeof rest.at(-1) === 'symbol' ? rest.pop() : undefined;
        const key = rest.pop() as string;
        const value = take([...place, key]);
        const descriptor = bare({ value, enumerable: mark !== HIDDEN, writable: true });
        Object.defineProperty(mark ? inherited : copy, key, descriptor);
      }
      rest.pop();
      return copy;
    }
    return take([]);
  }

  /** Which of the varying values has this path, or else -1. It needs an earlier `copy`. */
  indexOf(path: string): number {
    return this.#places.findIndex((keys) => keys.join('.') === path);
  }

  /** The varying values alone, each in its place. It needs an earlier `copy`. */
  place<Options extends object>(varying: readonly unknown[]): Options {
    const options = Object.create(NOTHING);
    for (let index = 0; index < varying.length; index++) {
      const keys = this.#places[index] as string[];
      let holder = options;
      for (let at = 0; at < keys.length - 1; at++) holder = holder[keys[at] as string] ??= bare();
      holder[keys[keys.length - 1] as string] = varying[index];
    }
    return options;
  }
}

export class Shapes<T> {
  #root = new Shape<T>();
  #steps = 0;

  /** @param weight what one `found` counts for, in steps */
  constructor(
    private readonly layout: Layout,
    private readonly weight = 0,
  ) {}

  /** Adds the values that vary to `varying`. */
  read(options: unknown, varying: unknown[]): Shape<T> {
    if (this.#steps > MOST_STEPS) [this.#root, this.#steps] = [new Shape(), 0];
    const shape = this.#value(this.#root, options, this.layout, varying);
    if (shape.found === undefined) this.#steps += this.weight;
    return shape;
  }

  #follow(step: Shape<T>, token: unknown): Shape<T> {
    return step.nextToken === token ? (step.next as Shape<T>) : this.#branch(step, token, token);
  }

  #branch(step: Shape<T>, token: unknown, value: unknown): Shape<T> {
    const known = step.nextToken === token ? step.next : step.others?.get(token);
    if (known) return known;
    const next = new Shape(step, value);
    this.#steps++;
    if (step.next) (step.others ??= new Map()).set(token, next);
    else [step.nextToken, step.next] = [token, next];
    return next;
  }

  #value(step: Shape<T>, value: unknown, layout: Layout, varying: unknown[]): Shape<T> {
    if (typeof value === 'object' && value !== null) {
      const { each, fields } = layout;
      if (Array.isArray(value)) {
        if (each) return this.#list(step, value, each, varying);
      } else {
        const isPlain = fields ? hasNoHeritage(value) : value.constructor === Object;
        if (!isPlain && !layout.varies && isPattern(value)) {
          // Only a true `RegExp` is sure to be told by its text.
          if (isRecord(value)) return this.#follow(step, value);
          const kind = this.#follow(this.#follow(step, PATTERN), Object.getPrototypeOf(value));
          return this.#branch(kind, String(value), value);
        }
        if (
          (each || fields) &&
          (isPlain || (isRecord(value) && !(layout.varies && isInstance(value))))
        ) {
          return this.#record(step, value as Record<string, unknown>, isPlain, layout, varying);
        }
      }
    }
    // A switch changes what is compiled, so it counts by its value.
    const isFixed = !layout.varies || isNil(value) || typeof value === 'boolean';
    if (isFixed) return this.#follow(step, value);
    varying.push(value);
    return this.#follow(this.#follow(step, VARYING), typeof value);
  }

  #list(from: Shape<T>, list: unknown[], each: Layout, varying: unknown[]): Shape<T> {
    // A hole in the list would show what `Object.prototype` has at that index.
    const mayInherit = !(list instanceof Array) || isPolluted();
    let step = this.#follow(from, LIST);
    for (let index = 0, { length } = list; index < length; index++) {
      const item = mayInherit && !Object.hasOwn(list, index) ? undefined : list[index];
      if (typeof item === 'string' && step.nextToken === item) step = step.next as Shape<T>;
      else step = this.#value(step, item, each, varying);
      // No option takes a hole, and a sparse list may have billions.
      if (item === undefined && length > MOST_STEPS) break;
    }
    return this.#follow(step, END);
  }

  #record(
    from: Shape<T>,
    record: Record<string, unknown>,
    isPlain: boolean,
    { each, fields }: Layout,
    varying: unknown[],
  ): Shape<T> {
    let step = this.#follow(from, RECORD);
    let listed = 0;
    for (const key in record) {
      if (Object.prototype.hasOwnProperty.call(record, key)) listed++;
      else if (isFromObjectPrototype(record, key)) continue;
      else step = this.#follow(step, INHERITED);
      step = this.#follow(step, key);
      const layout = (step.layout ??= each ?? fields?.get(key));
      step = layout ? this.#value(step, record[key], layout, varying) : this.#follow(step, null);
    }
    if (!fields) return this.#follow(step, END);
    if (!isPlain || mayBeProxy(record) || Object.getOwnPropertyNames(record).length > listed) {
      // Such as a class's getters, which `for…in` passes over.
      const seen = new Set<string>();
      for (const key in record) seen.add(key);
      for (const [key, layout] of fields) {
        const value = seen.has(key) || isFromObjectPrototype(record, key) ? null : record[key];
        if (isNil(value)) continue;
        step = this.#value(this.#follow(this.#follow(step, HIDDEN), key), value, layout, varying);
      }
    }
    return this.#follow(step, END);
  }
}
