import { Encoding } from 'ferrule/encoding';
import { expect, test } from 'vitest';
import { hex, named } from './samples';

const utf8 = named('UTF-8');
const coded = (code: string) => expect.objectContaining({ code });
const METHODS =
  'encode decode isValid charLength preciseCharLength codePointAt isNewline codeLength chr';

test.each([
  ['find', Encoding],
  ['detect', Encoding],
  ...METHODS.split(' ').map((method) => [method, utf8]),
])('%s passes nil through and refuses other types', (method, owner) => {
  expect(owner[method](null)).toBeNull();
  expect(owner[method](undefined)).toBeUndefined();
  for (const wrong of [true, [97], new Uint16Array(1)]) {
    expect(() => owner[method](wrong)).toThrow(coded('ERR_INVALID_ARG_TYPE'));
  }
});

test('options are checked, and nil is left out', () => {
  expect(utf8.decode(hex('61'), { replace: null, keepBom: undefined })).toBe('a');
  expect(utf8.charLength(hex('61'), null)).toBe(1);
  expect(() => utf8.encode('a', { replace: '?' })).toThrow(coded('ERR_INVALID_ARG_TYPE'));
  expect(() => utf8.decode(hex('61'), { fatal: true })).toThrow(coded('ERR_INVALID_ARG_VALUE'));
});

test.each([-1, 0.5, NaN, 0x110000, 2 ** 32])('%d is no offset and no code point', (number) => {
  expect(() => utf8.charLength(hex('61'), number)).toThrow(coded('ERR_OUT_OF_RANGE'));
  expect(() => utf8.chr(number)).toThrow(coded('ERR_OUT_OF_RANGE'));
});

test('empty input, and a view into a larger buffer', () => {
  expect(utf8.encode('')).toEqual(Buffer.alloc(0));
  expect(utf8.decode(new Uint8Array())).toBe('');
  expect(utf8.decode(new Uint8Array([0xff, 0x61, 0xff]).subarray(1, 2))).toBe('a');
});

test('the constructor points to find', () => {
  expect(() => new Encoding('utf-8')).toThrow('Encoding.find');
});
