import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { readJson, root } from '../scripts/lib/project.mjs';
import { renderManual } from './manual.mjs';

const folder = join(root, 'playground');

/**
 * Takes the package's browser build from its source, since compiling dist/ needs the addon.
 * @type {import('esbuild').Plugin}
 */
const fromSource = {
  name: 'the package from its source',
  setup(plugin) {
    const { exports, imports } = readJson('package.json');
    plugin.onResolve({ filter: /^(#|ferrule\/)/ }, ({ path }) => {
      const targets = imports[path] ?? exports[path.replace('ferrule', '.')];
      const compiled = targets.browser ?? targets.default;
      return { path: join(root, compiled.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts')) };
    });
    // The source gives the way to it from dist/.
    plugin.onResolve({ filter: /\/wasm\/base64\.js$/ }, () => ({
      path: join(root, 'wasm/base64.js'),
    }));
  },
};

/**
 * The playground's files by path. Any static server will do for them.
 * @returns {Promise<Record<string, Uint8Array | string>>}
 */
export async function bundlePlayground() {
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'src/main.ts')],
    bundle: true,
    minify: true,
    platform: 'browser',
    loader: { '.html': 'text' },
    plugins: [fromSource],
    write: false,
  });
  return {
    'index.html': readFileSync(join(folder, 'index.html')),
    'style.css': readFileSync(join(folder, 'style.css')),
    'main.js': outputFiles[0].contents,
    ...renderManual(),
  };
}
