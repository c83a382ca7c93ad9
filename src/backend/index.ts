import { DataError, FerruleError, LimitError, PolicyError } from '../errors';

/** The addon or its WebAssembly stand-in: `imports` in package.json leads to `node.ts` or `web.ts`. */
export import binding = require('#binding');

/** How many cores the binding can use. Both loaders add this, since browsers have no `node:os`. */
export const { coreCount } = binding as unknown as { coreCount: () => number };

/**
 * State that must be the same through every entry. Each entry bundles its own copy of the code, but
 * they all load one binding, so the state is kept there.
 */
export function sharedState<T>(name: string, initial: T): T {
  const key = Symbol.for(`ferrule.${name}`);
  const holder = binding as unknown as Record<symbol, T>;
  if (!Object.hasOwn(holder, key)) holder[key] = initial;
  return holder[key] as T;
}

interface NativeError {
  code?: string;
  message: string;
}

/** Gives an error from the binding its class, and keeps its details. */
export function fromNative(thrown: unknown): FerruleError {
  // A full stack is a `RangeError`, perhaps of another realm, and stays one.
  if (thrown instanceof FerruleError || (thrown as Error).name === 'RangeError')
    return thrown as FerruleError;
  const { code, ...details } = thrown as NativeError;
  const { message } = thrown as NativeError;
  return Object.assign(create(code, message), details);
}

function create(code: string | undefined, message: string): FerruleError {
  switch (code) {
    case 'ERR_POLICY':
      return new PolicyError(message);
    case 'ERR_LIMIT':
      return new LimitError(message);
    case 'ERR_DATA':
      return new DataError(message);
    case 'ERR_INVALID_ARG_VALUE':
      return Object.assign(new TypeError(message), { code });
    default:
      return new FerruleError(message);
  }
}

/** Calls into the binding. A hot path has its own `try`, to spare the closure. */
export function callNative<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw fromNative(error);
  }
}
