// Run by `npm run check -- chromium`. The expected values come from the package in Node.
import { once } from 'node:events';
import { createServer } from 'node:http';
import * as inNode from 'ferrule';
import { describe, expect, onTestFinished, test } from 'vitest';
import { browserName } from '../../checks/browser/browsers.mjs';
import { withBrowser } from '../../checks/browser/launch.mjs';
import { corpora } from '../support/corpora';
import { ALL_ENTRIES, bundle } from '../wasm/bundle';

declare const ferrule: typeof inNode;

function site(policy = "script-src 'self' 'wasm-unsafe-eval'") {
  const headers = { 'content-security-policy': policy };
  return {
    '/': { body: '<!doctype html><script src="/ferrule.js"></script>', headers },
    '/ferrule.js': { body: bundle(ALL_ENTRIES) },
    '/worker.js': { body: "importScripts('/ferrule.js'); postMessage(ferrule.sanitize('<b>x'));" },
  };
}

function inPage<T, A>(work: (argument: A) => T, argument?: A) {
  return withBrowser(site(), async ({ page, origin, blocked }) => {
    await page.goto(origin);
    const result = await page.evaluate(work, argument);
    expect(blocked).toEqual([]);
    return result;
  });
}

describe.runIf(process.env.FERRULE_TEST_BROWSER)(`in ${browserName}`, () => {
  test('the corpora give the results that they give in Node', async () => {
    const inputs = corpora
      .filter(({ name, isAbsent }) => !isAbsent && !name.includes('pages'))
      .flatMap(({ load }) => load());
    // As JSON, which keeps lone surrogates on the way there and back.
    const json = await inPage(
      (all) =>
        JSON.stringify(JSON.parse(all).map((one) => [ferrule.inspect(one), ferrule.toText(one)])),
      JSON.stringify(inputs),
    );
    expect(JSON.parse(json)).toEqual(
      inputs.map((html) => [inNode.inspect(html), inNode.toText(html)]),
    );
  });

  test('hooks, bytes, async calls and errors work, with no shared memory', async () => {
    const results = await inPage(async () => {
      const { LimitError, Sanitizer, sanitize, sanitizeAsync, sanitizeMany } = ferrule;
      const error = await sanitizeMany(['', '<div>'.repeat(5000)]).catch((thrown) => thrown);
      const controller = new AbortController();
      const aborted = sanitizeAsync('', null, { signal: controller.signal });
      controller.abort('enough');
      return {
        aborted: await aborted.catch((reason) => reason),
        shared: typeof SharedArrayBuffer,
        hook: sanitize('<a href=/a>b', {
          onUrl: (url) => sanitize(`${url}/c`),
          links: { rel: false },
        }),
        bytes: sanitize(new Uint8Array([0x3c, 0x62, 0x3e, 0xe9]), { encoding: 'latin1' }),
        many: await new Sanitizer({ tags: ['i'] }).sanitizeMany(['<i><b>語', null]),
        error: [error instanceof LimitError, error.code, error.limit, error.index],
      };
    });
    expect(results).toEqual({
      aborted: 'enough',
      shared: 'undefined',
      hook: '<a href="/a/c">b</a>',
      bytes: '<b>é</b>',
      many: ['<i>語</i>', null],
      error: [true, 'ERR_LIMIT', 'depth', 1],
    });
  });

  test('the drop-ins work', async () => {
    const results = await inPage(() => {
      const { DOMPurify, sanitizeHtml } = globalThis;
      const html = '<ol onclick=go()><li>a</li></ol><script>go()</script>';
      const transformTags = { ol: () => ({ tagName: 'ul', attribs: {} }) };
      return [DOMPurify.sanitize(html), sanitizeHtml(html), sanitizeHtml(html, { transformTags })];
    });
    expect(results).toEqual(['<ol><li>a</li></ol>', '<ol><li>a</li></ol>', '<ul><li>a</li></ul>']);
  });

  test("ferrule/standard works, and takes the browser's own Sanitizer", async () => {
    const result = await inPage(() => {
      const { Sanitizer = globalThis.standard.Sanitizer, standard } = globalThis;
      const sanitizer = new Sanitizer({ elements: ['b'] });
      return standard.sanitizeHTML('<b onclick=go()>a</b><i>b', { sanitizer });
    });
    expect(result).toBe('<b>a</b>');
  });

  test('a worker loads it', async () => {
    const result = await inPage(() => {
      const worker = new Worker('/worker.js');
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    });
    expect(result).toBe('<b>x</b>');
  });

  test('a Content-Security-Policy that forbids it is named, with the remedy', async () => {
    const [error] = await withBrowser(site("script-src 'self'"), ({ page, origin }) =>
      Promise.all([page.waitForEvent('pageerror'), page.goto(origin)]),
    );
    expect(error.message).toMatch(
      /cannot load its WebAssembly in .*(Chrome|Firefox).*CompileError/,
    );
    expect(error.message).toContain("'wasm-unsafe-eval' in script-src");
  });

  test('a page reaches no server but its own', async () => {
    let connections = 0;
    const other = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
    other.on('connection', () => connections++);
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    const url = `http://127.0.0.1:${(other.address() as { port: number }).port}/a.png`;
    const refused = await withBrowser(
      { '/': { body: `<img src="${url}">` } },
      async ({ page, origin, blocked }) => (await page.goto(origin), blocked),
    );
    expect([refused, connections]).toEqual([[url], 0]);
  });
});
