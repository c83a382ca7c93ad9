import { gzipSync } from 'node:zlib';
import { Encoding } from 'ferrule/encoding';
import iconv from 'iconv-lite';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { SAMPLES, hex, named } from './samples';

describe('find', () => {
  test.each([
    ['UTF-8', ['utf8', ' UTF_8\n', 'CP65001']],
    ['UTF-16LE', ['utf16le', 'ucs-2', 'UTF-16']],
    ['US-ASCII', ['ascii', 'ANSI_X3.4-1968', '646']],
    ['ISO-8859-1', ['Latin-1', 'l1', 'iso8859-1', 'ISO_8859-1:1987', 'cp819', 'iso-ir-100']],
    ['binary', ['ASCII-8BIT']],
    ['windows-1252', ['CP1252', 'cp-1252']],
    ['Shift_JIS', ['sjis', 'ShiftJIS', 'Windows-31J', 'CP932']],
    ['EUC-JP', ['eucJP']],
    ['GBK', ['gb2312', 'cp936']],
  ])('%s by its aliases', (name, labels) => {
    expect(labels.map((label) => Encoding.find(label)?.name)).toEqual(labels.map(() => name));
  });

  test.each(Encoding.list())('$name is one frozen object', (encoding) => {
    expect(Encoding.find(encoding.name.toUpperCase())).toBe(encoding);
    expect(Encoding.find(String(encoding).toLowerCase())).toBe(encoding);
    expect(Object.isFrozen(encoding)).toBe(true);
  });

  test.each(['', 'klingon', 'utf-32', 'replacement', 'iso-2022-kr', 'utf-8\0', '__proto__'])(
    '%j is unknown',
    (label) => expect(Encoding.find(label)).toBeNull(),
  );
});

describe('locale', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    ['', '', 'ja_JP.eucJP', 'EUC-JP'],
    ['', 'de_DE.ISO-8859-15@euro', 'C.UTF-8', 'ISO-8859-15'],
    ['POSIX', 'C.UTF-8', 'C.UTF-8', 'US-ASCII'],
    ['', '', 'en_US', 'UTF-8'],
    ['', '', 'hy_AM.ARMSCII-8', 'UTF-8'],
  ])('LC_ALL=%s LC_CTYPE=%s LANG=%s', (all, type, language, name) => {
    vi.stubEnv('LC_ALL', all).stubEnv('LC_CTYPE', type).stubEnv('LANG', language);
    expect(Encoding.locale().name).toBe(name);
  });
});

describe('detect', () => {
  test.each(SAMPLES)('%s', (name, text) => {
    const bytes = named(name).encode(text);
    expect(Encoding.detect(bytes).decode(bytes)).toBe(text);
  });

  test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])('the mark of %s', (name) => {
    expect(Encoding.detect(named(name).encode('\ufeff語')).name).toBe(name);
  });

  test.each([
    ['nothing', Buffer.alloc(0), 'UTF-8'],
    ['ASCII with colours and NUL', Buffer.from('\x1b[1mbold\x1b(B and\0more'), 'UTF-8'],
    ['UTF-8 that quotes a tag', Buffer.from('Write <meta charset=gbk>, José'), 'UTF-8'],
    ['declared HTML', Buffer.from('<meta charset=koi8-r>\xc4\xc1', 'latin1'), 'KOI8-R'],
    ['UTF-32', iconv.encode('\ufefftext', 'utf-32le'), 'binary'],
    ['gzip', gzipSync('text'), 'binary'],
    ['PNG', hex('89504e47 0d0a1a0a 0000000d 49484452'), 'binary'],
  ])('%s', (_, bytes, name) => expect(Encoding.detect(bytes).name).toBe(name));
});
