import { execFileSync, spawnSync } from 'node:child_process';
import { compress, compressAsync, decompress, decompressAsync } from 'ferrule/lz4';
import peer from 'lz4-napi';
import { describe, expect, test } from 'vitest';
import { CONTENTS, VERSES, fixture } from './samples';

const hasCommand = spawnSync('lz4', ['--version']).status === 0;
const lz4 = (flags: string, input: Buffer) =>
  execFileSync('lz4', ['-cq', ...flags.split(' ')], { input, maxBuffer: Infinity });
const expectSame = (actual: Buffer, expected: Buffer) => expect(actual.compare(expected)).toBe(0);

describe.each(CONTENTS)('%s', (_, content) => {
  test('lz4-napi reads ours', async () => {
    expectSame(peer.decompressFrameSync(compress(content)), content);
    expectSame(await compressAsync(content), compress(content));
  });

  test.each([{}, { contentChecksum: true, blockChecksums: true }])(
    "we read lz4-napi's %j",
    async (settings) => {
      const frame = peer.compressFrameSync(content, settings);
      expectSame(decompress(frame), content);
      expectSame(await decompressAsync(frame), content);
    },
  );

  describe.skipIf(!hasCommand)('the lz4 command', () => {
    test('reads ours, one after another', () => {
      const frames = Buffer.concat([compress(content), compress('!')]);
      expectSame(lz4('-d', frames), Buffer.concat([content, Buffer.from('!')]));
    });

    test.each(['-1', '-9 -B4 -BD', '-B5 -BX --no-frame-crc', '-l'])('writes with %s', (flags) => {
      expectSame(decompress(lz4(flags, content)), content);
    });
  });
});

// Frames are stored for years. Add fixtures, but never make these again.
describe('stored frames', () => {
  const names = ['ferrule-0.1.0', 'default', 'linked', 'checked', 'legacy'];
  const frames = names.map((name) => fixture(`${name}.lz4`));

  test.each(names)('%s', (name) => expectSame(decompress(fixture(`${name}.lz4`)), VERSES));

  test('all in a row, with empty and skippable frames between', async () => {
    const skippable = Buffer.from('5f2a4d1803000000616263', 'hex');
    const all = Buffer.concat(frames.flatMap((frame) => [skippable, frame, compress(''), frame]));
    const expected = Buffer.concat(frames.flatMap(() => [VERSES, VERSES]));
    expectSame(decompress(all), expected);
    expectSame(await decompressAsync(all), expected);
  });

  test('we write the header and checksum that the command does', () => {
    expect(compress('abc').toString('hex')).toBe('04224d186440a70300008061626300000000ff53d132');
  });
});
