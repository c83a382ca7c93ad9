import { type Policy, Sanitizer } from '../html';
import { SVG_FILES } from './folders';
import { hasExtension, isPage } from './formats';
import type { Mode, Sink } from './mode';
import type { LoadedPolicy } from './policy';
import type { Reporter } from './reporter';

export type SanitizerChoice = (name: string, bytes: Buffer, sink: Sink) => Sanitizer;

export const isSvgFile = (name: string, policy: Policy): boolean =>
  policy.svg === true || hasExtension(name, ...SVG_FILES.extensions);

/**
 * Adds to the policy what the kind of file calls for. A whole page stays one if it is replaced, since
 * its head would be lost for good, and if it is XHTML, which needs its root. Of the other pages, the
 * first gets a warning, unless the policy says what is to become of them.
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

  const minds = mode === 'sanitize' && (policy.document ?? policy.context ?? null) === null;
  let hasWarned = false;
  return (name, bytes, { path, replacesInput }) => {
    if (isSvgFile(name, policy)) return having('svg');
    const isWhole = minds && isPage(bytes);
    if (policy.xhtml ?? [name, path].some((file) => hasExtension(file, '.xhtml'))) {
      return isWhole ? having('xhtml', 'document') : having('xhtml');
    }
    if (isWhole && replacesInput) return having('document');
    if (isWhole && !hasWarned) {
      const choice = '--document keeps it, and --fragment says that this is meant';
      reporter.warn(`${name}: is a whole page, and loses its head; ${choice}`);
      hasWarned = true;
    }
    return sanitizer;
  };
}
