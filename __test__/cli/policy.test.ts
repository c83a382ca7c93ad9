import { expect, test } from 'vitest';
import { failure, Sandbox, SAVED_AS, success } from './harness';

const HTML = '<p><b>b</b><i>i</i></p>';
const POLICY = '{\r\n\r\n  "tags": ["b"]\r\n}';

test.each(Object.entries({ 'UTF-8': (text: string) => text, ...SAVED_AS }))(
  'reads a policy in %s',
  (_, save) => {
    const sandbox = new Sandbox({ p: save(POLICY) });
    expect(sandbox.run('sanitize --policy p', HTML)).toEqual(success('<b>b</b>i'));
  },
);

test('--preset replaces the preset of the policy and keeps the rest', () => {
  const sandbox = new Sandbox({ p: '{"preset": "default", "addTags": ["i"]}' });
  expect(sandbox.run('sanitize --policy p --preset none', HTML)).toEqual(success('b<i>i</i>'));
});

test.each(['--preset default,none', '--preset default --preset none'])('%s is a union', (args) => {
  expect(new Sandbox().run(`sanitize ${args}`, HTML)).toEqual(success(HTML));
});

test('a missing policy is an error, not the default policy', () => {
  expect(new Sandbox().run('sanitize --policy p', HTML)).toEqual(
    failure('p: no such file or directory'),
  );
});

test.each([
  ['', 'is empty'],
  ['{\n"tags": [],\n}', 'not valid JSON on line 3'],
  ['tags: [b]', 'not valid JSON'],
  ['null', 'a policy is a JSON object, not null'],
  ['["b"]', 'not an array'],
  ['{"tagz": []}', 'tagz'],
  ['{"tags": 1}', 'tags'],
  ['{"addTags": ["script"]}', 'script'],
  [Buffer.from('{"idPrefix": "é"}', 'latin1'), 'not valid utf-8'],
])('the policy %j is refused: %s', (content, message) => {
  const { status, stdout, stderr } = new Sandbox({ p: content }).run('sanitize --policy p', HTML);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^ferrule: p: .*\n$/);
  expect(stderr).toContain(message);
});
