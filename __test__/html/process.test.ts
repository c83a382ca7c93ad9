// What could take a process down runs in one of its own.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../support/shared';
import { isOnWine } from '../support/wine';

const onAddon = process.env.FERRULE_BACKEND !== 'wasm';

/** In MB. Node alone takes 100 under wine, and 40 on Linux. */
const WINE_OVERHEAD = isOnWine ? 50 : 0;

/** Runs a function's text, and gives what it returns and the peak of resident memory in MB. */
function alone(work: string | ((ferrule) => unknown), ...flags: string[]) {
  const source = `Promise.resolve((${work})(require('ferrule'))).then((result) =>
    console.log(JSON.stringify({
      result,
      peak: process.resourceUsage().maxRSS / 1024 - ${WINE_OVERHEAD},
    })))`;
  const run = spawnSync(process.execPath, [...flags, '-e', source], {
    cwd: root,
    encoding: 'utf8',
  });
  expect([run.signal, run.status, run.stderr]).toEqual([null, 0, '']);
  return JSON.parse(run.stdout);
}

test.each(['onText', 'onElement', 'onAttribute', 'onUrl'])(
  'an %s that calls itself is a RangeError',
  (hook) => {
    const { result } = alone(
      `({ sanitize }) => {
        const policy = { ${hook}: () => void sanitize('<a href=a>x', policy) };
        try { policy.${hook}(); } catch (error) { return [error.name, sanitize('<b>a')]; }
      }`,
    );
    expect(result).toEqual(['RangeError', '<b>a</b>']);
  },
);

/** Makes each call at every depth near the end of the stack, and names what they threw. */
const ON_A_FULL_STACK = `(calls) => calls.map((call) => {
  const names = new Set();
  const attempt = () => { try { call(); return 'nothing'; } catch (error) { return error; } };
  const errors = [attempt()];
  let left = 600;
  const descend = () => {
    try { descend(); } catch {}
    if (left-- > 0) errors.push(attempt());
  };
  descend();
  for (const error of errors) names.add(error.name ?? error);
  return [...names].filter((name) => name !== 'RangeError').join();
})`;

test('on a full stack, a call throws a RangeError or the error that was due', () => {
  const { result } = alone(
    `({ sanitize, inspect }) => (${ON_A_FULL_STACK})([
      () => sanitize('<b><b>', { limits: { depth: 1 } }),
      () => sanitize('<b>', { tags: ['script'] }),
      () => inspect('<a href=a>x', { onText() {}, onUrl() {}, onElement() {}, onAttribute() {} }),
      () => sanitize('x', { onText() { throw new SyntaxError(); } }),
      () => sanitize('x', { onText: () => 1 }),
    ])`,
  );
  expect(result).toEqual(['LimitError', 'PolicyError', 'nothing', 'SyntaxError', 'TypeError']);
});

test.runIf(onAddon)('so does a call of any other entry', () => {
  const { result } = alone(
    `() => {
      const { sprintf } = require('ferrule/format');
      const lz4 = require('ferrule/lz4');
      const { Encoding } = require('ferrule/encoding');
      const { Tokenizer } = require('ferrule/text');
      const looping = { toString: () => sprintf('%s', looping) };
      return (${ON_A_FULL_STACK})([
        () => lz4.decompress(Buffer.from('not a frame')),
        () => sprintf('%s', { toString: () => 'a' }),
        () => sprintf('%s', { toString() { throw new SyntaxError(); } }),
        () => sprintf('%q', 1),
        () => Encoding.find('utf-8').decode(Buffer.from([0xff])),
        () => new Tokenizer().decode([99999]),
      ]).concat(((call) => { try { call(); } catch (error) { return error.name; } })(looping.toString));
    }`,
  );
  const due = ['DataError', 'nothing', 'SyntaxError', 'DataError', 'DataError', 'DataError'];
  expect(result).toEqual([...due, 'RangeError']);
});

test("a hook's arguments are freed as the call goes on", () => {
  const { result, peak } = alone(
    ({ sanitize }) =>
      sanitize('<p a b c d e f g h i j k l m n o p>'.repeat(240_000), { onElement() {} }).length,
    '--max-old-space-size=128',
  );
  expect(result).toBe(240_000 * '<p></p>'.length);
  expect(peak).toBeLessThan(400);
});

test.each([
  ['a base', '{ urls: { base: `https://a.org/${i}/` } }', '<img src="https://a.org/19999/a">'],
  ['a list of tags', '{ tags: [`x-${i}`, "img"] }', '<img src="a">'],
  ['a tag more', '{ preset: "email", addTags: [`x-${i}`] }', '<img>'],
])(
  '20,000 calls, each with %s of its own, take little memory',
  { timeout: 300_000 },
  (_, policy, last) => {
    const { result, peak } = alone(
      `({ sanitize, Sanitizer }) => {
      let last;
      for (let i = 0; i < 20000; i++) {
        const policy = ${policy};
        last = i % 2 ? sanitize('<img src=a>', policy) : new Sanitizer(policy).sanitize('<img src=a>');
      }
      return last;
    }`,
    );
    expect(result).toBe(last);
    expect(peak).toBeLessThan(onAddon ? 150 : 200);
  },
);

test.runIf(onAddon)('large policies count for more in the cache', () => {
  const { peak } = alone(({ sanitize }) => {
    for (let i = 0; i < 200; i++) sanitize('<svg>', { preset: 'drawing', addTags: [`x-${i}`] });
  });
  expect(peak).toBeLessThan(150);
});

test('a result that no string can hold is a LimitError', () => {
  const { result } = alone(({ sanitize, sanitizeAsync }) => {
    const html = '<b></b>'.repeat(520);
    const policy = {
      setAttributes: { b: { title: 'x'.repeat(1 << 20) } },
      limits: { outputRatio: Infinity },
    };
    const calls = [async () => sanitize(html, policy), () => sanitizeAsync(html, policy)];
    return Promise.all(
      calls.map((call) => call().catch((error) => `${error.name}: ${error.message}`)),
    );
  });
  expect(result).toEqual(Array(2).fill('LimitError: The result is longer than a string can be'));
});
