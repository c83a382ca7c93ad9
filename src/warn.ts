import { bare } from './inherited';

/** Messages can quote a caller's options, so there is an end to them. */
const MOST_WARNINGS = 256;
const given = new Set<string>();

export function warnOnce(code: string, message: string): void {
  if (given.has(message) || given.size >= MOST_WARNINGS) return;
  given.add(message);
  if (typeof process === 'object' && typeof process.emitWarning === 'function') {
    process.emitWarning(message, bare({ code }));
  } else {
    console.warn(`Ferrule: ${message}`);
  }
}
