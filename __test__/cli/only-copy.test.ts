import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { XHTML, svg } from '../support/xml-soup';
import { CLEAN, DIRTY, SAVED_AS, Sandbox, jsonl, success } from './harness';

const latin1 = (text: string) => Buffer.from(text, 'latin1');

const DRAWING = svg('<script>go()</script><g/>');
const CHAPTER = `<html xmlns="${XHTML}"><head><title>a</title></head><body>b<br/></body></html>`;
const PACKAGE = '<package xmlns="http://www.idpf.org/2007/opf"><metadata/></package>';
const PNG = latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01');
const UNKNOWN = 'is not known to be HTML, XHTML or SVG';
const EMPTIED = 'the policy would leave nothing';

test.each<[string, string, string | Buffer, string]>([
  ['sanitize -i', 'content.opf', `<?xml version="1.0"?>${PACKAGE}`, UNKNOWN],
  ['sanitize -i', 'content', PACKAGE, UNKNOWN],
  ['sanitize -i', 'a', '<?xml version="1.0"?><table><row/></table>', UNKNOWN],
  ['sanitize -i', 'a', `${DRAWING} words`, UNKNOWN],
  ['sanitize -i', 'a', '<svg><circle r=1></svg>', EMPTIED],
  ['sanitize -i', 'notes.txt', 'a < b & <b>c', UNKNOWN],
  ['sanitize -i', 'notes', 'a < b & <b>c', UNKNOWN],
  ['sanitize -i', 'a', '<?php echo 1 ?><p>', UNKNOWN],
  ['sanitize -i', 'page.erb', '<!doctype html><%= a %>', UNKNOWN],
  ['sanitize -i', 'a.html', latin1('<meta charset=utf-8><p>caf\xe9'), 'not valid UTF-8'],
  ['sanitize -i', 'a.html', latin1('<meta charset=shift_jis><p>\x82'), 'not valid Shift_JIS'],
  ['sanitize -i', 'a.html', Buffer.concat([Buffer.from('<p>déjà'), latin1('\xff')]), 'UTF-8'],
  ['sanitize -i --encoding utf-8', 'a.xhtml', latin1('<p>caf\xe9</p>'), 'not valid UTF-8'],
  ['sanitize -i', 'a.svg', latin1(svg('<text>caf\xe9</text>')), 'not valid'],
  ['sanitize -i --preset markdown', 'a.svg', svg('<circle r="1"/>'), EMPTIED],
  ['sanitize -i --preset markdown', 'a.svg', svg('<text>a</text>'), EMPTIED],
  ['sanitize -i', 'a.html', svg('<circle r="1"/>'), EMPTIED],
  ['sanitize --jsonl --field a --skip-bad-lines -i', 'a', '{"a":"b"}\n{"a":\n', 'line 2'],
  ['text -i', 'a.html', '&lt;img src=x onerror=go()>', '--out-dir'],
  ['markdown -i', 'a.html', DIRTY, '--out-dir'],
  ['text -o a.html', 'a.html', DIRTY, '--out-dir'],
  ['markdown --out-dir .', 'a.md', DIRTY, 'another format'],
  ['piglatin -o a', 'a', PNG, 'is an image'],
  ['piglatin --encoding latin1 -o a', 'a', PNG, 'is an image'],
  ['piglatin -o a.svg', 'a.svg', DRAWING, 'is SVG'],
  ['piglatin -o b', 'a', PNG, 'binary data'],
  ['shuffle -o a', 'a', PNG, 'is an image'],
])('"%s %s" writes nothing (%#)', (args, name, content, message) => {
  const box = new Sandbox({ [name]: content });
  expect(box.run(`${args} ${name}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(box.path(name))).toEqual(Buffer.from(content));
  expect(box.list()).toEqual([name]);
});

test.each<[string, string | Buffer, string]>([
  ['a', DRAWING, svg('<g/>')],
  ['a.xml', `<?xml version="1.0"?>\n<!-- a > b -->\n${DRAWING}\n`, svg('<g/>')],
  ['a', `<!DOCTYPE svg [<!ENTITY a "b">]>${DRAWING}`, svg('<g/>')],
  ['a', SAVED_AS['UTF-16BE'](DRAWING), svg('<g/>')],
  ['a.svg', svg(''), svg('').replace('></svg>', '/>')],
  ['a.html', `words ${DIRTY}`, `words ${CLEAN}`],
  ['a', `<!-- saved -->${DIRTY}`, CLEAN],
])('-i writes %s back as its kind, and --check passes that (%#)', (name, content, expected) => {
  const box = new Sandbox({ [name]: content });
  expect(box.run(`sanitize -i ${name}`)).toEqual(success(''));
  expect(box.read(name)).toBe(expected);
  expect(box.run(`sanitize --check ${name}`)).toEqual(success(''));
});

test.each(['a', 'a.html'])('-i writes XHTML in %s back as XHTML', (name) => {
  const box = new Sandbox({ [name]: `<?xml version="1.0"?>${CHAPTER}` });
  expect(box.run(`sanitize -i ${name}`)).toEqual(success(''));
  expect(box.read(name)).toBe(`<!DOCTYPE html>${CHAPTER}`);
  expect(box.run(`sanitize --check ${name}`)).toEqual(success(''));
});

test('a compressed drawing needs no extension', () => {
  const box = new Sandbox({ a: gzipSync(DRAWING) });
  expect(box.run('sanitize -i a')).toEqual(success(''));
  expect(gunzipSync(readFileSync(box.path('a'))).toString()).toBe(svg('<g/>'));
});

test('--check reads a whole page as one', () => {
  const box = new Sandbox({ 'a.html': `<!doctype html><title>Menu</title>${DIRTY}` });
  expect(box.run('sanitize --check a.html').stdout).not.toContain('title');
  expect(box.run('sanitize -i a.html')).toEqual(success(''));
  expect(box.run('sanitize --check a.html')).toEqual(success(''));
  expect(box.run('sanitize --check --fragment a.html').stdout).toContain('<title>');
});

test('--check reads a drawing with no namespace as HTML', () => {
  expect(new Sandbox().run('sanitize --check', '<svg onload=go()></svg>').status).toBe(1);
});

test('JSON Lines keep their format, so text and --skip-bad-lines may replace them', () => {
  const box = new Sandbox({ a: jsonl({ a: DIRTY }) });
  expect(box.run('text --jsonl --field a --skip-bad-lines -i a')).toEqual(success(''));
  expect(box.read('a')).toBe(jsonl({ a: 'café' }));
});
