// Runs each `js` block of the manual, in which `expression; // => value` is an assertion.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { pagesIn, rootPages } from './support/pages';
import { root } from './support/shared';
import { isOnWine } from './support/wine';

const PRELUDE = `
  import { deepStrictEqual as expectExample } from 'node:assert';
  import * as wholePackage from 'ferrule';
  Object.assign(globalThis, wholePackage);
`;

// A statement starts in the first column, and goes on in lines that are indented or close a bracket.
const STATEMENT_START = /^(?=[^\s/)\]}])/m;
const CLAIM = /^(.*);\s+\/\/ => ([^\n]*)/s;

function run(example: string) {
  const code = example
    .split(STATEMENT_START)
    .map((part) => part.replace(CLAIM, (_, actual, value) => `expectExample(${actual}, ${value});`))
    .join('');
  expect(code).not.toContain('// =>');
  const args = ['--input-type=module', '-e', PRELUDE + code];
  return promisify(execFile)(process.execPath, args, { cwd: root });
}

const examples = [...rootPages, ...pagesIn('docs')].flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```js\n(.*?)^```/gms)].map((match) => ({
    place: `${page}:${text.slice(0, match.index).split('\n').length}`,
    code: match[1],
  }));
});

test.concurrent.for(examples)('$place', async ({ code }, { skip }) => {
  skip(isOnWine && code.includes('fetch('), 'wine 8 refuses the keep-alive that fetch asks for');
  expect((await run(code)).stderr).toBe('');
});

test('a wrong example fails', async () => {
  await expect(run("sanitize('<b>', {\n  tags: [],\n});\n// => '<b></b>'\n")).rejects.toThrow(
    'AssertionError',
  );
});
