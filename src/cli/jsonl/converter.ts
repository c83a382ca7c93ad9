import type { Policy } from '../../html';
import { InputError } from '../errors';
import type { Input } from '../input';
import { type Converter, type Mode, urlFieldOf } from '../mode';
import { refusal } from '../only-copy';
import { listRemovals } from '../removals';
import type { Reporter } from '../reporter';
import type { Task } from './block-task';
import { blocksOf } from './blocks';
import { mapOrdered } from './ordered';
import { Pool } from './pool';
import type { JsonlSettings } from './settings';
import { Tally } from './tally';

// One at work and the rest waiting, so that no thread idles behind a slow block.
const BLOCKS_PER_JOB = 4;

/** Treats each input as JSON Lines, streamed: nothing more is read while the output is not taken. */
export function jsonlConverter(
  mode: Mode,
  policy: Policy,
  { fields, skipBadLines, allowMissing, jobs }: JsonlSettings,
  reporter: Reporter,
): Converter {
  // A check has no output to spoil, so it lists every bad line.
  const task: Task = { mode, policy, fields, stopAtBadLine: !skipBadLines && mode !== 'check' };

  function reportBadLine(place: string, cause: string, isReplaced: boolean): void {
    if (task.stopAtBadLine) throw new InputError(place, cause);
    if (isReplaced) throw refusal(place, `${cause}; the file would lose this line`);
    if (skipBadLines) reporter.warn(`${place}: skipped: ${cause}`);
    else reporter.fail(new InputError(place, cause));
  }

  function conclude({ name }: Input, tally: Tally): void {
    if (skipBadLines && tally.badLines > 0) {
      // This is a file of another kind, and an empty result must not replace anything.
      if (tally.records === 0) throw new InputError(name, 'every line is bad');
      reporter.warn(`${name}: skipped ${tally.badLines} of ${tally.lines} lines`);
    }
    const named = fields.concat(urlFieldOf(mode) ?? []);
    const missing = named.filter((field) => !tally.fieldsSeen.has(field));
    if (missing.length === 0 || tally.records === 0 || allowMissing) return;
    const names = missing.map((field) => `"${field}"`).join(' or ');
    const advice = 'check the spelling, or give --allow-missing';
    throw new InputError(name, `no line has a top-level field ${names}; ${advice}`);
  }

  return async (input, { write, isTerminal, replacesInput }) => {
    const pool = new Pool(task, jobs);
    const tally = new Tally();
    const blocks = blocksOf(input, policy.encoding ?? undefined);
    try {
      for await (const result of mapOrdered(blocks, jobs * BLOCKS_PER_JOB, (b) => pool.run(b))) {
        const place = (line: number): string => `${input.name}: line ${tally.lines + line}`;
        const findings = result.findings
          .map(({ line, field, removed }) => listRemovals(`${place(line)}: ${field}`, removed))
          .join('');
        if (findings !== '') reporter.markFound();
        const output = mode === 'check' ? findings : result.output;
        if (output.length > 0) {
          if (isTerminal) reporter.clearProgress();
          await write(output);
        }
        for (const { line, cause } of result.badLines)
          reportBadLine(place(line), cause, replacesInput);
        tally.add(result);
        reporter.showProgress(`${input.name}: ${tally.progress(input.size)}`);
      }
    } finally {
      reporter.clearProgress();
      await pool.close();
    }
    conclude(input, tally);
  };
}
