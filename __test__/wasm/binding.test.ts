import { Sanitizer, escapeHtml, inspect, sanitize, sanitizeMany, toText } from 'ferrule';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { AS_TEXT, REPORT } from '../../dist/src/backend/job.js';
import { panicNow } from '../../dist/src/html/diagnostics.js';
import { readReport } from '../../dist/src/html/report.js';
import { corpora } from '../support/corpora';
import { isOnWasm, loadAddon } from './support';

afterEach(() => vi.restoreAllMocks());

/** Collects the instances made from now on. */
function watchInstances() {
  const { Instance } = WebAssembly;
  const made: WebAssembly.Instance[] = [];
  vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (module, imports) {
    made.push(new Instance(module, imports));
    return made.at(-1);
  });
  return made;
}

/** Traps until no instance is left idle. */
function trapAll() {
  for (let i = 0; i < 4; i++) expect(() => panicNow('')).toThrow(/crates.wasm.*\.rs:\d+/);
}

describe.runIf(isOnWasm)('on WebAssembly', () => {
  test.each(corpora.filter(({ isAbsent }) => !isAbsent))(
    'the results are the addon’s: $name',
    ({ load }) => {
      const addon = loadAddon();
      const policy = { preset: ['email', 'svg', 'mathml'] } as const;
      const { runJob } = addon.htmlFunctions();
      const handle = addon.compilePolicy(JSON.stringify(policy));
      const differing = load().filter((html) => {
        const { html: output, removed } = inspect(html, policy);
        // The addon gives the output alone if nothing was removed.
        const [expected, report = ''] = [runJob(handle, html, REPORT)].flat();
        return (
          output !== expected ||
          JSON.stringify(removed) !== JSON.stringify(readReport(report)) ||
          toText(html, policy) !== runJob(handle, html, AS_TEXT)
        );
      });
      expect(differing).toEqual([]);
    },
  );

  test('strings of any width and length cross whole', () => {
    for (const unit of ['a', 'é', '語', '🌻', '\ufeff', '\0', '\ud83c']) {
      for (const count of [0, 1, 65_535, 65_536, 65_537, 131_073, 400_000]) {
        for (const text of [unit.repeat(count), `x${unit.repeat(count)}`]) {
          expect(escapeHtml(text) === text.toWellFormed()).toBe(true);
        }
      }
    }
  });

  test('a result that equals the input is not decoded, unless a lone surrogate was replaced', () => {
    const sanitizer = new Sanitizer({ urls: { base: 'https://a.example/' }, idPrefix: 'x-' });
    sanitizer.sanitize('<b>');
    const decode = vi.spyOn(TextDecoder.prototype, 'decode');
    expect(sanitizer.sanitize('<b>é</b>')).toBe('<b>é</b>');
    expect(decode).not.toHaveBeenCalled();
    expect(sanitizer.sanitize('<b>\ud83c</b>')).toBe('<b>\ufffd</b>');
    expect(decode).toHaveBeenCalledOnce();
  });

  test('an unchanged input comes back, and not an argument or an answer that crossed with it', () => {
    const html = '<b>a</b>';
    const onText = (text: string) => (sanitize('<i>b</i>'), `${text}`);
    expect(sanitize(html, { urls: { base: 'https://a.example/' }, idPrefix: 'x-' })).toBe(html);
    expect(sanitize(html, { onText })).toBe(html);
    expect(sanitize(Buffer.from(html))).toBe(html);
  });

  test('a trap costs its instance, and policies made before it still hold', async () => {
    const sanitizer = new Sanitizer({ tags: ['kbd'] });
    trapAll();
    const made = watchInstances();
    expect(sanitizer.sanitize('<kbd><b>x')).toBe('<kbd>x</kbd>');
    expect(await sanitizeMany(['<b>x'])).toEqual(['<b>x</b>']);
    expect(made).toHaveLength(1);
    expect((made[0].exports.memory as WebAssembly.Memory).buffer).toBeInstanceOf(ArrayBuffer);
  });

  test('a trap inside a hook leaves the call around it unharmed', () => {
    const onText = (text: string) => (trapAll(), sanitize(text).toUpperCase());
    expect(sanitize('<p>a</p><p>b</p>', { onText })).toBe('<p>A</p><p>B</p>');
  });

  test('an error is not a trap', () => {
    sanitize('<b>');
    const made = watchInstances();
    for (let i = 0; i < 10; i++) {
      expect(() => sanitize('<div>'.repeat(5000))).toThrow('depth');
      expect(() => sanitize('', { tags: ['script'] })).toThrow('script');
      expect(() => sanitize('a', { onText: () => JSON.parse('{') })).toThrow(SyntaxError);
    }
    expect(made).toEqual([]);
  });

  test('running out of memory is an error, and the next call works', () => {
    trapAll();
    const made = watchInstances();
    sanitize('<b>');
    const memory = made[0].exports.memory as WebAssembly.Memory;
    // These pages are never touched, so they cost nothing.
    memory.grow(65_536 - memory.buffer.byteLength / 65_536);
    expect(() => sanitize('x'.repeat(8e6))).toThrow(
      expect.objectContaining({ code: 'ERR_INTERNAL', message: expect.stringContaining('memory') }),
    );
    expect(sanitize('<b>x')).toBe('<b>x</b>');
  });

  test('the memory of a large input is given back', () => {
    trapAll();
    const made = watchInstances();
    expect(sanitize('x'.repeat(40e6))).toHaveLength(40e6);
    sanitize('<b>');
    expect(made).toHaveLength(2);
  });

  test('more policies than an instance holds all stay themselves, in bounded memory', () => {
    trapAll();
    const made = watchInstances();
    const all = Array.from({ length: 1000 }, (_, i) => new Sanitizer({ idPrefix: `p${i}-` }));
    expect(() => new Sanitizer({ tags: ['script'] })).toThrow('script');
    all.forEach((one, i) => expect(one.sanitize('<b id=a>')).toBe(`<b id="p${i}-a"></b>`));
    expect(made).toHaveLength(1);
  });
});
