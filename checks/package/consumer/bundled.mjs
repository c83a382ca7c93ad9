// An application for a bundler to take in whole. The drop-ins reach the binding by another path.

import assert from 'node:assert';
import * as ferrule from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import { toHast } from 'ferrule/hast';
import { PolicyError, sanitize } from 'ferrule/html';
import sanitizeHtml from 'ferrule/sanitize-html';
import { sanitizeHTML } from 'ferrule/standard';

export async function clean(html) {
  assert.strictEqual(ferrule.sanitize, sanitize);
  assert.throws(() => ferrule.sanitize('', { addTags: ['script'] }), PolicyError);
  assert.strictEqual(ferrule.path.join('a', '..', 'b'), 'b');
  const [output] = await ferrule.sanitizeMany([html]);
  assert.deepStrictEqual([sanitizeHtml(html), DOMPurify.sanitize(html)], [output, output]);
  assert.strictEqual(sanitizeHTML('<b onclick=go()>a'), '<b>a</b>');
  assert.strictEqual(ferrule.extract('<title>Tea</title><p>a').title, 'Tea');
  assert.strictEqual(toHast('<img width=8>').children[0].properties.width, 8);
  return output;
}
