import { Sanitizer } from '../html';
import { isPage } from './formats';
import type { Mode } from './mode';
import type { LoadedPolicy } from './policy';
import type { Reporter } from './reporter';

export type SanitizerChoice = (name: string, bytes: Buffer, isReplaced: boolean) => Sanitizer;

/**
 * Looks after whole pages where the policy does not say what is to become of them. One that is
 * replaced stays a page, since its head would be lost for good. Of the others, the first gets a warning.
 */
export function sanitizerChoice(
  mode: Mode,
  { policy, sanitizer }: LoadedPolicy,
  reporter: Reporter,
): SanitizerChoice {
  if (mode !== 'sanitize' || (policy.document ?? policy.context ?? null) !== null) {
    return () => sanitizer;
  }
  let forPages: Sanitizer | undefined;
  let hasWarned = false;
  return (name, bytes, isReplaced) => {
    if (!isPage(bytes)) return sanitizer;
    if (isReplaced) return (forPages ??= new Sanitizer({ ...policy, document: true }));
    if (!hasWarned) {
      const choice = '--document keeps it, and --fragment says that this is meant';
      reporter.warn(`${name}: is a whole page, and loses its head; ${choice}`);
    }
    hasWarned = true;
    return sanitizer;
  };
}
