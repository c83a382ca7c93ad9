import { spawnSync } from 'node:child_process';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { renderManual } from '../../playground/manual.mjs';
import { parsePolicy } from '../../playground/src/parse';
import { root } from '../support/shared';

function node(...args: string[]) {
  return spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
}

test("the playground type-checks against the package's declarations", () => {
  const { status, stdout } = node('node_modules/typescript/bin/tsc', '-p', 'playground');
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test('npm run playground refuses a bad port before it builds', () => {
  const { status, stderr } = node('playground/main.mjs', '--port', 'http');
  expect(status).toBe(1);
  expect(stderr).toContain('--port needs a whole number');
});

test.each<[string, object]>([
  ['', {}],
  ['{"tags": ["b"], "limits": {"depth": -1}}', { tags: ['b'], limits: { depth: -1 } }],
  ["{ tags: ['b', `i`,], // Few.\n tidy: true, } /* End. */", { tags: ['b', 'i'], tidy: true }],
  [
    '{ limits: { inputBytes: 20_000, depth: Infinity } }',
    { limits: { inputBytes: 2e4, depth: Infinity } },
  ],
  ["sanitize('<b>', { tags: [] });\n// => ''", { tags: [] }],
  ["new Sanitizer({ attributes: { '*': ['id'] } })", { attributes: { '*': ['id'] } }],
  ['{ __proto__: { tidy: true } }', JSON.parse('{"__proto__":{"tidy":true}}')],
])('the editor reads %j', (text, policy) => {
  expect(parsePolicy(text)).toEqual(policy);
});

test.each([
  ['{\n onText: (text) => text }', 'Line 2 of the policy has code'],
  ['{ get tags() {} }', 'Hooks cannot be tried'],
  ['{ tags: [b] }', 'with quotes'],
  ['{ ...presets.default }', 'does not run'],
  ['{ [go()]: 1 }', 'does not run'],
  ['{ idPrefix: `${go()}` }', 'does not run'],
  ['{}; go()', 'more after its end'],
  ["{\n tags: ['b'\n}", 'on line 3'],
  ['['.repeat(100_000), 'not valid'],
])('the editor refuses what is not data (%#)', (text, message) => {
  expect(() => parsePolicy(text)).toThrow(message);
});

test("no link or picture in the playground's copy of the manual is dead", () => {
  const files = { ...renderManual(), 'index.html': '', 'style.css': '' };
  const links = Object.entries(files).flatMap(([path, page]) =>
    typeof page === 'string'
      ? [...page.matchAll(/<(?:a|img|link) [^>]*(?:href|src)="([^":]+)"/g)].map(([, link]) =>
          link.startsWith('#') ? path + link : posix.join(posix.dirname(path), link),
        )
      : [],
  );
  const isLive = ([path, anchor]: string[]) =>
    path in files && (!anchor || files[path].includes(` id="${anchor}"`));
  expect(links).toContain('manual/docs/reference/policy.html#limits');
  expect(links.filter((link) => !isLive(link.split('#')))).toEqual([]);
});
