// The main job, and every entry point. entries.cjs is written from the package's `exports`.

const assert = require('node:assert');
const mainJob = require('./main-job.cjs');

module.exports = async function exercise(ferrule) {
  await mainJob(ferrule);
  const [image] = require('ferrule/hast').toHast('<img onerror="x()" width="8">').children;
  assert.strictEqual(JSON.stringify(image.properties), '{"width":8}');
  for (const [name, entry] of Object.entries(require('./entries.cjs'))) {
    assert.ok(Object.keys(entry).length > 0, `${name} exports nothing`);
  }
};
