import { invalidType, isNil } from './arguments';
import { sharedState } from './backend';

export function signalOf(value: unknown): AbortSignal | undefined {
  if (isNil(value)) return undefined;
  const signal = value as AbortSignal;
  if (typeof signal.aborted !== 'boolean' || typeof signal.addEventListener !== 'function') {
    throw invalidType('options.signal', 'an AbortSignal', value);
  }
  return signal;
}

interface Watch {
  callbacks: Set<() => void>;
  listener: () => void;
}

/** All calls that share a signal share one listener, since Node warns of more than ten. */
const watches = sharedState('watches', new WeakMap<AbortSignal, Watch>());

function watchOf(signal: AbortSignal): Watch {
  let watch = watches.get(signal);
  if (!watch) {
    const callbacks = new Set<() => void>();
    watch = { callbacks, listener: () => callbacks.forEach((callback) => callback()) };
    watches.set(signal, watch);
  }
  return watch;
}

/** Calls `callback` when `signal` is aborted. Returns a function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (signal === undefined) return () => {};
  const { callbacks, listener } = watchOf(signal);
  if (callbacks.size === 0) signal.addEventListener('abort', listener);
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener('abort', listener);
  };
}

/** Rejects with the signal's reason as soon as it is aborted, as `fetch` does. */
export async function abortable<T>(
  signal: AbortSignal | undefined,
  start: () => Promise<T>,
): Promise<T> {
  if (signal === undefined) return start();
  if (signal.aborted) throw signal.reason;
  return new Promise<T>((resolve, reject) => {
    const work = start();
    work.finally(onAbort(signal, () => reject(signal.reason))).then(resolve, reject);
  });
}
