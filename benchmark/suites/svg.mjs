// sanitizeSvg against DOMPurify on jsdom, with the options that are usual for uploads.

import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import createDOMPurify from 'dompurify';
import { sanitizeSvg } from 'ferrule';
import { JSDOM } from 'jsdom';
import { root } from '../../scripts/lib/project.mjs';

const CONFIG = { USE_PROFILES: { svg: true, svgFilters: true } };
const HOSTILE =
  '<svg xmlns="http://www.w3.org/2000/svg" onload="go()"><script>go()</script><path d="M0 0"/></svg>';

/** @param {string} file */
const paths = (file) => file.split('<path').length;

/** @type {import('../harness/types.mjs').Suite} */
export default function* ({ quick }) {
  const folder = join(root, '../shared/data/drawings');
  if (!existsSync(folder)) return console.log('svg: skipped, since ../shared/data is absent');
  const names = readdirSync(folder).filter((name) => name.startsWith('logo-'));
  const chosen = names.toSorted().slice(0, quick ? 10 : undefined);
  // One window serves every call, which is the quickest way to use it.
  const purify = createDOMPurify(new JSDOM('').window);
  yield {
    name: 'logos',
    inputs: chosen.map((name) => readFileSync(join(folder, name), 'utf8')),
    contenders: [
      { name: 'ferrule', role: 'subject', run: (file) => sanitizeSvg(file) },
      { name: 'DOMPurify', role: 'peer', run: (file) => purify.sanitize(file, CONFIG) },
    ],
    async check({ inputs, outputs, call }) {
      const whole = outputs.filter((output, index) => paths(output) === paths(inputs[index]));
      assert.ok(whole.length >= 0.9 * inputs.length, 'paths were lost');
      assert.doesNotMatch((await call([HOSTILE]))[0], /go\(\)/);
    },
  };
}
