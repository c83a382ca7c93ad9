import { DataError, LimitError } from 'ferrule';
import { compress, compressAsync, decompress, decompressAsync } from 'ferrule/lz4';
import { describe, expect, test } from 'vitest';
import { seeded } from '../support/soup';
import { VERSES, fixture, noise } from './samples';

const coded = (code: string) => expect.objectContaining({ code });

/** The content, or the code of the error. */
function outcome(frames: Buffer, content = VERSES) {
  try {
    return decompress(frames).equals(content) ? 'content' : 'other content';
  } catch (error) {
    return error.code;
  }
}

describe.each(['default', 'linked', 'checked'])('%s.lz4', (name) => {
  const frame = fixture(`${name}.lz4`);

  test('cut anywhere', () => {
    const outcomes = [...frame.keys()].map((length) => outcome(frame.subarray(0, length)));
    expect(new Set(outcomes)).toEqual(new Set(['ERR_DATA']));
  });

  test('a flipped bit never gives other content', () => {
    const random = seeded(4);
    const outcomes = [...frame.keys()].map((at) =>
      outcome(Buffer.from(frame).fill(frame[at] ^ (1 << (random() * 8)), at, at + 1)),
    );
    // Another distance can lead to the same bytes.
    expect(new Set(outcomes.filter((found) => found !== 'content'))).toEqual(new Set(['ERR_DATA']));
  });
});

test.each([
  ['is cut short', '', 0],
  ['other than a frame', '1f8b0800', 0],
  ['other than a frame', '04224d18 6440a7 00000000 055dcc02 00000000', 15],
  ['frame header', '04224d18 6440a8 00000000 055dcc02', 0],
  ['corrupt block', '04224d18 604082 05000000 1061 0200 00 00000000', 7],
  ['checksum', '04224d18 6440a7 00000000 055dcc03', 11],
  ['is cut short', '502a4d18 ffffffff 00', 8],
])('%s: %s', async (message, digits, offset) => {
  const frames = Buffer.from(digits.replaceAll(' ', ''), 'hex');
  const details = expect.objectContaining({ offset, message: expect.stringContaining(message) });
  expect(() => decompress(frames)).toThrow(DataError);
  expect(() => decompress(frames)).toThrow(details);
  await expect(decompressAsync(frames)).rejects.toThrow(DataError);
});

test('content of a middling size, which is read in one pass', async () => {
  const content = Buffer.alloc(9000, noise(3000));
  const frame = compress(content);
  const short = { maxOutputBytes: content.length - 1 };
  expect(decompress(frame, { maxOutputBytes: content.length }).equals(content)).toBe(true);
  expect(() => decompress(frame, short)).toThrow(LimitError);
  await expect(decompressAsync(frame, short)).rejects.toThrow(LimitError);
  const damaged = [...frame.keys()].flatMap((at) => [
    frame.subarray(0, at),
    Buffer.from(frame).fill(frame[at] ^ 1, at, at + 1),
  ]);
  const outcomes = damaged.map((frames) => outcome(frames, content));
  // The last token of a block has four bits that mean nothing.
  expect(outcomes.filter((found) => found !== 'ERR_DATA')).toEqual(['content']);
});

test('a header that declares another size', () => {
  const [header, rest] = [fixture('checked.lz4').subarray(0, 15), Buffer.alloc(8)];
  expect(() => decompress(Buffer.concat([header, rest]))).toThrow('size declared');
});

describe('maxOutputBytes', () => {
  test('counts every frame, to the byte', async () => {
    const frames = Buffer.concat([compress(VERSES), compress('!')]);
    const short = { maxOutputBytes: VERSES.length };
    expect(decompress(frames, { maxOutputBytes: VERSES.length + 1 }).at(-1)).toBe(0x21);
    expect(decompress(frames, { maxOutputBytes: Infinity }).at(-1)).toBe(0x21);
    expect(() => decompress(frames, short)).toThrow(LimitError);
    await expect(decompressAsync(frames, short)).rejects.toMatchObject({ limit: 'maxOutputBytes' });
  });

  test('is 1 GiB by default, and the memory is not taken', async () => {
    const bomb = Buffer.concat(Array(257).fill(compress(Buffer.alloc(4 << 20))));
    const before = process.resourceUsage().maxRSS;
    expect(() => decompress(bomb)).toThrow(`${2 ** 30} bytes`);
    await expect(decompressAsync(bomb)).rejects.toThrow(LimitError);
    expect(process.resourceUsage().maxRSS - before).toBeLessThan(200_000);
  });

  test.each([-1, 1.5, NaN])('cannot be %d', (maxOutputBytes) => {
    expect(() => decompress(compress(''), { maxOutputBytes })).toThrow(coded('ERR_OUT_OF_RANGE'));
  });
});

describe('arguments', () => {
  test.each([null, undefined])('%s comes back', async (nil) => {
    const results = [compress(nil), decompress(nil), compressAsync(nil), decompressAsync(nil)];
    expect(await Promise.all(results)).toStrictEqual([nil, nil, nil, nil]);
  });

  test('wrong types and unknown options', async () => {
    const wrongType = coded('ERR_INVALID_ARG_TYPE');
    expect(() => compress(new Uint16Array(1))).toThrow(wrongType);
    expect(() => decompress('text')).toThrow(wrongType);
    expect(() => decompress(compress(''), { maxOutputBytes: '1' })).toThrow(wrongType);
    expect(() => decompress(compress(''), { limit: 1 })).toThrow(coded('ERR_INVALID_ARG_VALUE'));
    await expect(compressAsync(1)).rejects.toThrow(wrongType);
    await expect(decompressAsync([])).rejects.toThrow(wrongType);
  });

  test('a string is UTF-8', async () => {
    expect(decompress(compress('né\0\ud800🦀')).toString()).toBe('né\0\ufffd🦀');
    expect(await compressAsync('né')).toEqual(compress(new TextEncoder().encode('né')));
  });

  test('the input may change once an async call has returned', async () => {
    const [content, frame] = [Buffer.from(VERSES), compress(VERSES)];
    const pending = [
      compressAsync(content).then((made) => decompress(made)),
      decompressAsync(frame),
    ];
    content.fill(0);
    frame.fill(0);
    for (const result of await Promise.all(pending)) expect(result.equals(VERSES)).toBe(true);
  });

  test('a signal aborts', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const pending = compressAsync(VERSES, { signal });
    controller.abort(new Error('enough'));
    await expect(pending).rejects.toThrow('enough');
    await expect(decompressAsync(compress(''), { signal })).rejects.toThrow('enough');
  });
});
