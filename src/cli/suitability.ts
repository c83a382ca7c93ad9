import { InputError } from './errors';
import { otherFormat } from './formats';
import type { Reporter } from './reporter';

/** Judges an input by its name and its first bytes, and says whether it passes for HTML. */
export type SuitabilityCheck = (name: string, head: Buffer, isReplaced: boolean) => boolean;

/**
 * Refuses to replace a file that is not HTML. Where the file itself is safe the run goes on, since
 * any text is HTML of a kind, and the user is told what probably went wrong.
 */
export function suitabilityCheck(reporter: Reporter): SuitabilityCheck {
  return (name, head, isReplaced) => {
    const format = otherFormat(name, head);
    if (!format) return true;
    const problem = `is ${format.name}, not HTML`;
    if (isReplaced) throw new InputError(name, `${problem}, and is left as it was; ${format.fix}`);
    reporter.warn(`${name}: ${problem}; ${format.fix}`);
    return false;
  };
}
