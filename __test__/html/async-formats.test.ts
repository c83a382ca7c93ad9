import * as ferrule from 'ferrule';
import { describe, expect, test } from 'vitest';
import { soups } from '../support/soup';

const { PolicyError, Sanitizer, extract, extractAsync, toMarkdownAsync, toTextAsync } = ferrule;

describe.each([
  ['toTextAsync', toTextAsync, ferrule.toText],
  ['toMarkdownAsync', toMarkdownAsync, ferrule.toMarkdown],
  [
    'extractAsync',
    (page, policy, options) => extractAsync(page, { policy, ...options }),
    (page, policy) => extract(page, { policy }),
  ],
])('%s', (name, later, now) => {
  test.each([null, { text: 'readable', urls: { base: 'https://a.example/' } }])(
    'gives what the synchronous call gives under %j',
    async (policy) => {
      const inputs = [...soups(100), '<pre class="language-c">語</pre>', Buffer.from('é'), null];
      const expected = inputs.map((input) => now(input, policy));
      expect(await Promise.all(inputs.map((input) => later(input, policy)))).toEqual(expected);
      expect(await Promise.all(inputs.map(new Sanitizer(policy)[name]))).toEqual(expected);
    },
  );

  test('reads bytes as they were at the call', async () => {
    const bytes = Buffer.from('<p>Tea');
    const result = later(bytes);
    bytes.fill(0x61);
    expect(await result).toEqual(now('<p>Tea'));
  });

  test("rejects with a signal's reason", async () => {
    const controller = new AbortController();
    const result = later('<p>Tea', null, { signal: controller.signal });
    controller.abort('late');
    await expect(result).rejects.toBe('late');
  });

  test('rejects, and does not throw', async () => {
    await expect(later(7)).rejects.toThrow(TypeError);
    await expect(later('', { addTags: ['script'] })).rejects.toThrow(PolicyError);
    await expect(later('', { onText() {} })).rejects.toThrow(/cannot use them/);
    await expect(new Sanitizer()[name]('', { sigal: null })).rejects.toThrow(/"signal"/);
  });
});
