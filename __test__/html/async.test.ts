import { getEventListeners, once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LimitError, Sanitizer, sanitize, sanitizeAsync, sanitizeMany } from 'ferrule';
import { expect, test } from 'vitest';
import { root } from '../support/shared';
import { soups } from '../support/soup';

test('the results are those of sanitize, in order', async () => {
  const inputs = [
    ...soups(5000),
    null,
    'é語🌻\ud83c'.repeat(99_999),
    undefined,
    Buffer.from('<i>é'),
  ];
  const policy = { preset: 'email' } as const;
  const expected = inputs.map((html) => sanitize(html, policy));
  expect(await sanitizeMany(inputs, policy)).toEqual(expected);
  expect(await new Sanitizer(policy).sanitizeMany(inputs)).toEqual(expected);
  expect(await Promise.all(inputs.map((html) => sanitizeAsync(html, policy)))).toEqual(expected);
  expect(await sanitizeMany([])).toEqual([]);
});

test('the event loop turns while the work is done', async () => {
  const order: string[] = [];
  const work = sanitizeAsync('<b><p></b>x'.repeat(50_000)).then(() => order.push('work'));
  setImmediate(() => order.push('loop'));
  await work;
  expect(order).toEqual(['loop', 'work']);
});

test('the input may be changed once the call has been made', async () => {
  const bytes = Buffer.from('<b>a');
  const list = [...Array.from({ length: 9000 }, () => ''), bytes];
  const results = [sanitizeAsync(bytes), sanitizeMany(list).then((all) => all.at(-1))];
  bytes.fill(0);
  list.length = 0;
  expect(await Promise.all(results)).toEqual(['<b>a</b>', '<b>a</b>']);
});

test('the error names the first item that fails', async () => {
  const inputs = Array.from({ length: 5000 }, (_, i) => (i < 9 ? null : 'x'));
  inputs[1500] = inputs[1501] = inputs[2100] = '<div>'.repeat(5000);
  const error = await sanitizeMany(inputs).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LimitError);
  expect(error).toMatchObject({
    index: 1500,
    limit: 'depth',
    message: expect.stringContaining('[1500]'),
  });
  await expect(sanitizeMany(['', 7])).rejects.toMatchObject({
    code: 'ERR_INVALID_ARG_TYPE',
    index: 1,
  });
});

test.each([
  ['sanitizeAsync', (options) => sanitizeAsync('<b>', null, options)],
  ['sanitizeMany', (options) => sanitizeMany(soups(3000), null, options)],
])('%s obeys a signal and leaves it as it was', async (_, call) => {
  await expect(call({ signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });

  const controller = new AbortController();
  const { signal } = controller;
  await call({ signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);

  const pending = call({ signal });
  controller.abort(new RangeError('enough'));
  await expect(pending).rejects.toBe(signal.reason);
  await expect(call({ signal: 'stop' })).rejects.toThrow(TypeError);
});

test('worker threads work side by side, and may be terminated in mid-call', async () => {
  const script = `
    const { sanitize, sanitizeMany } = require(${JSON.stringify(root)});
    require('node:worker_threads').parentPort.postMessage(sanitize('<b>x'));
    (async () => { for (;;) await sanitizeMany(Array(5000).fill('<b><p></b>')); })();`;
  const workers = Array.from({ length: 3 }, () => new Worker(script, { eval: true }));
  const messages = await Promise.all(workers.map((worker) => once(worker, 'message')));
  await Promise.all(workers.map((worker) => worker.terminate()));
  expect(messages.flat()).toEqual(['<b>x</b>', '<b>x</b>', '<b>x</b>']);
});
