import { spawnSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { pigLatinFile, sanitizeAsync, sanitizeMany } from 'ferrule';
import { compressAsync, decompress } from 'ferrule/lz4';
import { expect, test } from 'vitest';
import { BATCH_UNITS, batchesAtOnce, enqueue } from '../dist/src/queue.js';
import { Sandbox } from './cli/harness';
import { root } from './support/shared';

const isWasm = process.env.FERRULE_BACKEND === 'wasm';

test('only a few jobs are under way, and an aborted one never starts', async () => {
  const started: number[] = [];
  const { signal } = new AbortController();
  const controller = new AbortController();
  const results = Array.from({ length: batchesAtOnce() + 100 }, (_, index) =>
    enqueue(BATCH_UNITS, controller.signal, async () => {
      started.push(index);
      await setImmediate();
    }).catch((reason) => reason),
  );
  const next = enqueue(BATCH_UNITS, signal, async () => 'next');
  controller.abort('enough');
  expect(new Set(await Promise.all(results))).toEqual(new Set(['enough']));
  expect(await next).toBe('next');
  expect(started).toEqual(Array.from({ length: batchesAtOnce() }, (_, index) => index));
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('a job that fails gives up its place, however many do', async () => {
  const results = Array.from({ length: 30_000 }, () =>
    enqueue(BATCH_UNITS, undefined, () => {
      throw 'failed';
    }).catch((reason) => reason),
  );
  expect(new Set(await Promise.all(results))).toEqual(new Set(['failed']));
  expect(await sanitizeAsync('<b>')).toBe('<b></b>');
});

test('aborted calls do not reach the binding', () => {
  const script = `
    const { binding } = require(${JSON.stringify(`${root}/dist/src/backend`)});
    const { sanitizeAsync } = require(${JSON.stringify(`${root}/dist/src/html`)});
    const { sanitizeBatch } = binding;
    let calls = 0;
    binding.sanitizeBatch = (...args) => (calls++, sanitizeBatch(...args));
    const controller = new AbortController();
    const html = '<b>a</b>'.repeat(20_000);
    for (let i = 0; i < 2000; i++) sanitizeAsync(html, null, { signal: controller.signal }).catch(() => {});
    controller.abort();
    sanitizeAsync('<b>').then(() => console.log(calls));`;
  const calls = Number(new Sandbox().node(['-e', script]).stdout);
  expect(calls).toBeGreaterThan(1);
  expect(calls).toBeLessThanOrEqual(batchesAtOnce() + 1);
});

test.skipIf(isWasm)('bytes that wait may be reused, and calls share one listener', async () => {
  const { signal } = new AbortController();
  const box = new Sandbox({ a: 'hello' });
  const long = 'a'.repeat(BATCH_UNITS);
  const others = Array.from({ length: batchesAtOnce() + 12 }, (_, index) => [
    sanitizeAsync(long, null, { signal }),
    sanitizeMany([long], null, { signal }),
    pigLatinFile(box.path('a'), box.path(`b${index}`), { signal }),
  ]);
  const bytes = Buffer.from('<b>a');
  const results = [sanitizeAsync(bytes), compressAsync(bytes, { signal }).then(decompress)];
  bytes.fill(0);
  await setImmediate();
  expect(getEventListeners(signal, 'abort').length).toBeLessThan(2);
  expect((await Promise.all(results)).map(String)).toEqual(['<b>a</b>', '<b>a']);
  await Promise.all(others.flat());
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;

test.runIf(hasPrlimit && !isWasm)('after a thread fails to start, the next call works', () => {
  // The child asks for large stacks, and for a while leaves itself no address space for one.
  const script = `
    const { execFileSync } = require('node:child_process');
    const { sanitize, sanitizeAsync } = require(${JSON.stringify(root)});
    const limit = (bytes) => execFileSync('prlimit', ['--pid=' + process.pid, '--as=' + bytes + ':']);
    sanitize('<b>');
    const status = require('node:fs').readFileSync('/proc/self/status', 'utf8');
    limit(/VmSize:\\s*(\\d+)/.exec(status)[1] * 1024 + 2 ** 28);
    sanitizeAsync('<b>').catch((error) => {
      console.log(error.code, error.message.split(':')[0]);
      limit('unlimited');
      return sanitizeAsync('<i>');
    }).then(console.log);`;
  const env = { ...process.env, RUST_MIN_STACK: String(2 ** 29), RAYON_NUM_THREADS: '1' };
  const { stdout } = spawnSync(process.execPath, ['-e', script], { env, encoding: 'utf8' });
  expect(stdout).toBe('ERR_INTERNAL A thread could not be started\n<i></i>\n');
});
