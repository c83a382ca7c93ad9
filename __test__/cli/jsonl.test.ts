import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { CLEAN, DIRTY, failure, jsonl, POSIX, Sandbox, SAVED_AS, success } from './harness';

const SANITIZE = 'sanitize --jsonl --field body';
const GOOD = jsonl({ body: DIRTY });
const DONE = jsonl({ body: CLEAN });

describe('splicing', () => {
  // @ stands for a value that is to be sanitized, and # for the same value where it must stay.
  test.each([
    ['numbers and key order', '{"2":12345678901234567890,"1":1.50,"body":@,"e":-1E+400}'],
    ['spacing', ' {\t"a" : [ 1 , 2 ] , "body"\t:  @ , "b" : true } '],
    ['escapes', String.raw`{"a":"\u00e9\/\ud800\\","b":"\\\"body\":","body":@}`],
    ['an escaped key', String.raw`{"b\u006fdy":@,"body\\":#}`],
    ['a repeated key', '{"body":@,"body":null,"body":@,"body":"fine"}'],
    ['nested objects', '{"a":{"body":#,"b":"}"},"c":[{"body":#},"]"],"body":@}'],
    ['the name as a value', '{"a":"body","b":#,"body":@}'],
    ['the spelling of a clean value', String.raw`{"body":"\u003cb>\u00e9<\/b>"}`],
    ['null, missing and empty', '{"body":null}\n{"a":#}\n{}\n{"body":""}'],
    ['CRLF and empty lines', '\r\n{"body":@}\r\n\r\n  \n{"body":@}\r'],
  ])('%s', (_, template) => {
    const fill = (html: string): string =>
      `${template}\n`.replaceAll('@', JSON.stringify(html)).replaceAll('#', JSON.stringify(DIRTY));
    expect(new Sandbox().run(SANITIZE, fill(DIRTY))).toEqual(success(fill(CLEAN)));
  });

  test('--field may be repeated, and may be any name', () => {
    const line = (html: string): string => jsonl({ ['__proto__']: html, a: DIRTY, body: html });
    const outcome = new Sandbox().run(`${SANITIZE} --field __proto__`, line(DIRTY));
    expect(outcome).toEqual(success(line(CLEAN)));
  });

  test('the output may be much longer than the input', () => {
    const { stdout } = new Sandbox().run(SANITIZE, DONE + jsonl({ body: 'é&'.repeat(200_000) }));
    expect(stdout === DONE + jsonl({ body: 'é&amp;'.repeat(200_000) })).toBe(true);
  });

  test('text', () => {
    const outcome = new Sandbox().run('text --jsonl --field a', jsonl({ a: '<p>1<p>2 &lt; 3' }));
    expect(outcome).toEqual(success(jsonl({ a: '1\n2 < 3' })));
  });
});

describe('reading', () => {
  // In UTF-16 these hold the two bytes of a line feed, across two characters.
  const tricky = jsonl({ body: '\u0a05\u0100\u0a05 😀' });

  test.each(Object.entries(SAVED_AS))('%s, over many blocks', (_, save) => {
    const sandbox = new Sandbox({ a: save((GOOD + tricky).repeat(15_000)) });
    const { stdout, stderr } = sandbox.run(`${SANITIZE} a`);
    expect(stderr).toBe('');
    expect(stdout === (DONE + tricky).repeat(15_000)).toBe(true);
  });

  test('UTF-16 without a mark', () => {
    expect(new Sandbox().run(SANITIZE, Buffer.from(GOOD, 'utf16le'))).toEqual(success(DONE));
  });

  test('files that were joined with their marks', () => {
    expect(new Sandbox().run(SANITIZE, `\ufeff${GOOD}`.repeat(2))).toEqual(success(DONE + DONE));
  });

  test('--encoding', () => {
    const bytes = Buffer.from('{"body":"\x93\xe9\x80"}\n', 'latin1');
    const outcome = new Sandbox().run(`${SANITIZE} --encoding windows-1252`, bytes);
    expect(outcome).toEqual(success('{"body":"“é€"}\n'));
  });

  test('a last line without a newline gets one', () => {
    const sandbox = new Sandbox({ a: GOOD.trim(), empty: '', mark: '\ufeff' });
    expect(sandbox.run(`${SANITIZE} a empty mark a`)).toEqual(success(DONE + DONE));
  });

  test('a line is answered while the input is still open', async () => {
    const child = new Sandbox().start(SANITIZE);
    child.stdin.write(GOOD);
    expect(String(await once(child.stdout, 'data'))).toBe(DONE);
    child.stdin.write('bad\n');
    expect(await once(child, 'exit')).toEqual([2, null]);
  });
});

