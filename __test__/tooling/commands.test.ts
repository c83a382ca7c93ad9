import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readJson, root } from '../../scripts/lib/project.mjs';
import { pagesIn, rootPages } from '../support/pages';

const { scripts } = readJson('package.json');
const run = (script: string, ...args: string[]) =>
  spawnSync(process.execPath, [scripts[script].split(' ')[1], ...args], {
    cwd: root,
    encoding: 'utf8',
  });

test('there are few enough scripts to read at a glance', () => {
  expect(Object.keys(scripts).length).toBeLessThanOrEqual(16);
});

test.each([
  ['check', 'browser'],
  ['bench', 'compare'],
])('%s lists its names, and refuses any other', (script, name) => {
  const list = expect.stringContaining(`\n  ${name} `);
  expect(run(script)).toMatchObject({ status: 0, stdout: list });
  expect(run(script, 'constructor')).toMatchObject({ status: 1, stderr: list });
});

test("a command gets the other arguments, and its status is the script's", () => {
  expect(run('bench', 'chart', '--zebra')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--zebra'),
  });
});

test('the manual and CI name only commands that exist', () => {
  const names = { check: run('check').stdout, bench: run('bench').stdout };
  const unknown = [...rootPages, ...pagesIn('docs'), '.ci/run', '.github/workflows/ci.yml'].flatMap(
    (file) =>
      [
        ...readFileSync(join(root, file), 'utf8').matchAll(
          /npm run (?:-s )?([a-z:]+)(?: -- ([a-z][a-z-]*))?/g,
        ),
      ]
        .filter(
          ([, script, name]) =>
            !scripts[script] || (name && names[script]?.includes(` ${name}`) === false),
        )
        .map(([command]) => `${file}: ${command}`),
  );
  expect(unknown).toEqual([]);
});
