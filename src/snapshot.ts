/** What an options object held at one time, flattened so that comparing it allocates nothing. */
export type Snapshot = readonly unknown[];

const END = Symbol('end');

/** A `RegExp` of any realm, or something that behaves as one. */
export function isPattern(value: unknown): value is RegExp {
  return typeof (value as RegExp | undefined)?.exec === 'function';
}

/** Arrays and records are copied; anything else, such as a function, is kept by identity. */
export function snapshot(value: unknown, into: unknown[] = []): Snapshot {
  if (typeof value !== 'object' || value === null) {
    into.push(value);
    return into;
  }
  into.push(Object.getPrototypeOf(value));
  if (isPattern(value)) {
    into.push(String(value));
  } else if (Array.isArray(value)) {
    into.push(value.length);
    for (const item of value) snapshot(item, into);
  } else {
    for (const key in value) {
      into.push(key);
      snapshot((value as Record<string, unknown>)[key], into);
    }
    into.push(END);
  }
  return into;
}

/** Returns the position after the value in `old`, or -1 if they differ. */
function compare(value: unknown, old: Snapshot, from: number): number {
  if (typeof value !== 'object' || value === null) return value === old[from] ? from + 1 : -1;
  let at = from;
  if (Object.getPrototypeOf(value) !== old[at++]) return -1;
  if (Array.isArray(value)) {
    if (value.length !== old[at++]) return -1;
    for (let index = 0; index < value.length && at >= 0; index++) {
      const item: unknown = value[index];
      at = typeof item === 'string' && item === old[at] ? at + 1 : compare(item, old, at);
    }
    return at;
  }
  if (isPattern(value)) return String(value) === old[at] ? at + 1 : -1;
  for (const key in value) {
    if (key !== old[at]) return -1;
    at = compare((value as Record<string, unknown>)[key], old, at + 1);
    if (at < 0) return -1;
  }
  return old[at] === END ? at + 1 : -1;
}

export function isUnchanged(value: unknown, old: Snapshot): boolean {
  return compare(value, old, 0) === old.length;
}

/** Remembers what `build` made of the last few options, for as long as they read the same. */
export function remembering<Options, T>(build: (options: Options) => T): (options: Options) => T {
  const recent: { seen: Snapshot; built: T }[] = [];
  return (options) => {
    const known = recent.find(({ seen }) => isUnchanged(options, seen));
    if (known) return known.built;
    const built = build(options);
    recent.unshift({ seen: snapshot(options), built });
    recent.length = Math.min(recent.length, 8);
    return built;
  };
}
