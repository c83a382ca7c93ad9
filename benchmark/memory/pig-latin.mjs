// npm run bench -- text-memory: the peak memory of pigLatinFile on large files of three shapes.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { pigLatin } from 'ferrule/text';
import { describeMachine } from '../harness/machine.mjs';
import { formatMachine } from '../harness/report.mjs';
import { prose } from '../text/prose.mjs';
import { inputBytes, runMeasured, scratchFolder } from './peak.mjs';

const SCRIPT = "require('ferrule/text').pigLatinFile(process.argv[1], process.argv[2])";

const [lines] = prose(1e6, 1);
const line = lines.replace(/\s+/g, ' ');
const word = 'a'.repeat(1e6);

/** Each file repeats `block`. Its translation repeats `output`, with `joint` between, then `end`. */
const SHAPES = [
  { name: 'lines', block: lines, output: pigLatin(lines), joint: '', end: '' },
  { name: 'one line', block: line, output: pigLatin(line), joint: ' ', end: '\n' },
  { name: 'one word', block: word, output: word, joint: '', end: '-hay\n' },
];

/**
 * @param {string} file
 * @param {Buffer[]} parts
 */
function check(file, parts) {
  const fd = fs.openSync(file, 'r');
  for (const part of parts) {
    const actual = Buffer.allocUnsafe(part.length);
    assert(fs.readSync(fd, actual) === part.length && actual.equals(part), 'the output is wrong');
  }
  assert.equal(fs.readSync(fd, Buffer.alloc(1)), 0, 'the output is too long');
  fs.closeSync(fd);
}

const bytes = inputBytes();
const folder = scratchFolder();
const [source, target] = [join(folder, 'source.txt'), join(folder, 'target.txt')];
console.log(formatMachine(describeMachine()));

for (const { name, block, output, joint, end } of SHAPES) {
  const input = Buffer.from(block);
  const count = Math.ceil(bytes / input.length);
  for (let i = 0; i < count; i++) fs.appendFileSync(source, input);
  const { peak, seconds } = await runMeasured(['-e', SCRIPT, source, target]);
  check(target, [...Array(count - 1).fill(Buffer.from(output + joint)), Buffer.from(output + end)]);
  for (const file of [source, target]) fs.rmSync(file);

  const megabytes = (count * input.length) / 1e6;
  console.log(
    `${name}: ${megabytes.toFixed(0)} MB in ${seconds.toFixed(1)} s, ` +
      `peak resident memory ${(peak / 1e6).toFixed(0)} MB`,
  );
}
