// Runs each `js` block of the manual and each `@example` of the source. In them,
// `expression; // => value` is an assertion.
import { execFile } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { policyLayout } from '../dist/src/html/schema.js';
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

const read = (file: string) => readFileSync(join(root, file), 'utf8');

function examplesIn(files: string[], pattern: RegExp) {
  return files.flatMap((file) => {
    const text = read(file);
    return [...text.matchAll(pattern)].map((match) => ({
      place: `${file}:${text.slice(0, match.index).split('\n').length}`,
      code: match[1].replace(/^ +\* ?/gm, ''),
    }));
  });
}

const sources = readdirSync(join(root, 'src'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join('src', name));

const examples = [
  ...examplesIn([...rootPages, ...pagesIn('docs')], /^```js\n(.*?)^```/gms),
  ...examplesIn(sources, /\* @example\n(.*?)^ +\*(?:\/| @)/gms),
];

test.concurrent.for(examples)('$place', async ({ code }, { skip }) => {
  skip(isOnWine && code.includes('fetch('), 'wine 8 refuses the keep-alive that fetch asks for');
  expect((await run(code)).stderr).toBe('');
});

const optionsIn = ({ fields = [] }) =>
  [...fields].flatMap(([name, layout]) => [name, ...optionsIn(layout)]);

test("every option's documentation has its default and an example", () => {
  const types = ['rules', 'finishing', 'types'].map((name) => read(`src/html/${name}.ts`)).join('');
  const documented = [...types.matchAll(/\/\*\*((?:(?!\*\/).)*)\*\/\s+(\w+)\??:/gs)]
    .filter(([, text]) => /(?:Default:|no default).*@example/s.test(text))
    .map(([, , name]) => name);
  const ofCalls = ['as', 'policy', 'signal', 'url'];
  expect(documented.toSorted()).toEqual([...optionsIn(policyLayout()), ...ofCalls].toSorted());
});

test('a wrong example fails', async () => {
  await expect(run("sanitize('<b>', {\n  tags: [],\n});\n// => '<b></b>'\n")).rejects.toThrow(
    'AssertionError',
  );
});
