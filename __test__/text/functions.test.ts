import * as root from 'ferrule';
import * as entry from 'ferrule/text';
import { describe, expect, test } from 'vitest';

const { countWords, isBlank, pigLatin, reverse, shuffle, upperFirst } = entry;
const FAMILY = '👨‍👩‍👧‍👦';

test('the root entry has all of ferrule/text', () => {
  expect(root).toMatchObject({ ...entry, default: expect.anything() });
});

describe.each(Object.entries({ pigLatin, shuffle, reverse, upperFirst, countWords, isBlank }))(
  '%s',
  (name, call) => {
    test.each([null, undefined])('takes %s', (nil) => {
      expect(call(nil)).toBe(name === 'isBlank' ? true : nil);
    });

    test.each([7, ['secret'], new String('secret'), Buffer.from('secret')])(
      'refuses %o',
      (value) => {
        const message = expect.stringMatching(
          /^The "text" argument must be a string. Received \w+$/,
        );
        expect(() => call(value)).toThrow(
          expect.objectContaining({ name: 'TypeError', code: 'ERR_INVALID_ARG_TYPE', message }),
        );
      },
    );
  },
);

test.each([
  ['hello darkness my old friend', 'ello-hay arkness-day y-may old-hay riend-fay'],
  ["I've come", "I've-hay ome-cay"],
  ['', ''],
  ['a b', 'a-hay -bay'],
  ['  two \t words\u3000here\u00a0', 'wo-tay ords-way ere-hay'],
  ['one\r\n\r\ntwo \rthree\n', 'one-hay\n\nwo-tay\nhree-tay\n'],
  ['Élan e\u0301lan ấn øl Æsir', 'Élan-hay e\u0301lan-hay ấn-hay øl-hay Æsir-hay'],
  ['ñu n\u0303u Yes', 'u-ñay u-n\u0303ay es-Yay'],
  [`🇩🇪🇫🇷 ${FAMILY}s`, `🇫🇷-🇩🇪ay s-${FAMILY}ay`],
  ['"so," 42', 'so,"-"ay 2-4ay'],
  ['a\0b \ud800x', 'a\0b-hay x-\ufffday'],
])('pigLatin(%j)', (text, expected) => {
  expect(pigLatin(text)).toBe(expected);
});

test('pigLatin gives the same for a long text as for its lines', () => {
  const [line, translated] = ['so 🇩🇪 a\ud800 \r\n', 'o-say -🇩🇪ay a\ufffd-hay\n'];
  expect(pigLatin(`${line.repeat(20_000)}end`)).toBe(`${translated.repeat(20_000)}end-hay`);
});

test.each([
  ['', ''],
  ['stressed', 'desserts'],
  [`e\u0301🇩🇪🇫🇷${FAMILY}\r\n`, `\r\n${FAMILY}🇫🇷🇩🇪e\u0301`],
  ['\udc00\0', '\0\ufffd'],
])('reverse(%j)', (text, expected) => {
  expect(reverse(text)).toBe(expected);
});

test.each([
  ['', ''],
  ['élan VITAL', 'Élan VITAL'],
  ['e\u0301lan', 'E\u0301lan'],
  ['𐐨𐐨', '𐐀𐐨'],
  ['ßa', 'SSa'],
  [' a', ' a'],
  ['A\ud800', 'A\ufffd'],
])('upperFirst(%j)', (text, expected) => {
  expect(upperFirst(text)).toBe(expected);
});

test('isBlank knows Unicode white space', () => {
  expect(['', ' \t\r\n', '\u0085\u00a0\u3000'].map(isBlank)).toEqual([true, true, true]);
  expect([' a ', '\0', '\ufeff', '\u200b', '\ud800'].filter(isBlank)).toEqual([]);
});

test('words are split on exactly what is blank', () => {
  const characters = Array.from({ length: 0x3100 }, (_, code) => String.fromCharCode(code));
  expect(characters.filter((c) => countWords(c).size === 0)).toEqual(characters.filter(isBlank));
});

test('countWords counts exact words, in the order they first occur', () => {
  expect([...countWords(' to be\nTo\u3000be, __proto__ be é \ud800 \ufffd')]).toEqual([
    ['to', 1],
    ['be', 2],
    ['To', 1],
    ['be,', 1],
    ['__proto__', 1],
    ['é', 1],
    ['\ufffd', 2],
  ]);
  expect(countWords(' ')).toEqual(new Map());
});
