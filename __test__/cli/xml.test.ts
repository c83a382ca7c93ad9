import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { XHTML, svg } from '../support/xml-soup';
import { Sandbox, failure, success } from './harness';

const DIRTY = svg('<script>go()</script><g/>');
const CLEAN = svg('<g/>');

test('an SVG file stays one, and a compressed one stays compressed', () => {
  const box = new Sandbox({ 'a.SVG': DIRTY, 'b.svgz': gzipSync(DIRTY) });
  const unpacked = (name: string) => gunzipSync(readFileSync(box.path(name))).toString();
  expect(box.run('sanitize b.svgz')).toEqual(success(CLEAN));
  expect(box.run('sanitize a.SVG -o c.svgz')).toEqual(success(''));
  expect(box.run('sanitize -i a.SVG b.svgz')).toEqual(success(''));
  expect([box.read('a.SVG'), unpacked('b.svgz'), unpacked('c.svgz')]).toEqual([
    CLEAN,
    CLEAN,
    CLEAN,
  ]);
});

test('--svg is for standard input and folders', () => {
  const box = new Sandbox({ 'd/a.svg': DIRTY, 'd/b.html': '<p>' });
  expect(box.run('sanitize --svg', DIRTY)).toEqual(success(CLEAN));
  expect(box.run('sanitize -q --svg d')).toEqual(success(CLEAN));
  expect(box.run('sanitize --check --svg', DIRTY).stdout).toContain('element <script>');
});

test('a file that is not SVG is left as it was', () => {
  const box = new Sandbox({ 'a.svg': '\n<html/>' });
  expect(box.run('sanitize -i a.svg')).toEqual(
    failure('a.svg: The file is not SVG at line 2, column 1: its root element is not <svg>'),
  );
  expect(box.read('a.svg')).toBe('\n<html/>');
});

test('an XHTML page stays one, wherever it is written', () => {
  const page = `<html xmlns="${XHTML}"><head><title>a</title></head><body>b<br/></body></html>`;
  const box = new Sandbox({ 'a.xhtml': `<?xml version="1.0"?>\n${page}` });
  expect(box.run('sanitize a.xhtml')).toEqual(success(`<!DOCTYPE html>${page}`));
  expect(box.run('sanitize a.xhtml --fragment')).toEqual(success('\nb<br/>'));
});
