import { invalidType, isNil } from './arguments';
import { bare } from './inherited';

export function signalOf(value: unknown): AbortSignal | undefined {
  if (isNil(value)) return undefined;
  const signal = value as AbortSignal;
  if (typeof signal.aborted !== 'boolean' || typeof signal.addEventListener !== 'function') {
    throw invalidType('options.signal', 'an AbortSignal', value);
  }
  return signal;
}

/** Rejects with the signal's reason as soon as it is aborted, as `fetch` does. */
export async function abortable<T>(
  signal: AbortSignal | undefined,
  start: () => Promise<T>,
): Promise<T> {
  if (signal === undefined) return start();
  if (signal.aborted) throw signal.reason;
  return new Promise<T>((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    const work = start();
    signal.addEventListener('abort', abort, bare({ once: true }));
    work.finally(() => signal.removeEventListener('abort', abort)).then(resolve, reject);
  });
}