describe('bad lines', () => {
  test.each([
    ['{"body":"<b>', 'not valid JSON'],
    ['{"body":"a"} {"body":"b"}', 'not valid JSON at column 14'],
    ['{"body":"a"}\r{"body":"b"}', 'not CR'],
    ['[{"body":"a"}]', 'found an array'],
    ['[', 'turns a JSON array into JSON Lines'],
    ['// exported', 'JSON has no comments'],
    ['null', 'found null'],
    ['{"body":1}', 'field "body" is a number, not a string'],
    ['{"body":["<script>"],"body":"a"}', 'field "body" is an array'],
    ['{"body":"\xff"}', 'not valid utf-8'],
    [`{"body":"${'<div>'.repeat(5000)}"}`, 'limits.depth'],
  ])('case %# stops the run', (bad, message) => {
    const lines = [Buffer.from(`${GOOD}\n`), Buffer.from(`${bad}\n`, 'latin1'), Buffer.from(GOOD)];
    const { status, stdout, stderr } = new Sandbox({ a: Buffer.concat(lines) }).run(
      `${SANITIZE} a`,
    );
    expect({ status, stdout }).toEqual({ status: 2, stdout: `${DONE}\n` });
    expect(stderr).toMatch(/^ferrule: a: line 3: .*\n$/);
    expect(stderr).toContain(message);
  });

  test('UTF-16 that is cut inside a character', () => {
    const bytes = Buffer.from(`\ufeff${GOOD}{`, 'utf16le').subarray(0, -1);
    expect(new Sandbox().run(SANITIZE, bytes).stderr).toContain('line 2: not valid utf-16le');
  });

  test.runIf(POSIX)('an endless line', () => {
    expect(new Sandbox().shell(`tr '\\0' a </dev/zero 2>&- | ferrule ${SANITIZE}`)).toEqual(
      failure('(standard input): line 1: the line is longer than 256 MiB'),
    );
  });

  test('--skip-bad-lines reports each and goes on', () => {
    const sandbox = new Sandbox({ a: `{"body":1}\n${GOOD}{"body":true}\n${GOOD}` });
    expect(sandbox.run(`${SANITIZE} --skip-bad-lines a`)).toEqual({
      status: 0,
      stdout: DONE + DONE,
      stderr: expect.stringMatching(/line 1: skipped.*\n.*line 3: skipped.*\n.*2 of 4 lines\n$/),
    });
  });

  test('--skip-bad-lines does not empty a file of another kind', () => {
    const sandbox = new Sandbox({ a: DIRTY });
    expect(sandbox.run(`${SANITIZE} --skip-bad-lines -i a`).status).toBe(2);
    expect(sandbox.read('a')).toBe(DIRTY);
  });

  test('a field that no line has is an error, unless --allow-missing', () => {
    const sandbox = new Sandbox({ a: GOOD });
    const { status, stderr } = sandbox.run(`${SANITIZE} --field titel a -o out`);
    expect(status).toBe(2);
    expect(stderr).toContain('a: no line has a top-level field "titel"');
    expect(sandbox.list()).toEqual(['a']);
    expect(sandbox.run(`${SANITIZE} --field titel --allow-missing a`)).toEqual(success(DONE));
  });
});

describe('--check', () => {
  test('gives the line and the field of each removal', () => {
    const sandbox = new Sandbox({ a: DONE + jsonl({ body: '<blink>' }) });
    expect(sandbox.run(`${SANITIZE} --check a`)).toEqual({
      status: 1,
      stdout: expect.stringMatching(/^a: line 2: body: element <blink>: .+\n$/),
      stderr: '',
    });
  });

  test('lists every bad line', () => {
    const { status, stderr } = new Sandbox().run(`${SANITIZE} --check`, `x\n${DONE}y\n`);
    expect(status).toBe(2);
    expect(stderr.match(/line \d/g)).toEqual(['line 1', 'line 3']);
  });
});

describe('on threads', () => {
  const lines = (html: string): string =>
    Array.from({ length: 30_000 }, (_, id) =>
      jsonl({ id, body: html.repeat(id % 10_000 === 9000 ? 20_000 : 1) }),
    ).join('');

  test.each([1, 3])('%i keep the order and follow the policy', (jobs) => {
    const sandbox = new Sandbox({ a: lines(DIRTY), p: '{"rename":{"p":"b"}}' });
    expect(sandbox.run(`${SANITIZE} -j ${jobs} --policy p -i a`)).toEqual(success(''));
    expect(sandbox.read('a') === lines('<b>café</b>')).toBe(true);
  });

  test('a late bad line has its number, and the old output stays', () => {
    const sandbox = new Sandbox({ a: `${lines(DIRTY)}{"body":1}\n${lines(DIRTY)}`, out: 'old' });
    expect(sandbox.run(`${SANITIZE} -j 3 a -o out`)).toEqual(
      failure('a: line 30001: field "body" is a number, not a string'),
    );
    expect(sandbox.read('out')).toBe('old');
    expect(sandbox.list()).toEqual(['a', 'out']);
  });
});
