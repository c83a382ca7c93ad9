// The tests' own inputs. They are TypeScript, which Node 20 cannot load as it is.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../scripts/lib/project.mjs';

const support = join(root, '__test__/support');
const outfile = join(root, 'node_modules/.cache/ferrule/inputs.mjs');

await build({
  stdin: {
    contents: ['corpora', 'soup', 'finishing-soup', 'nests', 'css-soup', 'xml-soup']
      .map((name) => `export * from './${name}';`)
      .join(''),
    resolveDir: support,
  },
  define: { 'import.meta.dirname': JSON.stringify(support) },
  bundle: true,
  format: 'esm',
  packages: 'external',
  outfile,
});

export const {
  faultsIn,
  svgSoups,
  SCOPE,
  corpora,
  drawingSoups,
  finishingSoups,
  loadingSoups,
  mailSoups,
  nests,
  seeded,
  soups,
  tangledSoups,
} = await import(pathToFileURL(outfile).href);
