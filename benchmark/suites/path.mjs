// ferrule/path against node:path.

import node from 'node:path';
import ferrule from 'ferrule/path';
import { agreesWith, flat, samplePaths } from '../corpora/paths.mjs';

/**
 * @param {string} name
 * @param {any[]} inputs
 * @param {(input: any) => string} ours
 * @param {(input: any) => string} theirs
 * @returns {import('../harness/types.mjs').Case}
 */
const compare = (name, inputs, ours, theirs) => ({
  name,
  inputs,
  unit: 'M calls/s',
  check: agreesWith(theirs),
  contenders: [
    { name: 'ferrule', role: 'subject', run: ours },
    { name: 'node:path', role: 'peer', run: theirs },
  ],
});

/** @type {import('../harness/types.mjs').Suite} */
export default function* () {
  const files = samplePaths();
  const normal = files.map(({ path }) => path);
  const untidy = files.map(({ root, names }) => flat(`${root}/./lib/..//${names.join('/')}`));
  const nearby = files.map(({ names }) => flat(`./${names.at(-1)}`));
  for (const [kind, paths] of Object.entries({ normal, untidy, './name': nearby })) {
    yield compare(
      `normalize, ${kind} paths`,
      paths,
      (path) => ferrule.normalize(path),
      (path) => node.normalize(path),
    );
  }

  const triples = files.map(({ root, names }) => [root, names[0], flat(names.slice(1).join('/'))]);
  yield compare(
    'join, three parts',
    triples,
    (parts) => ferrule.join(parts[0], parts[1], parts[2]),
    (parts) => node.join(parts[0], parts[1], parts[2]),
  );

  const imports = files.map(({ path, names }) => [
    flat(node.dirname(path)),
    flat(`../${names.at(-1)}`),
  ]);
  yield compare(
    'resolve, from a directory',
    imports,
    (pair) => ferrule.resolve(pair[0], pair[1]),
    (pair) => node.resolve(pair[0], pair[1]),
  );
  yield compare(
    'resolve, from the working directory',
    files.map(({ names }) => flat(names.join('/'))),
    (path) => ferrule.resolve(path),
    (path) => node.resolve(path),
  );

  yield compare(
    'relative',
    normal.map((path, index) => [path, normal[(index + 7) % normal.length]]),
    (pair) => ferrule.relative(pair[0], pair[1]),
    (pair) => node.relative(pair[0], pair[1]),
  );
}
