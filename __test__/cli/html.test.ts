import { describe, expect, test } from 'vitest';
import { CLEAN, DIRTY, failure, POSIX, Sandbox, SAVED_AS, success } from './harness';

describe('sanitize', () => {
  test.each(['sanitize', 'sanitize -', 'sanitize /dev/stdin'])(
    '%s reads standard input',
    (args) => {
      expect(new Sandbox().run(args, DIRTY)).toEqual(success(CLEAN));
    },
  );

  test('empty input gives empty output', () => {
    expect(new Sandbox().run('sanitize')).toEqual(success(''));
  });

  test('several inputs are parsed apart and start on their own lines', () => {
    const sandbox = new Sandbox({ a: '<b>a', '-c': 'c' });
    expect(sandbox.run('sanitize a - -- -c', 'b\n')).toEqual(success('<b>a</b>\nb\nc'));
  });

  test.each(Object.entries(SAVED_AS))('reads %s', (_, save) => {
    const sandbox = new Sandbox({ a: save(`${DIRTY}\r\n\r\n<p>2</p>`) });
    expect(sandbox.run('sanitize a')).toEqual(success(`${CLEAN}\n\n<p>2</p>`));
  });

  test('--encoding names a legacy encoding', () => {
    const bytes = Buffer.of(0xe4, 0xc1);
    expect(new Sandbox().run('sanitize --encoding koi8-r', bytes)).toEqual(success('Да'));
  });

  test('an input that cannot be read is named, and the others are still done', () => {
    expect(new Sandbox({ a: DIRTY, 'dir/b': '' }).run('sanitize missing dir a')).toEqual({
      status: 2,
      stdout: CLEAN,
      stderr:
        'ferrule: missing: no such file or directory\nferrule: dir: is a directory with no HTML files (.html, .htm, .xhtml)\n',
    });
  });

  test('a limit names the file and the option that raises it', () => {
    expect(new Sandbox({ deep: '<div>'.repeat(5000) }).run('sanitize deep')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^ferrule: deep: .*limits\.depth.*\n$/),
    });
  });

  test.runIf(POSIX)('an endless input ends at the size limit', () => {
    expect(new Sandbox().run('sanitize /dev/zero')).toEqual(
      failure('/dev/zero: larger than 67108864 bytes; raise limits.inputBytes'),
    );
  });
});

describe('text', () => {
  test('ends each result with a newline', () => {
    const sandbox = new Sandbox({ a: '<h1>A &amp; B</h1><p>c<script>x</script>', b: DIRTY });
    expect(sandbox.run('text a b')).toEqual(success('A & B\nc\ncafé\n'));
  });
});

describe('--check', () => {
  test('is silent on input that would only be respelled', () => {
    expect(new Sandbox().run('sanitize --check', '<P>fine<BR/>')).toEqual(success(''));
  });

  test('lists each removal and exits with 1', () => {
    const sandbox = new Sandbox({ good: CLEAN, bad: `${DIRTY}<!-- c -->` });
    const { status, stdout, stderr } = sandbox.run('sanitize --check good bad');
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
    expect(stdout).toMatch(
      /^bad: attribute onclick on <p>: .+\nbad: element <script>: .+\nbad: comment: .+\n$/,
    );
  });

  test('an error outranks findings', () => {
    expect(new Sandbox({ bad: DIRTY }).run('sanitize --check bad missing').status).toBe(2);
  });

  test('control characters in names do not reach the terminal', () => {
    const { stdout } = new Sandbox().run('sanitize --check', '<p \x1bc=1>');
    expect(stdout).toContain('attribute \\u001bc on <p>');
  });
});
