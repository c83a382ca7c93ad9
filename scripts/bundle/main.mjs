// node scripts/bundle/main.mjs DIRECTORY: the last step of compiling into dist/.
//
// Node takes longer to find and read a small file than to run it, so each entry point that a cold
// start may wait for becomes one file. The other compiled files stay, for the command line, the
// remaining entries, browsers and the tests.

import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { root } from '../lib/project.mjs';
import { makeNodeTypesOptional } from './declarations.mjs';
import { minified } from './minify.mjs';
import { lazyRoot } from './root.mjs';

/**
 * Each entry's folder, and the file under dist/ that it becomes. Browsers load the drop-ins' files
 * too, so those leave the choice of a binding to `imports` in package.json, which costs 1 ms.
 * `holds` names a package that is bundled into the file, which then opens with its licence.
 * @type {Record<string, { file: string, isNodeOnly?: boolean, holds?: string }>}
 */
const ENTRIES = {
  'src/html': { file: 'html.js', isNodeOnly: true },
  'src/pathname': { file: 'src/pathname/index.js', isNodeOnly: true },
  'src/text': { file: 'src/text/index.js', isNodeOnly: true },
  'src/standard': { file: 'src/standard/index.js' },
  'src/hast': { file: 'src/hast/index.js', holds: 'property-information' },
  'src/drop-ins/dompurify': { file: 'src/drop-ins/dompurify/index.js' },
  'src/drop-ins/sanitize-html': { file: 'src/drop-ins/sanitize-html/index.js' },
};

/**
 * The errors must be the same classes through every entry. The lists of names are long, and few
 * programs need them.
 */
const KEPT_APART = ['src/errors', 'src/html/standard-names'];

/**
 * Keeps those files out of a bundle, and the binding, of which there is only one.
 * @param {(typeof ENTRIES)[string]} entry
 * @returns {import('esbuild').Plugin}
 */
function leaveSharedOut({ file, isNodeOnly }) {
  const link = (/** @type {string} */ to) => {
    const path = relative(dirname(file), to).replaceAll(sep, posix.sep);
    return { path: path.startsWith('.') ? path : `./${path}`, external: true };
  };
  return {
    name: 'leave shared modules out',
    setup(plugin) {
      plugin.onResolve({ filter: /^#binding$/ }, ({ path }) =>
        isNodeOnly ? link('src/backend/node.js') : { path, external: true },
      );
      plugin.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const apart = KEPT_APART.find((name) => join(root, name) === join(resolveDir, path));
        return apart ? link(`${apart}.js`) : undefined;
      });
    },
  };
}

/**
 * @param {string} folder
 * @returns {import('esbuild').BuildOptions}
 */
const optionsFor = (folder) => ({
  absWorkingDir: root,
  entryPoints: [join(root, folder, 'index.ts')],
  bundle: true,
  platform: 'node',
  target: 'node20',
  plugins: [leaveSharedOut(ENTRIES[folder])],
  logLevel: 'error',
});

/** @param {string} folder */
async function exportsOf(folder) {
  const options = { ...optionsFor(folder), format: 'esm', write: false, metafile: true };
  return Object.values((await build(options)).metafile.outputs)[0].exports;
}

/**
 * esbuild would export through getters, which are slow to set up and to call through. So an entry
 * with named exports is bundled from a file that assigns them.
 * @param {string} folder
 * @returns {Promise<import('esbuild').BuildOptions>}
 */
async function withPlainExports(folder) {
  const names = await exportsOf(folder);
  // That is how esbuild lists `export =`, which is plain already.
  if (names.join() === 'default') return optionsFor(folder);
  const contents = [
    "'use strict';",
    "import * as entry from './index';",
    "Object.defineProperty(exports, '__esModule', { value: true });",
    ...names.map((name) => `exports.${name} = entry.${name};`),
  ].join('\n');
  const stdin = { contents, resolveDir: join(root, folder) };
  return { ...optionsFor(folder), entryPoints: [], stdin };
}

/** @param {string} name */
function noticeOf(name) {
  const licence = readFileSync(join(root, 'node_modules', name, 'license'), 'utf8');
  return `/*! This file holds ${name}.\n\n${licence}*/`;
}

const [directory] = process.argv.slice(2);

for (const [folder, { file, holds }] of Object.entries(ENTRIES)) {
  const banner = holds ? { js: noticeOf(holds) } : {};
  await build({ ...(await withPlainExports(folder)), banner, outfile: join(directory, file) });
}

// A start parses all of the main entry.
const main = join(directory, ENTRIES['src/html'].file);
writeFileSync(main, await minified(readFileSync(main, 'utf8')));

const source = readFileSync(join(root, 'index.ts'), 'utf8');
const fileOf = (/** @type {string} */ folder) => ENTRIES[folder]?.file ?? `${folder}/index.js`;
writeFileSync(join(directory, 'index.js'), await lazyRoot(source, fileOf, exportsOf));

makeNodeTypesOptional(join(directory, 'src/path'));
