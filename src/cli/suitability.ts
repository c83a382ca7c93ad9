import { extname } from 'node:path';
import type { Sanitizer } from '../html';
import { InputError } from './errors';
import { type Format, otherFormat } from './formats';
import type { Reporter } from './reporter';

const DRAWING: Format = { name: 'an SVG drawing', fix: 'add --preset drawing' };

/** Judges an input by its name and its first bytes, and says whether it passes for HTML. */
export type SuitabilityCheck = (name: string, head: Buffer, isReplaced: boolean) => boolean;

/**
 * Refuses to replace a file that is not HTML. Where the file itself is safe the run goes on, since
 * any text is HTML of a kind, and the user is told what probably went wrong.
 */
export function suitabilityCheck(sanitizer: Sanitizer, reporter: Reporter): SuitabilityCheck {
  const losesDrawings = (): boolean => !sanitizer.sanitize('<svg></svg>').includes('<svg');

  return (name, head, isReplaced) => {
    const isDrawing = extname(name).toLowerCase() === '.svg';
    const format = otherFormat(name, head) ?? (isDrawing && losesDrawings() ? DRAWING : undefined);
    if (!format) return true;
    const problem = `is ${format.name}, not HTML`;
    if (isReplaced) throw new InputError(name, `${problem}, and is left as it was; ${format.fix}`);
    reporter.warn(`${name}: ${problem}; ${format.fix}`);
    return false;
  };
}
