// What the memory checks share.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { root } from '../../scripts/lib/project.mjs';
import { fail } from '../../scripts/lib/run.mjs';

/** The size that `--megabytes` asks for. */
export function inputBytes() {
  const { values } = parseArgs({ options: { megabytes: { type: 'string', default: '1000' } } });
  const bytes = Number(values.megabytes) * 1e6;
  if (!(bytes > 0 && bytes < Infinity)) fail('--megabytes takes a positive number');
  return bytes;
}

/** A folder that is removed at exit. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'ferrule-bench-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));
  return folder;
}

/**
 * Runs Node, and gives its peak resident bytes and its time.
 * @param {string[]} args
 */
export async function runMeasured(args) {
  const preload = fileURLToPath(new URL('report-peak.cjs', import.meta.url));
  const start = performance.now();
  const child = spawn(process.execPath, ['--require', preload, ...args], {
    cwd: root,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  const report = /** @type {import('node:stream').Readable} */ (child.stdio[3]);
  const [peak, [status, signal]] = await Promise.all([text(report), once(child, 'exit')]);
  assert.equal(status, 0, `the process ended with ${signal ?? status}`);
  assert(Number(peak) > 0, 'the process did not report its memory');
  return { peak: Number(peak), seconds: (performance.now() - start) / 1000 };
}
