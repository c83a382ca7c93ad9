// The originals take any configuration. Whatever the drop-ins leave out of one, they say so, once.
import { didYouMean } from '../suggest';
import { warnOnce as warnWithCode } from '../warn';

export function warnOnce(subject: string, problem: string): void {
  warnWithCode('FERRULE_DROP_IN', `${subject}: ${problem}`);
}

/** For an option that allows too much, and is honoured in all else. */
export function warnOfScript(option: string, what: string): void {
  warnOnce(option, `it allows what can run script, which is still removed: ${what}`);
}

export const SCRIPT_URLS = 'script URLs, and data: URLs outside media';
export const DATA_URLS = 'data: URLs outside media';

export function warnOfUnknown(kind: string, name: string, known: Iterable<string>): void {
  const hint = didYouMean(name, [...known]);
  warnOnce(name, `there is no such ${kind}, so it does nothing${hint ? `; ${hint}` : ''}`);
}

export function warnOfUnknownOptions(options: object, known: readonly string[]): void {
  for (const key in options) if (!known.includes(key)) warnOfUnknown('option', key, known);
}
