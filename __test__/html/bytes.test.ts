import { isAscii, isUtf8 } from 'node:buffer';
import { DataError, sanitize, toText } from 'ferrule';
import sniffLikeJsdom from 'html-encoding-sniffer';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { sniffEncoding } from '../../dist/src/html/diagnostics.js';
import { encodingCases, hasSharedData } from '../support/shared';

const WESTERN = '<p>“Crème brûlée” costs €5 – déjà vu, à la française.</p>';
const JAPANESE = '<p>会議は午後三時から始まります。資料をご確認ください。</p>';
const RUSSIAN = '<p>Совещание начнётся в три часа, проверьте материалы.</p>';
const word = (label: string) =>
  `<meta http-equiv=Content-Type content="text/html; charset=${label}">`;

test.each([
  ['utf8', '', WESTERN],
  ['utf8', '\ufeff', JAPANESE],
  ['utf16le', `\ufeff${word('unicode')}`, JAPANESE],
  ['utf16be', `\ufeff${word('windows-1252')}`, WESTERN],
  ['utf16le', '', WESTERN],
  ['utf16be', '', WESTERN],
  ['win1252', word('windows-1252'), WESTERN],
  ['win1252', word('iso-8859-1'), WESTERN],
  ['win1252', '', WESTERN],
  ['koi8-r', '<?xml version="1.0" encoding="koi8-r"?>', '<p>я</p>'],
  ['win1251', '', RUSSIAN],
  ['shiftjis', word('shift_jis'), JAPANESE],
  ['shiftjis', '', JAPANESE],
  ['shiftjis', `<!--${' '.repeat(5000)}--><meta charset=sjis>`, '<p>円</p>'],
])('%s after %.60j reads as its UTF-8 twin', (encoding, head, body) => {
  expect(sanitize(iconv.encode(`${head}${body}\r\n`, encoding))).toBe(`${body}\n`);
});

test('the option beats <meta>, and a byte-order mark beats the option', () => {
  const policy = { encoding: 'KOI8-R' };
  expect(sanitize(iconv.encode(word('utf-8') + RUSSIAN, 'koi8-r'), policy)).toBe(RUSSIAN);
  expect(sanitize(Buffer.from(`\ufeff${RUSSIAN}`), policy)).toBe(RUSSIAN);
});

test('a page that declares UTF-8 loses only its damaged byte', () => {
  const bytes = Buffer.concat([
    Buffer.from('<meta charset=utf-8>caf'),
    Buffer.of(0xff, 0xc3, 0xa9),
  ]);
  expect(toText(bytes)).toBe('caf\ufffdé');
});

test('UTF-8 that is cut short loses only its last character', () => {
  expect(toText(Buffer.from('会議は午後三時').subarray(0, -1))).toBe('会議は午後三\ufffd');
});

test('a view is read within its bounds, and a string may start with a byte-order mark', () => {
  expect(sanitize(new TextEncoder().encode('ab<i>cd').subarray(2, 6))).toBe('<i>c</i>');
  expect(sanitize(new Uint8Array())).toBe('');
  expect(sanitize('\ufeff<i>')).toBe('<i></i>');
});

test('an encoding that browsers refuse is a DataError', () => {
  expect(() => sanitize(Buffer.from('<meta charset=iso-2022-kr>'))).toThrow(DataError);
});

test.skipIf(!hasSharedData)("html5lib's encoding cases hold where something decides", () => {
  const cases = encodingCases();
  const wrong = cases.filter(({ bytes, label }) => {
    // One case is a page that was saved again as UTF-8 under its old <meta>.
    const expected = isUtf8(bytes) && !isAscii(bytes) ? 'utf-8' : new TextDecoder(label).encoding;
    // Where nothing decides the cases expect windows-1252, and we go on to try UTF-8.
    const isUndecided =
      expected === 'windows-1252' &&
      sniffLikeJsdom(bytes, { defaultEncoding: 'UTF-8' }) === 'UTF-8';
    return !isUndecided && sniffEncoding(bytes).toLowerCase() !== expected;
  });
  expect(cases.length).toBeGreaterThan(50);
  expect(wrong.map(({ bytes }) => bytes.toString('latin1'))).toEqual([]);
});
