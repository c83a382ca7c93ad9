import { expect, test } from 'vitest';
import { Sandbox, success } from './harness';

test('filters standard input, under the markdown preset', () => {
  const html = '<h1>a</h1><pre class="language-c">b</pre>';
  expect(new Sandbox().run('markdown', html)).toEqual(success('# a\n\n```c\nb\n```\n'));
  expect(new Sandbox().run('markdown --preset none', html)).toEqual(success('a\n\nb\n'));
});

test("gives a folder's files the extension .md", () => {
  const box = new Sandbox({ 'site/a/b.html': '<b>b</b>' });
  expect(box.run('markdown site --out-dir notes').status).toBe(0);
  expect(box.read('notes/a/b.md')).toBe('**b**\n');
});

test('converts a field of JSON Lines', () => {
  const { stdout } = new Sandbox().run(
    'markdown --jsonl --field a',
    '{"a":"<i>b</i>","c":"<i>"}\n',
  );
  expect(stdout).toBe('{"a":"*b*","c":"<i>"}\n');
});
