import { runInNewContext } from 'node:vm';
import { DataError, LimitError } from 'ferrule';
import { sprintf, vsprintf } from 'ferrule/format';
import { describe, expect, test } from 'vitest';

function errorOf(format: unknown, ...args: unknown[]) {
  try {
    sprintf(format, ...args);
  } catch (error) {
    return error;
  }
  throw new Error('It did not throw');
}

test('nil comes back, and is an empty list of arguments', () => {
  expect([sprintf(null, 1), sprintf(undefined), vsprintf(null, [])]).toEqual([
    null,
    undefined,
    null,
  ]);
  expect([vsprintf('a%%'), vsprintf('a%%', null)]).toEqual(['a%', 'a%']);
  expect(sprintf('[%s|%p]', undefined, undefined)).toBe('[|nil]');
  expect(sprintf('[%{a}]', { a: undefined })).toBe('[]');
});

test('a lone surrogate becomes U+FFFD, and two do not join', () => {
  expect(sprintf('\ud83d%s%s%c\0', '\ude00\ud83d', '\ude00', 0xd800)).toBe(
    `${'\ufffd'.repeat(5)}\0`,
  );
});

test('a small bigint is like a number', () => {
  expect(sprintf('%d %x %.1f %e %c %*s', 0n, -1n, 2n, 3n, 65n, 2n, 4n)).toBe(
    '0 ..f 2.0 3.000000e+00 A  4',
  );
});

test('rounding goes by the exact value, as in toFixed and toExponential', () => {
  expect(sprintf('%.2f %.2f %.2f %.2f', 2.675, 5.015, 5.025, 0.125)).toBe('2.67 5.01 5.03 0.12');
  for (let thousandths = 1005; thousandths < 9995; thousandths += 10) {
    // JavaScript rounds a true tie up.
    if (thousandths % 125 === 0) continue;
    const number = thousandths / 1000;
    expect(sprintf('%1$.2f %1$.2e', number)).toBe(`${number.toFixed(2)} ${number.toFixed(2)}e+00`);
  }
});

test('no digit is lost', () => {
  expect(sprintf('%.13a', 1 + 2 ** -52)).toBe('0x1.0000000000001p+0');
  expect(sprintf('%.1076f', 2 ** -1074)).toBe(`0.${String(5n ** 1074n).padStart(1074, '0')}00`);
});

test('long strings and long lists', () => {
  const text = 'é😀'.repeat(100_000);
  expect(sprintf(`${text}%.999999999s`, text)).toBe(text + text);
  const digits = Array.from({ length: 200_000 }, (_, index) => index % 10);
  expect(vsprintf('%d'.repeat(digits.length), digits)).toBe(digits.join(''));
});

describe('objects', () => {
  test('have their own text, or are written as collections', () => {
    const url = new URL('https://example.com/');
    expect(sprintf('%s %p %s', url, [url], Symbol('a'))).toBe(`${url} [${url}] Symbol(a)`);
    expect(sprintf('%s %s', new Map([[1, 2]]), Object.create(null))).toBe('{1=>2} {}');
    expect(sprintf('%s', runInNewContext('({ a: [1] })'))).toBe('{"a"=>[1]}');
  });

  test('may hold themselves', () => {
    const list: unknown[] = [];
    list.push(list, { list });
    expect(sprintf('%p', list)).toBe('[[...], {"list"=>[...]}]');
  });

  test('may format in toString, which is called once', () => {
    let calls = 0;
    const price = { toString: () => sprintf('%.2f', ++calls) };
    expect(sprintf('%d <%6s> %d', 1, price, 2)).toBe('1 <  1.00> 2');
  });

  test('pass on what they throw', () => {
    const thrown = { code: 'mine' };
    const fail = () => {
      throw thrown;
    };
    expect(errorOf('%s', { toString: fail })).toBe(thrown);
    expect(errorOf('%{a}', Object.defineProperty({}, 'a', { get: fail }))).toBe(thrown);
  });

  test('give names from a Map or a getter, but not from Object.prototype', () => {
    expect(sprintf('%<a>03d', new Map([['a', 1]]))).toBe('001');
    expect(sprintf('%{host}', new URL('https://example.com/'))).toBe('example.com');
    expect(errorOf('%{constructor}', {})).toBeInstanceOf(DataError);
    expect(errorOf('%{__proto__}', {})).toBeInstanceOf(DataError);
  });
});

describe('errors', () => {
  test.each([
    ['ab %y', [1], 3, 'type is unknown'],
    ['😀%', [], 2, 'no type'],
    ['%1$', [1], 0, 'no type'],
    ['%d %d', [1], 3, 'missing'],
    ['%99999999999999999999999$d', [1], 0, 'missing'],
    ['a%{secret}', [{}], 1, 'missing'],
    ['%{a}', [], 0, 'missing'],
    ['%d %1$d', [1], 3, 'mixed'],
    ['%<secret', [{}], 0, 'not closed'],
    ['%5-d', [1], 0, 'flag'],
    ['%d', [NaN], 0, 'finite'],
    ['%c', [-1], 0, 'code point'],
    ['%c', ['secret'], 0, 'one character'],
  ])('%s with %j is a DataError', (format, args, position, reason) => {
    const error = errorOf(format, ...args);
    expect(error).toBeInstanceOf(DataError);
    expect(error.position).toBe(position);
    expect(error.message).toMatch(new RegExp(`position ${position} .*${reason}`));
    expect(error.message).not.toContain('secret');
  });

  test.each([
    [5, [], '"format"'],
    ['%s %d', ['a', '12'], '"args[1]" argument must be a number or a bigint'],
    ['%f', [null], 'Received null'],
    ['%*d', ['3', 1], '"args[0]"'],
    ['%c', [true], 'a string or a code point'],
    ['%x', [{ valueOf: () => 1 }], 'Received Object'],
    ['%<a>d', [{ a: 'x' }], '"args[0][name]"'],
    ['%{a}', ['x'], 'an object'],
  ])('%s with %j is a TypeError', (format, args, message) => {
    const error = errorOf(format, ...args);
    expect(error).toBeInstanceOf(TypeError);
    expect(error.code).toBe('ERR_INVALID_ARG_TYPE');
    expect(error.message).toContain(message);
  });

  test('vsprintf takes only an array', () => {
    expect(() => vsprintf('%s', 'a')).toThrow('"args" argument must be an array');
  });

  const nest = (depth: number, wrap: (inner: unknown) => unknown) =>
    Array.from({ length: depth }).reduce(wrap, 'a'.repeat(1000));

  test.each(
    [
      ['%1048577d', [1]],
      ['%99999999999999999999999s', ['a']],
      ['%.2147483648f', [1.5]],
      ['%*d', [-1e300, 1]],
      ['%.*x', [2n ** 64n, 1]],
      ['%d', [1n << (1n << 20n)]],
      ['%p', [nest(1000, (inner) => [inner])]],
      ['%s', [nest(60, (inner) => [inner, inner])]],
    ].map(([format, args]) => ({ format, args: () => args })),
  )('$format is a LimitError', ({ format, args }) => {
    expect(errorOf(format, ...args())).toBeInstanceOf(LimitError);
  });

  test('the largest width is allowed', () => {
    expect(sprintf('%1048576d', 1)).toBe('1'.padStart(1 << 20));
  });
});
