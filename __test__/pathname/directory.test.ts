import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { normalize } from 'node:path';
import { pathToFileURL } from 'node:url';
import { children, entries, isDirectory } from 'ferrule/pathname';
import { afterAll, expect, test } from 'vitest';
import { isOnWine } from '../support/wine';
import { root } from '../support/shared';

const temporary = mkdtempSync(`${tmpdir()}/ferrule-`);
afterAll(() => rmSync(temporary, { recursive: true }));

const folder = `${temporary}/small`;
const NAMES = ['.hidden', 'file', 'link', 'sub', '日本 😀'];
mkdirSync(`${folder}/sub`, { recursive: true });
for (const name of ['.hidden', 'file', '日本 😀']) writeFileSync(`${folder}/${name}`, '');
// wine cannot make a junction, so there it is a second folder.
if (isOnWine) mkdirSync(`${folder}/link`);
else symlinkSync(`${folder}/sub`, `${folder}/link`, 'junction');

test('isDirectory follows links, and is false for what it cannot reach', () => {
  expect(NAMES.filter((name) => isDirectory(`${folder}/${name}`))).toEqual(['link', 'sub']);
  expect(isDirectory(pathToFileURL(folder))).toBe(true);
  for (const path of ['', `${folder}/none`, `${folder}/file/a`, `${folder}\0`, 'a'.repeat(9999)]) {
    expect(isDirectory(path)).toBe(false);
  }
});

test('entries has the two dots', () => {
  expect(entries(folder).toSorted()).toEqual(['.', '..', ...NAMES]);
  expect(entries(pathToFileURL(`${folder}/sub`))).toEqual(['.', '..']);
});

test('children puts the directory first, as it was spelled', () => {
  expect(children(folder).toSorted()).toEqual(NAMES.map((name) => `${folder}/${name}`));
  expect(children(`${folder}/.//`, null)).toContain(`${folder}/.//file`);
  expect(children(folder, false).toSorted()).toEqual(NAMES);
  expect(children('.')).toContain('package.json');
  expect(children('./')).toContain('./package.json');
});

test.each([entries, children])("errors are Node's (%#)", (list) => {
  for (const [name, code] of Object.entries({ none: 'ENOENT', file: 'ENOTDIR' })) {
    const path = `${folder}/${name}`;
    expect(() => list(path)).toThrow(expect.objectContaining({ code, path: normalize(path) }));
  }
  expect(() => list('a\0')).toThrow('must not hold NUL');
});

test('listing a large directory under forced collection neither crashes nor grows', () => {
  const large = `${temporary}/large`;
  mkdirSync(large);
  for (let index = 0; index < 3000; index++)
    writeFileSync(`${large}/${'n'.repeat(99)}${index}`, '');
  const script = `
    const { children, entries } = require('ferrule/pathname');
    let listed = 0;
    function memoryAfter(rounds) {
      for (let round = 0; round < rounds; round++) {
        listed += entries(process.argv[1]).length + children(process.argv[1]).length;
        gc();
      }
      return process.memoryUsage.rss();
    }
    const before = memoryAfter(30);
    console.log(JSON.stringify({ growth: memoryAfter(100) - before, listed }));
  `;
  // V8's young generation would otherwise grow to its own limit, leak or no leak.
  const flags = ['--expose-gc', '--max-semi-space-size=1'];
  const output = execFileSync(process.execPath, [...flags, '-e', script, large], {
    cwd: root,
  });
  const { growth, listed } = JSON.parse(output.toString());
  expect(listed).toBe(130 * 6002);
  // To keep the names would take 60 MB.
  expect(growth).toBeLessThan(10e6);
});
