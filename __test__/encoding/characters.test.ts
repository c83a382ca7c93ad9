import { DataError } from 'ferrule';
import { expect, test } from 'vitest';
import { SAMPLES, hex, named } from './samples';

// An escape sequence of ISO-2022-JP governs the characters after it, so none stands alone.
const stateless = SAMPLES.filter(([name]) => name !== 'ISO-2022-JP');

test.each([...stateless, ['US-ASCII', 'a\0\n'], ['binary', 'é\n']])('walking %s', (name, text) => {
  const encoding = named(name);
  const bytes = encoding.encode(text);
  let offset = 0;
  for (const character of text) {
    const [code, { length }] = [character.codePointAt(0)!, encoding.encode(character)];
    expect(encoding.charLength(bytes, offset)).toBe(length);
    expect(encoding.preciseCharLength(bytes, offset)).toEqual({ status: 'found', length });
    expect(encoding.codePointAt(bytes, offset)).toBe(code);
    expect(encoding.isNewline(bytes, offset)).toBe(character === '\n');
    expect(encoding.codeLength(code)).toBe(length);
    expect(encoding.chr(code)).toBe(character);
    for (let cut = 0; cut < length; cut++) {
      const start = bytes.subarray(offset, offset + cut);
      expect(encoding.preciseCharLength(start)).toEqual({ status: 'needsMore' });
    }
    offset += length;
  }
  expect(encoding.charLength(bytes, offset)).toBe(0);
  expect(encoding.codePointAt(bytes, offset)).toBeUndefined();
});

test.each([
  ['US-ASCII', '80', 'invalid'],
  ['UTF-8', 'e080', 'invalid'],
  ['UTF-8', 'f09f', 'needsMore'],
  ['UTF-16LE', '00dc', 'invalid'],
  ['UTF-16LE', '0a', 'needsMore'],
  ['Shift_JIS', '820a', 'invalid'],
])('%s: %s is %s', (name, digits, status) => {
  const encoding = named(name);
  const bytes = hex(`6161 ${digits}`);
  const error = expect.objectContaining({ code: 'ERR_DATA', offset: 2 });
  expect(encoding.preciseCharLength(bytes, 2)).toEqual({ status });
  expect(() => encoding.charLength(bytes, 2)).toThrow(error);
  expect(() => encoding.codePointAt(bytes, 2)).toThrow(error);
  expect(encoding.isNewline(bytes, 2)).toBe(false);
});

test.each([
  ['US-ASCII', 1, '61'],
  ['UTF-8', 1, 'f09fa680'],
  ['UTF-16BE', 2, 'd83edd80'],
  ['Shift_JIS', 1, '82a0'],
  ['EUC-JP', 1, '8fb0a1'],
  ['GBK', 1, '81308938'],
])('the lengths of %s', (name, minLength, longest) => {
  expect(named(name)).toMatchObject({ minLength, maxLength: longest.length / 2 });
  expect(named(name).charLength(hex(longest))).toBe(longest.length / 2);
});

test('ISO-2022-JP counts its escape sequences', () => {
  const jis = named('ISO-2022-JP');
  expect(jis.charLength(jis.encode('あ'))).toBe(5);
  expect(jis.codeLength(0x3042)).toBe(jis.maxLength);
});

test.each([
  ['US-ASCII', 0x80],
  ['ISO-8859-1', 0x100],
  ['Shift_JIS', 0x1f980],
  ['UTF-8', 0xd800],
])('%s lacks code point %i', (name, code) => {
  expect(() => named(name).chr(code)).toThrow(DataError);
  expect(() => named(name).codeLength(code)).toThrow(DataError);
});
