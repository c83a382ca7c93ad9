import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { DIRTY, SAVED_AS, Sandbox, failure, jsonl, success } from './harness';

const bytes = (text: string) => Buffer.from(text, 'latin1');

test.each<[string, Buffer, string]>([
  [
    '',
    Buffer.concat([Buffer.from('<meta charset=utf-8><p>déjà été créé'), bytes('\xff')]),
    'UTF-8',
  ],
  ['', Buffer.from('\ufeff<p>café').subarray(0, -1), 'UTF-8'],
  ['', Buffer.from('\ufeff<p>a\ud800b', 'utf16le'), 'UTF-16LE'],
  ['', bytes('<meta charset=shift_jis><p>\x82'), 'Shift_JIS'],
  ['--encoding utf-8', bytes('<p>caf\xe9'), 'UTF-8'],
])('a damaged byte gets a warning (%#)', (args, input, encoding) => {
  expect(new Sandbox({ a: input }).run(`sanitize a ${args}`)).toEqual({
    status: 0,
    stdout: expect.stringContaining('\ufffd'),
    stderr: expect.stringContaining(
      `a: has bytes that are not valid ${encoding}, which became U+FFFD`,
    ),
  });
});

test.each([
  ['你好世界', 'gbk'],
  ['欢迎光临', 'gbk'],
  ['東京', 'shift_jis'],
  ['Да', 'koi8-r'],
  ['Łódź', 'windows-1250'],
])('the guess at %s in %s is named', (text, encoding) => {
  const box = new Sandbox({ a: iconv.encode(`<p>${text}</p>`, encoding) });
  for (const command of ['sanitize', 'sanitize --check', 'text']) {
    expect(box.run(`${command} a`)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^ferrule: a: its encoding was guessed .* --encoding\n$/),
    });
  }
  expect(box.run('text -q a').stderr).toBe('');
  expect(box.run(`text --encoding ${encoding} a`)).toEqual(success(`${text}\n`));
  const declared = iconv.encode(`<meta charset=${encoding}>${text}`, encoding);
  expect(box.run('text', declared)).toEqual(success(`${text}\n`));
});

test.each([
  ['感谢您的订单，我们会在两个工作日内发货，请耐心等待。', 'GBK'],
  ['Спасибо за заказ, мы отправим его завтра утром.', 'windows-1251'],
  ['Mieszkam w Łodzi i bardzo lubię to miasto, choć często pada.', 'windows-1250'],
  ['Viele Grüße aus Köln', 'windows-1252'],
])('every command reads %s in %s alike, and names its guess', (text, encoding) => {
  const box = new Sandbox({ a: iconv.encode(text, encoding), twin: text });
  for (const command of ['sanitize', 'text', 'markdown', 'piglatin', 'shuffle --seed 1']) {
    expect(box.run(`${command} a`)).toEqual({
      status: 0,
      stdout: box.run(`${command} twin`).stdout,
      stderr: expect.stringContaining(`a: its encoding was guessed to be ${encoding};`),
    });
  }
});

test('U+FFFD in valid UTF-8 needs no warning', () => {
  expect(new Sandbox().run('text', 'a \ufffd')).toEqual(success('a \ufffd\n'));
});

test.each(Object.entries(SAVED_AS))('nor does %s', (_, save) => {
  expect(new Sandbox().run('text', save('你好'))).toEqual(success('你好\n'));
});

test("the library's warnings are given once, however many threads there are", () => {
  const box = new Sandbox({
    p: '{"classes":{"p":[".tip"]}}',
    a: jsonl({ body: DIRTY }).repeat(40_000),
  });
  const args = 'sanitize --policy p --jsonl --field body -j 2 a -o out';
  expect(box.run(args).stderr).toMatch(/^ferrule: policy.classes.p: .*\n$/);
  expect(box.run(`${args} --quiet`)).toEqual(success(''));
});

test('--quiet leaves errors', () => {
  expect(new Sandbox().run('sanitize -q a')).toEqual(failure('a: no such file or directory'));
});
