import { shuffle } from 'ferrule/text';
import { expect, test } from 'vitest';

// Users store these orders. No release may change them.
test.each([
  [0, 'abcdefghijklmnopqrstuvwxyz', 'bqvlswcomernjkyghtfaxdpzui'],
  [1, 'abcdefghijklmnopqrstuvwxyz', 'areyvnmztujkfspbgcohxiqldw'],
  [42, 'abcdefghijklmnopqrstuvwxyz', 'pmlxnzatsverukwbjgqyhcfido'],
  [-1, 'abcdefghijklmnopqrstuvwxyz', 'cdhjngyraelzpxmwbofkusqvti'],
  [9007199254740991, 'abcdefghijklmnopqrstuvwxyz', 'hwzteoxfliayngvmqkpjurscbd'],
  [7, '🇩🇪 né 👍🏽 日本', ' n日🇩🇪本👍🏽 é '],
])('seed %d orders %j as %j', (seed, text, expected) => {
  expect(shuffle(text, { seed })).toBe(expected);
});

test('graphemes stay whole', () => {
  const graphemes = ['🇩🇪', '🇫🇷', '👨‍👩‍👧‍👦', '👍🏽', 'e\u0301', '\r\n', '한', 'x', '\0'];
  const segmenter = new Intl.Segmenter();
  for (let seed = 0; seed < 200; seed++) {
    const segments = segmenter.segment(shuffle(graphemes.join(''), { seed }));
    expect(Array.from(segments, ({ segment }) => segment).sort()).toEqual(graphemes.toSorted());
  }
});

test('every order is as likely as any other', () => {
  const [orders, each] = [120, 500];
  const counts = new Map();
  for (let seed = 0; seed < orders * each; seed++) {
    const order = shuffle('abcde', { seed });
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(orders);
  const chiSquared = [...counts.values()].reduce((sum, n) => sum + (n - each) ** 2 / each, 0);
  // The 99.9th percentile for 119 degrees of freedom.
  expect(chiSquared).toBeLessThan(172.4);
});

test('without a seed each call has its own order', () => {
  const options = [undefined, null, {}, { seed: null }];
  const orders = [...options, ...options].map((o) => shuffle('abcdefghijklmnopqrstuvwxyz', o));
  expect(new Set(orders).size).toBe(8);
});

test.each([
  [{ seed: '1' }, 'ERR_INVALID_ARG_TYPE'],
  [{ seed: 0.5 }, 'ERR_OUT_OF_RANGE'],
  [{ seed: NaN }, 'ERR_OUT_OF_RANGE'],
  [{ seed: 2 ** 53 }, 'ERR_OUT_OF_RANGE'],
  [{ sead: 1 }, 'ERR_INVALID_ARG_VALUE'],
  [1, 'ERR_INVALID_ARG_TYPE'],
])('the options %o are refused', (options, code) => {
  expect(() => shuffle('ab', options)).toThrow(expect.objectContaining({ code }));
});
