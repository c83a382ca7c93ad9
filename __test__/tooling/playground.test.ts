import { spawnSync } from 'node:child_process';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { renderManual } from '../../playground/manual.mjs';
import { withOption } from '../../playground/src/edit';
import { parsePolicy } from '../../playground/src/parse';
import { root } from '../support/shared';
import { seeded } from '../support/soup';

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
  ['// Nothing yet.', {}],
  ['const policy = { tidy: true };', { tidy: true }],
  ['// Ours.\nexport const policy: Policy = { tidy: true } as const;', { tidy: true }],
  ['export default { tidy: true } satisfies Policy', { tidy: true }],
  ["import { sanitize } from 'ferrule';\nlet safe = sanitize(html, { tags: [] });", { tags: [] }],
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
  ['const policy = {}; policy.tidy = true;', 'more after its end'],
  ['const policy', 'not valid'],
  ['{}; go()', 'more after its end'],
  ["{\n tags: ['b'\n}", 'on line 3'],
  ['['.repeat(100_000), 'not valid'],
])('the editor refuses what is not data (%#)', (text, message) => {
  expect(() => parsePolicy(text)).toThrow(message);
});

test.each([
  ['{}', 'tidy', true, '{ "tidy": true }'],
  ['{ "tidy": true }', 'tidy', undefined, '{}'],
  ['// Soon.', 'tidy', true, '// Soon.\n{ tidy: true }'],
  ['{\n  a: 1 // Why.\n}', 'tidy', true, '{\n  a: 1, // Why.\n  tidy: true\n}'],
  ['{\n  a: 1, // Why.\n  tidy: true,\n}', 'tidy', undefined, '{\n  a: 1, // Why.\n}'],
  ['{ // Why.\n tidy: true }', 'tidy', undefined, '{ // Why.\n }'],
  ['{ tidy: true, a: 1, tidy: false }', 'tidy', undefined, '{ a: 1 }'],
  ["{ preset: ['a' /* Ours. */, 'b'] }", 'preset', ['a'], "{ preset: ['a' /* Ours. */] }"],
  ["{ preset: ['a', 'b'] }", 'preset', ['b', 'c'], "{ preset: ['b', 'c'] }"],
])('in %j, %s becomes %j and the rest stays', (text, name, value, edited) => {
  expect(withOption(text, name, value)).toBe(edited);
});

test('setting an option keeps every comment and every other option, in any layout', () => {
  const random = seeded(1);
  const pick = <T>(list: T[]) => list[Math.floor(random() * list.length)];
  const tokens = "const p = { tidy : true , preset : [ 'a' , 'b' END ] , select : 'p' END } ;";
  for (let round = 0; round < 2000; round++) {
    let count = 0;
    const gap = () => pick([' ', ' ', '\n  ', ` /* #${count++}, */`, ` // #${count++}, }\n`]);
    let text = tokens.replaceAll('END', () => pick(['', ','])).replaceAll(' ', gap);
    const comments = text.match(/#\d+/g);
    let policy = parsePolicy(text);
    for (let step = 0; step < 6; step++) {
      const name = pick(['tidy', 'preset', 'select', 'linkify']);
      const value = pick([undefined, undefined, true, "it's", [], ['b'], ['a', 'b', 'c']]);
      text = withOption(text, name, value);
      policy = { ...policy, [name]: value };
      expect(parsePolicy(text), text).toEqual(policy);
      expect(text.match(/#\d+/g), text).toEqual(comments);
    }
  }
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
