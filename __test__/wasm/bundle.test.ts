import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { ALL_ENTRIES, bundle } from './bundle';
import { isOnWasm } from './support';

test('a browser bundle needs nothing of Node', () => {
  expect(bundle(ALL_ENTRIES)).not.toMatch(/require\("node:|native\/binding/);
});

test.runIf(isOnWasm).each([
  ['the web’s globals', { TextEncoder, TextDecoder, atob, setTimeout }],
  ['those of Jest’s jsdom environment', { Buffer, setTimeout }],
])('it runs with only %s', async (_, globals) => {
  const context = { ...globals };
  runInNewContext(bundle(ALL_ENTRIES), context);
  const text = '語🌻'.repeat(50_000);
  expect(context.html.sanitize(`<b onclick=go()>${text}\ud83c`)).toBe(`<b>${text}\ufffd</b>`);
  expect(await context.ferrule.sanitizeAsync('<b>x')).toBe('<b>x</b>');
});
