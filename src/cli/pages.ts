import { Sanitizer } from '../html';
import { type Kind, isPage, kindByName } from './kinds';
import type { Mode, Sink } from './mode';
import type { LoadedPolicy } from './policy';
import type { Reporter } from './reporter';

export type SanitizerChoice = (
  name: string,
  kind: Kind | undefined,
  bytes: Buffer,
  sink: Sink,
) => Sanitizer;

/**
 * Adds to the policy what the kind of file calls for. A whole page stays one if it is replaced, since
 * its head would be lost for good, and if it is XHTML, which needs its root. Of the other pages, the
 * first gets a warning, unless the policy says what is to become of them. `--check` reads a file as if
 * to replace it.
 */
export function sanitizerChoice(
  mode: Mode,
  { policy, sanitizer }: LoadedPolicy,
  reporter: Reporter,
): SanitizerChoice {
  const made = new Map([['', sanitizer]]);
  function having(...options: ('svg' | 'xhtml' | 'document')[]): Sanitizer {
    const added = Object.fromEntries(options.map((option) => [option, true]));
    const found = made.get(options.join()) ?? new Sanitizer({ ...policy, ...added });
    made.set(options.join(), found);
    return found;
  }

  const keepsMarkup = mode === 'sanitize' || mode === 'check';
  const minds = keepsMarkup && (policy.document ?? policy.context ?? null) === null;
  let hasWarned = false;
  return (name, kind, bytes, { path, replacesInput }) => {
    if (kind === 'SVG') return having('svg');
    const isWhole = minds && isPage(bytes);
    const keepsKind = replacesInput || mode === 'check';
    const isNamedXhtml = [name, path].some((file) => kindByName(file) === 'XHTML');
    if ((keepsKind && kind === 'XHTML') || (policy.xhtml ?? isNamedXhtml)) {
      return isWhole ? having('xhtml', 'document') : having('xhtml');
    }
    if (isWhole && keepsKind) return having('document');
    if (isWhole && !hasWarned) {
      const choice = '--document keeps it, and --fragment says that this is meant';
      reporter.warn(`${name}: is a whole page, and loses its head; ${choice}`);
      hasWarned = true;
    }
    return sanitizer;
  };
}
