// npm run bench -- memory: the peak memory of the CLI on a large JSON Lines file.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { sanitize } from 'ferrule/html';
import { cliPath } from '../../scripts/lib/project.mjs';
import { articles, comments } from '../corpora/prose.mjs';
import { describeMachine } from '../harness/machine.mjs';
import { formatMachine } from '../harness/report.mjs';
import { inputBytes, runMeasured, scratchFolder } from './peak.mjs';

const bytes = inputBytes();

// The script makes every row change, so a CLI that copied its input would fail the check.
const bodies = [...comments(), ...articles()].map((html) => `${html}<script>x()</script>`);

/**
 * @param {number} id
 * @param {string[]} from
 */
const row = (id, from) => ({ id, author: `user ${id % 997}`, body: from[id % from.length] });

/**
 * @param {string} file
 * @returns {Promise<number>} the number of rows
 */
async function generate(file) {
  let rows = 0;
  function* chunks() {
    for (let written = 0; written < bytes;) {
      const lines = Array.from({ length: 100 }, () => `${JSON.stringify(row(rows++, bodies))}\n`);
      const chunk = Buffer.from(lines.join(''));
      written += chunk.length;
      yield chunk;
    }
  }
  await pipeline(chunks, fs.createWriteStream(file));
  return rows;
}

/**
 * @param {string} file
 * @param {number} rows
 */
async function check(file, rows) {
  const clean = bodies.map((html) => sanitize(html));
  let id = 0;
  for await (const line of createInterface({ input: fs.createReadStream(file) })) {
    assert.deepEqual(JSON.parse(line), row(id++, clean));
  }
  assert.equal(id, rows, 'the output has another number of rows');
}

const folder = scratchFolder();
const input = join(folder, 'input.jsonl');
const output = join(folder, 'output.jsonl');
console.log(formatMachine(describeMachine()));
const rows = await generate(input);
const megabytes = fs.statSync(input).size / 1e6;
console.log(`input: ${megabytes.toFixed(0)} MB in ${rows} rows`);
const args = ['sanitize', '--jsonl', '--field', 'body', input, '-o', output];
const { peak, seconds } = await runMeasured([cliPath, ...args]);
await check(output, rows);
console.log(`time: ${seconds.toFixed(1)} s (${(megabytes / seconds).toFixed(0)} MB/s)`);
console.log(`peak resident memory: ${(peak / 1e6).toFixed(0)} MB`);
