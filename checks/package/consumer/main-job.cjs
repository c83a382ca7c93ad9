// The main job, through the package that is handed in.

const assert = require('node:assert');

const DIRTY = '<p onclick="x()">café 👍<script>x()</script>';
const CLEAN = '<p>café 👍</p>';

module.exports = async function mainJob(ferrule) {
  const { PolicyError, Sanitizer, sanitize, sanitizeAsync, sanitizeMany, toText } = ferrule;
  assert.strictEqual(sanitize(DIRTY), CLEAN);
  assert.strictEqual(sanitize(Buffer.from(DIRTY)), CLEAN);
  assert.strictEqual(sanitize('<b><p>moved</b>'), '<b></b><p><b>moved</b></p>');
  assert.strictEqual(toText(DIRTY), 'café 👍');
  assert.strictEqual(new Sanitizer({ tags: ['i'] }).sanitize('<p><i>a'), '<i>a</i>');
  assert.strictEqual(sanitize('<i>a</i>', { onText: (text) => text.toUpperCase() }), '<i>A</i>');
  assert.throws(() => sanitize('', { addTags: ['script'] }), PolicyError);
  assert.strictEqual(await sanitizeAsync(DIRTY), CLEAN);
  assert.strictEqual((await sanitizeMany(Array(500).fill(DIRTY))).join(''), CLEAN.repeat(500));

  const page = `<title>Tea</title>${DIRTY}`;
  assert.strictEqual(ferrule.extract(page).content, CLEAN);
  assert.strictEqual(ferrule.readMetadata(page).title, 'Tea');
  assert.strictEqual((await ferrule.extractAsync(page, { as: 'text' })).content, 'café 👍');
  assert.strictEqual(await ferrule.toTextAsync(DIRTY), 'café 👍');
  assert.strictEqual(await ferrule.toMarkdownAsync('<b>a</b>'), '**a**');
};
