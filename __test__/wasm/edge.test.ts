// Edge runtimes compile no bytes: their bundlers turn an import of the file into a module.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { root } from '../support/shared';
import { isOnWasm } from './support';

const ENTRIES = [
  'ferrule',
  'ferrule/html',
  'ferrule/sanitize-html',
  'ferrule/dompurify',
  'ferrule/standard',
];

async function loadEntry(entry: string, condition: string, filter: RegExp) {
  const contents = 'export default compiled';
  const { outputFiles } = await build({
    stdin: { contents: `import * as all from '${entry}'; loaded(all);`, resolveDir: root },
    bundle: true,
    format: 'esm',
    conditions: [condition],
    write: false,
    plugins: [
      {
        name: 'compiled module',
        setup(plugin) {
          plugin.onResolve({ filter }, ({ path }) => ({ path, namespace: 'wasm' }));
          plugin.onLoad({ filter, namespace: 'wasm' }, () => ({ contents }));
        },
      },
    ],
  });
  const compiled = new WebAssembly.Module(readFileSync(join(root, 'wasm/ferrule.wasm')));
  let exports;
  await runInNewContext(
    `(async () => { ${outputFiles[0].text} })()`,
    { TextEncoder, TextDecoder, compiled, loaded: (all) => (exports = all) },
    { contextCodeGeneration: { strings: false, wasm: false } },
  );
  return exports;
}

describe.runIf(isOnWasm).each([
  ['workerd', /\.wasm$/],
  ['edge-light', /\.wasm\?module$/],
])('under the %s condition', (condition, filter) => {
  test.each(ENTRIES)('%s works, and has the names that it has in Node', async (entry) => {
    const exports = await loadEntry(entry, condition, filter);
    expect(
      (exports.sanitize ?? exports.sanitizeHTML ?? exports.default)('<b onclick=go()>é</b>'),
    ).toBe('<b>é</b>');
    const names = Object.keys(await import(entry)).filter((name) => name !== 'default');
    expect(names.filter((name) => exports[name] === undefined)).toEqual([]);
  });

  test('ferrule/hast works', async () => {
    const { toHast } = await loadEntry('ferrule/hast', condition, filter);
    expect(toHast('<img onclick=go() width=8>').children[0].properties).toEqual({ width: 8 });
  });
});
