// The entries that are bundled for a quick start.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { binding } from '../../dist/src/backend/index.js';
import { root } from '../support/shared';

const require = createRequire(import.meta.url);

test.skipIf(process.env.FERRULE_BACKEND === 'wasm')('a first call reads five files', () => {
  const script = `require('ferrule').sanitize('<b>'); JSON.stringify(Object.keys(require.cache))`;
  const paths = JSON.parse(execFileSync(process.execPath, ['-p', script], { cwd: root }));
  expect(paths.map((path) => basename(path).replace(/.*\.node$/, 'addon')).toSorted()).toEqual([
    'addon',
    'errors.js',
    'html.js',
    'index.js',
    'node.js',
  ]);
});

test('no string of the main bundle runs over a line, where a bundler could indent it', () => {
  expect(readFileSync(require.resolve('../../dist/html.js'), 'utf8')).not.toContain('\\\n');
});

test('the root has the very objects of the other entries', () => {
  const [path, pathname] = [require('ferrule/path'), require('ferrule/pathname')];
  const expected = { ...require('ferrule/html'), ...require('ferrule/text'), path, pathname };
  const ferrule = require('ferrule');
  expect(Object.keys(ferrule).toSorted()).toEqual(Object.keys(expected).toSorted());
  for (const name in expected) expect(ferrule[name], name).toBe(expected[name]);
});

test('every entry throws the same error classes', () => {
  const { FerruleError, PolicyError } = require('ferrule');
  for (const call of [
    () => require('ferrule/html').sanitize('<b>', { tags: ['script'] }),
    () => require('ferrule/sanitize-html')('<b>', { allowedTags: ['script'] }),
    () => require('ferrule/dompurify').sanitize('<b>', { ALLOWED_TAGS: ['script'] }),
  ]) {
    expect(call).toThrow(PolicyError);
  }
  expect(() => require('ferrule/lz4').decompress(Buffer.from('none'))).toThrow(FerruleError);
  expect(() => require('ferrule/text').Tokenizer.fromJSON({ version: 99 })).toThrow(FerruleError);
});

test('the presets, which are read on first use, are all those of the core', () => {
  const { presets } = require('ferrule');
  expect(JSON.parse(JSON.stringify(presets))).toEqual(JSON.parse(binding.presetsJson()));
  expect(structuredClone(presets)).toEqual({ ...presets });
  expect(presets.default).toBe(presets.default);
  expect(inspect(presets)).toContain('tags:');
});
