// LZ4 frames against lz4-napi, both with independent blocks and a content checksum.

import assert from 'node:assert/strict';
import { compress, compressAsync, decompress, decompressAsync } from 'ferrule/lz4';
import lz4 from 'lz4-napi';
import { webCorpora } from '../corpora/web.mjs';
import { percent } from '../harness/report.mjs';
import { totalBytes } from '../harness/statistics.mjs';

const SETTINGS = { contentChecksum: true };

/** @param {(input: Buffer) => Promise<Buffer>} run */
const allAtOnce = (run) => (/** @type {Buffer[]} */ inputs) =>
  Promise.all(inputs.map((input) => run(input)));

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  for (const { name, inputs: texts } of webCorpora(options)) {
    const inputs = texts.map((text) => Buffer.from(text));
    // Both read the peer's frames, and speed is in bytes of content either way.
    const frames = new Map(inputs.map((input) => [input, lz4.compressFrameSync(input, SETTINGS)]));
    const share = (/** @type {Buffer[]} */ all) => percent(totalBytes(all) / totalBytes(inputs));
    const [ours, theirs] = [inputs.map((input) => compress(input)), [...frames.values()]];
    const compressing = {
      inputs,
      facts: { 'compressed size': `${share(ours)}; lz4-napi's ${share(theirs)}` },
      check: ({ outputs }) =>
        assert.deepEqual(
          outputs.map((frame) => lz4.decompressFrameSync(frame)),
          inputs,
        ),
    };
    const decompressing = { inputs, check: ({ outputs }) => assert.deepEqual(outputs, inputs) };

    yield {
      ...compressing,
      name: `compress, ${name}`,
      contenders: [
        { name: 'ferrule', role: 'subject', run: (input) => compress(input) },
        { name: 'lz4-napi', role: 'peer', run: (input) => lz4.compressFrameSync(input, SETTINGS) },
      ],
    };
    yield {
      ...decompressing,
      name: `decompress, ${name}`,
      contenders: [
        { name: 'ferrule', role: 'subject', run: (input) => decompress(frames.get(input)) },
        {
          name: 'lz4-napi',
          role: 'peer',
          run: (input) => lz4.decompressFrameSync(frames.get(input)),
        },
      ],
    };
    if (name !== 'pages') continue;
    yield {
      ...compressing,
      name: `compressAsync, ${name}`,
      contenders: [
        { name: 'ferrule', role: 'subject', runAll: allAtOnce(compressAsync) },
        {
          name: 'lz4-napi',
          role: 'peer',
          runAll: allAtOnce((input) => lz4.compressFrame(input, SETTINGS)),
        },
      ],
    };
    yield {
      ...decompressing,
      name: `decompressAsync, ${name}`,
      contenders: [
        {
          name: 'ferrule',
          role: 'subject',
          runAll: allAtOnce((input) => decompressAsync(frames.get(input))),
        },
        {
          name: 'lz4-napi',
          role: 'peer',
          runAll: allAtOnce((input) => lz4.decompressFrame(frames.get(input))),
        },
      ],
    };
  }
}
