import { expect, test } from 'vitest';
import { SAVED_AS, Sandbox, failure, jsonl, success } from './harness';

const PAGE =
  '<!doctype html><title>Café</title><nav><a href="/">Home</a></nav>' +
  '<main><p onclick="x()">See the <a href="menu">menü</a>.</p></main>';
const linkedTo = (url) => `See the [menü](${url}).`;
const records = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each([
  ['', '<p>See the <a href="menu" rel="noopener noreferrer">menü</a>.</p>'],
  ['--as text', 'See the menü.'],
  ['--as text --readable --url https://a.example/', 'See the menü (https://a.example/menu).'],
  ['--as markdown --url https://a.example/b/c', linkedTo('https://a.example/b/menu')],
])('extract %s', (args, content) => {
  expect(new Sandbox().run(`extract ${args}`, PAGE)).toEqual(success(`${content}\n`));
});

test('--json writes a line for each page, however it was saved', () => {
  const saved = Object.values(SAVED_AS).map((save, index) => [`${index}.html`, save(PAGE)]);
  const { stdout } = new Sandbox(Object.fromEntries(saved)).run('extract . --json --as text');
  expect(records(stdout)).toMatchObject(
    saved.map(([file]) => ({ file, title: 'Café', author: null, content: 'See the menü.' })),
  );
});

test("a folder's files lie below its address, and get their format's extension", () => {
  const box = new Sandbox({ 'site/a #1/b.htm': PAGE });
  const run = (args) => box.run(`extract site --out-dir out --url https://a.example/x ${args}`);
  expect(['--as markdown', '--as text', '--json', ''].map(run)).toEqual(Array(4).fill(success('')));
  expect(box.read('out/a #1/b.md')).toBe(`${linkedTo('https://a.example/x/a%20%231/menu')}\n`);
  expect(box.read('out/a #1/b.txt')).toBe('See the menü.\n');
  expect(JSON.parse(box.read('out/a #1/b.json')).title).toBe('Café');
  expect(box.read('out/a #1/b.html')).toMatch(/^<p>See/);
});

test('each line of JSON Lines may have an address of its own', () => {
  const input = jsonl(
    { html: PAGE, at: 'https://b.example/' },
    { html: PAGE, at: null },
    { id: 3 },
  );
  const args = 'extract --jsonl --field html --url-field at --url https://a.example/ --as markdown';
  expect(records(new Sandbox().run(args, input).stdout)).toEqual([
    { html: linkedTo('https://b.example/menu'), at: 'https://b.example/' },
    { html: linkedTo('https://a.example/menu'), at: null },
    { id: 3 },
  ]);
  expect(records(new Sandbox().run(`${args} --json`, input).stdout)[0].html).toMatchObject({
    title: 'Café',
    content: linkedTo('https://b.example/menu'),
  });
});

test.each([
  [{ html: PAGE, at: 'menu' }, /line 1: .*field "at" is not an absolute URL/],
  [{ html: PAGE, at: 7 }, /line 1: .*field "at" is a number/],
  [{ html: PAGE }, /no line has a top-level field "at"/],
])('a bad or missing address field is an error', (record, message) => {
  const { status, stderr } = new Sandbox().run(
    'extract --jsonl --field html --url-field at',
    jsonl(record),
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
  ['a.html', 'a.html -o a.html'],
  ['a.html', 'a.html --out-dir .'],
  ['a.html', 'b.html a.html --json -o a.html'],
  ['a.jsonl', 'a.jsonl --jsonl --field html -o a.jsonl'],
])('%s is not replaced by extract %s', (name, args) => {
  const files = { 'a.html': PAGE, 'b.html': PAGE, 'a.jsonl': jsonl({ html: PAGE }) };
  const box = new Sandbox(files);
  expect(box.run(`extract ${args}`)).toEqual(
    failure(
      `${name}: would lose all but its main content, and is left as it was; ` +
        'write the result elsewhere with -o or --out-dir',
    ),
  );
  expect(box.read(name)).toBe(files[name]);
});

test.each([
  ['--as pdf', /--as needs html, markdown or text/],
  ['--url a.example', /--url needs an absolute URL/],
  ['--url-field at', /--url-field needs --jsonl/],
  ['--readable', /--readable needs --as text/],
  ['--in-place', /unknown option/],
  ['https://a.example/', /nothing is fetched/],
])('extract %s is refused', (args, message) => {
  const { status, stdout, stderr } = new Sandbox().run(`extract ${args}`, PAGE);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});
