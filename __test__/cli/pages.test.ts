import { readdirSync, symlinkSync } from 'node:fs';
import { toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { CLEAN, DIRTY, POSIX, SAVED_AS, Sandbox, failure, jsonl, success } from './harness';

const PAGE = `<!doctype html><html><head><title>Menu</title></head><body>${DIRTY}</body></html>`;

const KEPT = `<!DOCTYPE html><html><head><meta charset="utf-8"><title>Menu</title></head><body>${CLEAN}</body></html>`;

describe('a whole page', () => {
  test('keeps its head with --document', () => {
    expect(new Sandbox().run('sanitize --document', PAGE)).toEqual(success(KEPT));
  });

  test.each(['-i a b', 'a b --out-dir .'])('keeps it when "%s" replaces it', (args) => {
    const box = new Sandbox({ a: PAGE, b: DIRTY });
    expect(box.run(`sanitize ${args}`)).toEqual(success(''));
    expect([box.read('a'), box.read('b')]).toEqual([KEPT, CLEAN]);
  });

  test.each([
    `<!-- saved -->\n${PAGE}`,
    `<?xml version="1.0"?>\n${PAGE}`,
    `<HTML lang=en><TITLE>Menu</TITLE>${DIRTY}`,
    `<meta charset=utf-8><style>a>b{}</style><title>Menu</title>${DIRTY}`,
    ...Object.values(SAVED_AS).map((save) => save(PAGE)),
  ])('is known however it opens (%#)', (page) => {
    const box = new Sandbox({ a: page });
    expect(box.run('sanitize a -o a')).toEqual(success(''));
    expect(box.read('a')).toMatch(/<head>.*<title>Menu<\/title>.*<\/head>/s);
  });

  test.each([`<meta charset=utf-8>${DIRTY}`, `<svg><title>a</title></svg>${DIRTY}`])(
    'is not taken for the fragment %s',
    (fragment) => {
      const box = new Sandbox({ a: fragment });
      expect(box.run('sanitize -i a')).toEqual(success(''));
      expect(box.read('a')).toBe(CLEAN);
    },
  );

  test.each(['--fragment', '--policy off', '--policy on --fragment', '--policy placed'])(
    'becomes a fragment under %s',
    (args) => {
      const policies = {
        off: '{"document":false}',
        on: '{"document":true}',
        placed: '{"context":"div"}',
      };
      const box = new Sandbox({ a: PAGE, ...policies });
      expect(box.run(`sanitize -i a ${args}`)).toEqual(success(''));
      expect(box.read('a')).toBe(CLEAN);
    },
  );

  test('that is written elsewhere becomes a fragment, with one warning', () => {
    const box = new Sandbox({ a: PAGE, b: PAGE });
    expect(box.run('sanitize a b')).toEqual({
      status: 0,
      stdout: `${CLEAN}\n${CLEAN}`,
      stderr: expect.stringMatching(/^ferrule: a: is a whole page, and loses its head; .*\n$/),
    });
    expect(box.run('sanitize --fragment a')).toEqual(success(CLEAN));
    expect(box.run('text a')).toEqual(success('café\n'));
  });
});

describe('a folder', () => {
  const SITE = { 'site/b.html': DIRTY, 'site/a/deep/c.HTM': '<i>c', 'site/style.css': 'a>b{}' };

  test('stands for its HTML files at any depth, in order', () => {
    const box = new Sandbox(SITE);
    expect(box.run('sanitize site')).toEqual({
      status: 0,
      stdout: `<i>c</i>\n${CLEAN}`,
      stderr: expect.stringMatching(/^ferrule: site: passed over 1 file; .*\n$/),
    });
    expect(box.run('sanitize --check site').status).toBe(1);
    expect(box.run('sanitize -q -i site/')).toEqual(success(''));
    expect(Object.keys(SITE).map((name) => box.read(name))).toEqual([CLEAN, '<i>c</i>', 'a>b{}']);
  });

  test('keeps its shape under --out-dir', () => {
    const box = new Sandbox({ 'site/a/deep/c.html': '<i>c' });
    expect(box.run('text site --out-dir out')).toEqual(success(''));
    expect(box.read('out/a/deep/c.txt')).toBe('c\n');
  });

  test('may hold the output, which a second run does not read', () => {
    const box = new Sandbox({ 'a.html': DIRTY });
    for (const _ of [1, 2]) expect(box.run('sanitize . --out-dir out')).toEqual(success(''));
    expect(readdirSync(box.path('out'))).toEqual(['a.html']);
  });

  test('stands for its JSON Lines files with --jsonl', () => {
    const box = new Sandbox({ 'd/a.jsonl': jsonl({ body: DIRTY }), 'd/a.html': DIRTY });
    expect(box.run('sanitize -q --jsonl --field body d')).toEqual(success(jsonl({ body: CLEAN })));
  });

  test.each(['-i', '--out-dir out', '-o out'])('with no such file is an error under %s', (how) => {
    const box = new Sandbox({ 'd/a.txt': '' });
    expect(box.run(`sanitize d ${how}`)).toEqual(
      failure('d: is a directory with no HTML files (.html, .htm, .xhtml)'),
    );
    expect(box.list()).toEqual(['d']);
  });

  test.runIf(POSIX)('is not left through a symbolic link', () => {
    const box = new Sandbox({ 'd/a.html': DIRTY, 'outside.html': DIRTY });
    symlinkSync('..', box.path('d/up'));
    symlinkSync('../outside.html', box.path('d/b.html'));
    expect(box.run('sanitize -i d')).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('d: passed over 2 files'),
    });
    expect([box.read('d/a.html'), box.read('outside.html')]).toEqual([CLEAN, DIRTY]);
  });
});

test('text --readable writes for a reader, in JSON Lines too', () => {
  const html = '<p>Buy:</p><ol><li><a href="https://a.org/">tea</a></ol>';
  const readable = toText(html, { text: 'readable' });
  expect(readable).toMatch(/^Buy:\n\n1\. tea .https:/);
  const box = new Sandbox();
  expect(box.run('text --readable', html)).toEqual(success(`${readable}\n`));
  expect(box.run('text --readable --jsonl --field a -j 2', jsonl({ a: html }))).toEqual(
    success(jsonl({ a: readable })),
  );
});
