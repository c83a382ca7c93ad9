import { DataError } from 'ferrule';
import { Encoding } from 'ferrule/encoding';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { seeded } from '../support/soup';
import { SAMPLES, hex, named } from './samples';

const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const dataError = (offset: number) => expect.objectContaining({ code: 'ERR_DATA', offset });

test.each(SAMPLES)('TextDecoder reads the %s that it writes', (name, text) => {
  const bytes = named(name).encode(text);
  // Unless streaming, some Node releases read windows-1252 as Latin-1.
  expect(new TextDecoder(name).decode(bytes, { stream: true })).toBe(text);
  expect(named(name).decode(bytes)).toBe(text);
});

const shared = SAMPLES.filter(([name]) => iconv.encodingExists(name));
test.each(shared)('it writes and reads %s as iconv-lite does', (name, text) => {
  const long = text.repeat(500);
  expect(named(name).encode(long).equals(iconv.encode(long, name))).toBe(true);
  expect(named(name).decode(iconv.encode(long, name))).toBe(long);
});

test('rare and bad characters far into a text', () => {
  const [sjis, start] = [named('Shift_JIS'), 'あa'.repeat(100)];
  expect(sjis.encode(`${start}ｱｲ\0い`)).toEqual(iconv.encode(`${start}ｱｲ\0い`, 'sjis'));
  expect(sjis.decode(iconv.encode(`${start}ｱｲ\0い`, 'sjis'))).toBe(`${start}ｱｲ\0い`);
  expect(() => sjis.encode(`${start}🦀`)).toThrow(dataError(200));
  expect(() => sjis.decode(Buffer.concat([sjis.encode(start), hex('8222')]))).toThrow(
    dataError(300),
  );
});

test.each([
  ['Shift_JIS', 6682],
  ['GBK', 20902],
  ['EUC-KR', 4620],
])('%s has the ideographs that iconv-lite has', (name, least) => {
  const all = Array.from({ length: 0x9fa6 - 0x4e00 }, (_, i) => String.fromCharCode(0x4e00 + i));
  const theirs = iconv.encode(all.join(''), name);
  const text = named(name).decode(named(name).encode(all.join(''), { replace: true }));
  expect(text).toBe(iconv.decode(theirs, name));
  expect(named(name).decode(theirs)).toBe(text);
  expect(text.replaceAll('?', '').length).toBeGreaterThanOrEqual(least);
});

const singleByte = Encoding.list().filter((e) => e.maxLength === 1 && iconv.encodingExists(e.name));
test.each(singleByte)('$name reads each byte as iconv-lite does', (encoding) => {
  const ours = encoding.decode(everyByte, { replace: true });
  const theirs = iconv.decode(everyByte, encoding.name);
  // The standard fills the gaps of the code pages, and follows newer tables for a few bytes.
  const newer: Record<string, number[]> = {
    'KOI8-U': [0xae, 0xbe],
    macintosh: [0xbd, 0xdb, 0xf0],
  };
  const differing = [...everyByte].filter((i) => ours[i] !== theirs[i] && theirs[i] !== '\ufffd');
  expect(differing.filter((byte) => !newer[encoding.name]?.includes(byte))).toEqual([]);
});

test('US-ASCII and ISO-8859-1 are not windows-1252', () => {
  expect(named('windows-1252').decode(hex('80'))).toBe('€');
  for (const name of ['ISO-8859-1', 'binary']) {
    expect(named(name).decode(everyByte)).toBe(everyByte.toString('latin1'));
    expect(named(name).encode(everyByte.toString('latin1'))).toEqual(everyByte);
    expect(() => named(name).encode('é€')).toThrow(dataError(1));
  }
  expect(() => named('ascii').decode(everyByte)).toThrow(dataError(128));
  expect(() => named('ascii').encode('café')).toThrow(dataError(3));
});

