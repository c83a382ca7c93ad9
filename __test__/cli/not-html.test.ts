import { readFileSync, symlinkSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CLEAN, DIRTY, POSIX, SAVED_AS, Sandbox, jsonl, success } from './harness';

const LINES = jsonl({ id: 1, body: '<b>a & b</b>' }, { id: 2, body: DIRTY });
const MAIL = 'From: a@a.org\r\nContent-Type: text/html;\r\n charset=utf-8\r\n\r\n<p>a';
const NUMBERS = Array.from({ length: 3000 }, (_, n) => (n * 7919) % 10_007).join();

test.each<[string, string | Buffer, string]>([
  ['a', LINES, 'is JSON Lines, not HTML, and is left as it was; add --jsonl --field NAME'],
  ['a.html', LINES.replaceAll('\n', '\r\n'), '--jsonl'],
  ['a', `exported on Monday\n${LINES}`, '--jsonl'],
  ['a', JSON.stringify({ body: DIRTY.repeat(9000) }), '--jsonl'],
  ...Object.values(SAVED_AS).map((save): [string, Buffer, string] => ['a', save(LINES), '--jsonl']),
  ['a', Buffer.from(LINES, 'utf16le'), '--jsonl'],
  ['a', JSON.stringify([{ body: DIRTY, seen: true }], null, 2), 'is JSON,'],
  ['a.html', gzipSync(DIRTY), 'gunzip'],
  ['a', brotliCompressSync(NUMBERS), 'binary data'],
  ['a', '%PDF-1.4\n1 0 obj\n<< /Type /Catalog >>\nendobj\n', 'is a PDF'],
  ['a', Buffer.from('PK\x03\x04\x14\0\0\0', 'latin1'), 'ZIP'],
  ['a', Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), 'is an image'],
  ['a', Buffer.from('\xff\xfe\0\0<\0\0\0', 'latin1'), 'save it as UTF-8'],
  ['a.csv', 'id,body\n1,"<b>a"\n', '--jsonl'],
  ['a.MD', '> quoted\n', 'convert it to HTML'],
  ['a.js', 'if (a < b) c();', 'is source code'],
])('-i leaves a file that is not HTML as it was (%#)', (name, content, message) => {
  const box = new Sandbox({ [name]: content, z: DIRTY });
  expect(box.run(`sanitize -i ${name} z`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(box.path(name)).equals(Buffer.from(content))).toBe(true);
  expect(box.read('z')).toBe(CLEAN);
  expect(box.list()).toEqual([name, 'z']);
});

test.each(['text -i a', 'sanitize a -o a', 'sanitize a -o ./a', 'sanitize a --out-dir .'])(
  '"%s" would replace it too, and is refused',
  (args) => {
    const box = new Sandbox({ a: LINES });
    expect(box.run(args).status).toBe(2);
    expect(box.read('a')).toBe(LINES);
  },
);

test.runIf(POSIX)('it is known through a link, and as standard input', () => {
  const box = new Sandbox({ a: LINES });
  symlinkSync('a', box.path('link'));
  expect(box.run('sanitize a -o link').status).toBe(2);
  expect(box.shell('ferrule sanitize -o a < a').status).toBe(2);
  expect(box.read('a')).toBe(LINES);
});

test('a file that is too large is still told what it is', () => {
  const box = new Sandbox({ a: LINES, p: '{"limits":{"inputBytes":30}}' });
  expect(box.run('sanitize -i --policy p a').stderr).toContain('--jsonl');
});

test.each([
  '',
  'plain words',
  'From: Ann\nSubject: <b>Tea</b>',
  '<pre>a\nContent-Type: text/html</pre>',
  '{{ name }} <b>wrote</b>',
  '[caption] <b>a</b> "b" [/caption]',
  '{"a": 1} is <b>JSON</b>',
  '<div>\n{"a": 1}\n{"a": 2}\n</div>',
  'BZh, %PDF-1.4 and PK are signatures',
])('-i takes %j in an .html file for HTML', (html) => {
  const box = new Sandbox({ 'a.html': html });
  expect(box.run('sanitize -i a.html')).toEqual(success(''));
  expect(box.read('a.html')).toBe(html);
});

test.each(Object.entries(SAVED_AS))('-i takes HTML saved as %s', (_, save) => {
  const box = new Sandbox({ a: save(DIRTY) });
  expect(box.run('sanitize -i a')).toEqual(success(''));
  expect(box.read('a')).toBe(CLEAN);
});

test('the fixes work', () => {
  const box = new Sandbox({ a: LINES });
  expect(box.run('sanitize -i a --jsonl --field body')).toEqual(success(''));
  expect(box.read('a')).toContain(CLEAN);
});

test.each<[string, string | Buffer, string]>([
  ['a', LINES, 'JSON Lines, not HTML; add --jsonl --field NAME'],
  ['a.eml', 'Subject: Tea\n\n<p>a', 'a mail message, not HTML; take its HTML part out first'],
  ['a', MAIL, 'a mail message, not HTML; take its HTML part out first'],
  ['a', gzipSync(DIRTY), 'compressed with gzip, not HTML; pipe it through gunzip'],
])('where the file is safe the run goes on, with a warning (%#)', (name, content, warning) => {
  const box = new Sandbox({ [name]: content });
  for (const command of ['sanitize', 'text']) {
    expect(box.run(`${command} ${name} -o out`)).toEqual({
      status: 0,
      stdout: '',
      stderr: `ferrule: ${name}: is ${warning}\n`,
    });
  }
  expect(box.run(`sanitize --quiet ${name} -o out`)).toEqual(success(''));
});
