import { sanitize } from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import { html } from 'parse5';
import { expect, test } from 'vitest';
import { VOID_TAGS } from '../../dist/src/drop-ins/markup.js';

test("the drop-ins' void tags are those that the core writes with no end tag", () => {
  const tags = [...new Set([...Object.values(html.TAG_NAMES), ...VOID_TAGS, 'command', 'isindex'])];
  const isVoid = (tag: string) => {
    // A parser takes `col` and `frame` only inside these.
    const around = { col: '<table>', frame: '<frameset>' }[tag] ?? 'a';
    const addTags = [tag, 'frameset'];
    const output = sanitize(`${around}<${tag}>`, { preset: 'ammonia', addTags, document: true });
    return output.includes(`<${tag}>`) && !output.includes(`</${tag}>`);
  };
  const allowable = tags.filter((tag) => !/^(script|plaintext)$|[A-Z]/.test(tag));
  expect(new Set(allowable.filter(isVoid))).toEqual(VOID_TAGS);
});

test('a hook sees bgsound with no end tag', () => {
  const purifier = DOMPurify();
  const seen = [];
  purifier.addHook('afterSanitizeAttributes', (node) => seen.push(node.outerHTML));
  purifier.sanitize('a<bgsound>', { ADD_TAGS: ['bgsound'] });
  expect(seen.at(-1)).toBe('<bgsound>');
});
