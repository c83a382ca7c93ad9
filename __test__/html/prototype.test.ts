// Nothing is read from `Object.prototype`, which any library in the process can be made to change.
import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { sanitize, sanitizeAsync } from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';
import { expect, test } from 'vitest';
import { root } from '../support/shared';

// In a process of its own, since the test runner would not survive it.
const run = (...args: string[]) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      ['--no-warnings', '__test__/html/support/polluted.mjs', ...args],
      {
        cwd: root,
        encoding: 'utf8',
      },
    ),
  );

test.each(['cold', 'warm'])(
  'no word of the source is looked up there, with a %s cache',
  (cache) => {
    const { results, reads } = run('polluted', cache);
    expect(reads).toEqual([]);
    expect(results).toEqual(run().results);
  },
);

const HTML = '<form><b>a</b></form>';

test("nor on another realm's", async () => {
  const made = (source: string) =>
    runInNewContext(
      `Object.assign(Object.prototype, { addTags: ['form'], ADD_TAGS: ['x-a'], tag: 'i', foo: 1,
        tagName: 'i', text: 'b', signal: 1, b: ['id'], 0: 'form' }); (${source})`,
    );
  expect(sanitize(HTML, made('{ urls: {} }'))).toBe('<b>a</b>');
  expect(sanitize('<b id=a>', made('{ attributes: {} }'))).toBe('<b></b>');
  expect(() => sanitize(HTML, made('{ tags: [, "b"] }'))).toThrow('policy.tags[0]');
  expect(sanitize(HTML, made('{ onElement: () => ({}) }'))).toBe('<b>a</b>');
  expect(await sanitizeAsync(HTML, null, made('{}'))).toBe('<b>a</b>');
  expect(DOMPurify.sanitize('<x-a>a', made('{}'))).toBe('a');
  const options = made('{ transformTags: { b: () => ({ tagName: "u" }) } }');
  expect(sanitizeHtml(HTML, options)).toBe('<u>a</u>');
});

test('options are still inherited from any other prototype', () => {
  const heir = (options: object) => Object.create(Object.create(options));
  expect(sanitize(HTML, heir({ tags: ['form'] }))).toBe('<form>a</form>');
  const orphan = Object.assign(Object.create(null), { b: ['id'] });
  expect(sanitize('<b id=a>', { attributes: heir(orphan) })).toBe('<b id="a"></b>');
  expect(sanitize('<b>', { onElement: () => heir({ tag: 'i' }) })).toBe('<i></i>');
  expect(DOMPurify.sanitize(HTML, heir({ FORBID_TAGS: ['form'] }))).toBe('<b>a</b>');
  // The original takes only a map's own keys.
  expect(sanitizeHtml('<b id=a>', { allowedAttributes: heir(orphan) })).toBe('<b></b>');
});
