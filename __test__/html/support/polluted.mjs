// Makes many kinds of call, and prints the results. With `polluted`, every word of the source is a
// getter on `Object.prototype` meanwhile, and those that the package reads are printed too.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const ferrule = require('ferrule');
const DOMPurify = require('ferrule/dompurify');
const standard = require('ferrule/standard');
const sanitizeHtml = require('ferrule/sanitize-html');

const HTML = `<p class="a b" style="color:red" id=a>a<a href="/a" target=b>b</a><img src="https://a.org/a">
  <form></form><svg><desc><b>c</b></desc></svg><math><mrow><mi><i>d</i></mi></mrow></math><x-a>e</x-a>
  <iframe src="https://a.org"></iframe><template>f</template><!--g--><table><tr><td>h`;

const policies = [
  undefined,
  {},
  { preset: ['email', 'drawing'], urls: { hosts: { p: ['a.org'] } }, links: {}, limits: {} },
  { classes: { p: ['.a'] }, text: 'readable', truncate: { length: 9 }, styles: ['a|b'] },
  ...['a', 'b'].map((name) => ({ idPrefix: name, urls: { base: `https://${name}.org/` } })),
  { onElement: () => ({}) },
  { onElement: ({ attributes }) => ({ attributes: { ...attributes, title: 'a' } }) },
  { onAttribute() {}, onUrl: (url) => `${url}a` },
  { onText: (text, { tag }) => text + tag },
  { onText: (text, { tag }) => text + tag, onElement() {} },
  { limits: { depth: 1 } },
  { tags: Array(1) },
  { tags: ['script'] },
  { base: 'a' },
];

const configs = [
  undefined,
  {},
  { USE_PROFILES: { svg: true }, HTML_INTEGRATION_POINTS: {}, WHOLE_DOCUMENT: true },
  { CUSTOM_ELEMENT_HANDLING: { tagNameCheck: /^x-/ }, ALLOWED_URI_REGEXP: /^https:/ },
  { ADD_TAGS: () => true, SAFE_FOR_TEMPLATES: true, RETURN_TRUSTED_TYPE: true },
  { RETURN_DOM: true },
];

const options = [
  undefined,
  { allowedTags: false, parser: {}, allowedIframeHostnames: ['a.org'] },
  { allowedClasses: { p: [/a/, 'b'] }, allowedStyles: { p: { color: [/red/] } } },
  { allowedAttributes: { a: [{ name: 'target', values: ['b'] }] }, disallowedTagsMode: 'escape' },
  { transformTags: { a: () => ({ tagName: 'b' }), p: 'div' }, textFilter: (text) => text },
  { exclusiveFilter: ({ attribs }) => Object.keys(attribs).length > 1 },
  { allowedSchemes: ['javascript'] },
];

const hooked = DOMPurify();
hooked.addHook('uponSanitizeElement', (_, { allowedTags }) => (allowedTags['x-a'] = true));
hooked.addHook('afterSanitizeAttributes', (node) => {
  node.classList.add('c');
  node.style.color = 'blue';
  node.dataset.count = node.attributes.length + node.querySelectorAll('a[href]').length;
  if (node.tagName === 'A') node.innerHTML = '<i>a</i>';
});

const calls = [HTML, '<col>', 'a'].flatMap((html) => [
  ...policies.flatMap((policy) => [
    ...['sanitize', 'inspect', 'toText'].map((name) => () => ferrule[name](html, policy)),
    () => new ferrule.Sanitizer(policy).sanitize(html),
    () => ferrule.sanitizeAsync(html, policy, {}),
    () => ferrule.sanitizeMany([html], policy),
  ]),
  ...configs.flatMap((config) =>
    [DOMPurify, hooked].map((purifier) => () => [
      purifier.sanitize(html, config),
      purifier.removed.length,
    ]),
  ),
  ...[undefined, {}, { elements: ['b', { name: 'a' }], attributes: [] }].flatMap((sanitizer) => [
    () => standard.sanitizeHTML(html, { sanitizer }),
    () => standard.sanitizeDocument(html, { sanitizer }),
    () => new standard.Sanitizer(sanitizer).get(),
  ]),
  () => DOMPurify({}).sanitize({}),
  ...options.map((one) => () => sanitizeHtml(html, one)),
]);

async function callAll() {
  const results = [];
  for (const call of calls) {
    try {
      // oxlint-disable-next-line no-await-in-loop -- the order decides what is in the cache
      results.push(await call());
    } catch (error) {
      results.push(error.message);
    }
  }
  return results;
}

const source = readdirSync('src', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => readFileSync(`src/${name}`, 'utf8'));
const words = new Set(`${source} ${HTML} toJSON P 0 1 2`.match(/[\w*]+/g)).add('-1');
// The language itself asks promises and iterators for the first two, and napi-rs asks Node for the last.
for (const word of ['then', 'return', 'bun']) words.delete(word);
const keys = process.argv.includes('polluted') ? [...words].filter((word) => !(word in {})) : [];

const reads = new Set();
let isNoting = false;

function note(key) {
  if (isNoting) return;
  isNoting = true;
  const reader = new Error().stack.split('\n')[3];
  if (/dist.(?:src|index|html)/.test(reader)) reads.add(`${key} ${reader.trim()}`);
  isNoting = false;
}

if (process.argv.includes('warm')) await callAll();
for (const key of keys) {
  // oxlint-disable-next-line no-extend-native -- that is the test
  Object.defineProperty(Object.prototype, key, {
    __proto__: null,
    configurable: true,
    get: () => note(key),
    set(value) {
      const own = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(this, key, own);
    },
  });
}
// oxlint-disable-next-line no-extend-native -- `for…in` lists this one
if (keys.length > 0) Object.prototype.unrelated = ['form'];
const results = await callAll();
for (const key of [...keys, 'unrelated']) delete Object.prototype[key];
console.log(JSON.stringify({ results, reads: [...reads] }));