test.each([
  ['US-ASCII', '61 e9 62', 1, 'a\ufffdb'],
  ['UTF-8', 'efbbbf 61 e282 62', 4, 'a\ufffdb'],
  ['UTF-8', '61 eda080', 1, 'a\ufffd\ufffd\ufffd'],
  ['UTF-16LE', '6100 00d8 6200', 2, 'a\ufffdb'],
  ['UTF-16BE', '0061 00', 2, 'a\ufffd'],
  ['Shift_JIS', '82a0 82', 2, 'あ\ufffd'],
  ['Shift_JIS', '82 22', 0, '\ufffd"'],
  ['gb18030', '61 813081 20', 1, 'a\ufffd0\ufffd '],
  ['ISO-2022-JP', '61 1b28 62', 1, 'a\ufffd(b'],
])('%s: %s is an error at %i unless replaced', (name, bytes, offset, replaced) => {
  expect(() => named(name).decode(hex(bytes))).toThrow(DataError);
  expect(() => named(name).decode(hex(bytes))).toThrow(dataError(offset));
  expect(named(name).decode(hex(bytes), { replace: true })).toBe(replaced);
  expect(named(name).isValid(hex(bytes))).toBe(false);
});

test.each([
  ['US-ASCII', 'a🦀é', 1, 'a??'],
  ['ISO-8859-1', 'é\ud800🦀', 1, 'é??'],
  ['windows-1251', 'яé'.repeat(99), 1, 'я?'.repeat(99)],
  ['Shift_JIS', 'あ🦀い\udc00', 1, 'あ?い?'],
  ['ISO-2022-JP', 'あa¥🦀い한う', 3, 'あa¥?い?う'],
])('%s lacks a character of %s', (name, text, offset, replaced) => {
  expect(() => named(name).encode(text)).toThrow(dataError(offset));
  expect(named(name).decode(named(name).encode(text, { replace: true }))).toBe(replaced);
});

describe.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])('%s', (name) => {
  test('a lone surrogate becomes U+FFFD, and NUL stays', () => {
    expect(named(name).encode('\0\ud800🦀')).toEqual(iconv.encode('\0\ufffd🦀', name));
  });

  test('one byte-order mark is dropped, unless it is to be kept', () => {
    const bytes = named(name).encode('\ufeff\ufeffa');
    expect(named(name).decode(bytes)).toBe('\ufeffa');
    expect(named(name).decode(bytes, { keepBom: true })).toBe('\ufeff\ufeffa');
  });
});

test.each(Encoding.list())('$name: random bytes', (encoding) => {
  const random = seeded(7);
  const likely = hex('00 0a 1b 24 28 30 42 61 81 8f a1 bf d8 dc e0 f0 fe ff');
  const pick = (from: Buffer) => from[Math.floor(random() * from.length)];
  const oracle = encoding.name.startsWith('UTF') ? new TextDecoder(encoding.name) : undefined;
  for (let round = 0; round < 300; round++) {
    const length = round % 10 ? round % 7 : round * 10;
    const bytes = Uint8Array.from({ length }, () => pick(round % 3 ? likely : everyByte));
    const replaced = encoding.decode(bytes, { replace: true });
    if (oracle) expect(replaced).toBe(oracle.decode(bytes));
    if (encoding.isValid(bytes)) expect(encoding.decode(bytes)).toBe(replaced);
    else expect(() => encoding.decode(bytes)).toThrow(DataError);
    expect(encoding.isValid(encoding.encode(replaced, { replace: true }))).toBe(true);
  }
});

test('text that takes more room than usual', () => {
  expect(named('UTF-8').encode('語'.repeat(9999)).toString()).toBe('語'.repeat(9999));
  expect(named('gb18030').encode('ß'.repeat(9999))).toHaveLength(4 * 9999);
});

test('a result is not touched by a later call', () => {
  const first = named('GBK').encode('中文');
  named('GBK').encode('其他');
  expect(first).toEqual(hex('d6d0 cec4'));
});
