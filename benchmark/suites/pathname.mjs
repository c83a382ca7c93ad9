// pathname.basename against Node's, and what each kind of nil guard adds to it.

import { posix } from 'node:path';
import { basename } from 'ferrule/pathname';
import functions from '../../dist/src/pathname/functions.js';
import part from '../../dist/src/pathname/part.js';
import { agreesWith, samplePaths } from '../corpora/paths.mjs';

const { native } = functions;
const { cut } = part;

/** @type {import('../harness/types.mjs').Suite} */
export default function* () {
  const inputs = samplePaths().map(({ path }) => path);
  const unit = /** @type {const} */ ('M calls/s');
  const check = agreesWith(posix.basename);

  yield {
    name: 'basename',
    inputs,
    unit,
    check,
    contenders: [
      { name: 'ferrule', role: 'subject', run: (path) => basename(path) },
      { name: 'node:path', role: 'peer', run: (path) => posix.basename(path) },
    ],
  };

  yield {
    name: 'the nil guard on basename',
    inputs,
    unit,
    check,
    contenders: [
      { name: 'none', role: 'peer', run: (path) => cut(path, native.basename(path)) },
      { name: 'in Rust', role: 'peer', run: (path) => cut(path, native.basenameOrNil(path)) },
      {
        name: 'in TypeScript',
        role: 'peer',
        run: (path) => (path == null ? path : cut(path, native.basename(path))),
      },
      { name: 'full type check (shipped)', role: 'subject', run: (path) => basename(path) },
    ],
  };
}
