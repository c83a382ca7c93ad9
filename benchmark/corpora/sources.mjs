// Real documents that come with the dev dependencies. The lock file pins them.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../scripts/lib/files.mjs';
import { root } from '../../scripts/lib/project.mjs';

const MODULES = join(root, 'node_modules');

/**
 * @param {string} path under node_modules
 * @param {RegExp} pattern
 */
function read(path, pattern) {
  const files = listFiles(join(MODULES, path)).filter((file) => pattern.test(file));
  if (files.length === 0) throw new Error(`node_modules/${path} no longer holds ${pattern}`);
  return files.map((file) => readFileSync(file, 'utf8'));
}

/** @param {RegExp} packages */
function readmes(packages) {
  return readdirSync(MODULES)
    .filter((name) => packages.test(name))
    .toSorted()
    .flatMap((name) =>
      readdirSync(join(MODULES, name))
        .filter((file) => /^readme\.md$/i.test(file))
        .map((file) => readFileSync(join(MODULES, name, file), 'utf8')),
    );
}

export const webPages = () => read('htmlparser-benchmark/files', /\.html$/);

export const commonMarkSpec = () => read('commonmark-spec', /spec\.txt$/)[0];

/** GitHub-flavoured Markdown: Fastify's manual and micromark's READMEs. */
export const manuals = () => [
  ...read('fastify/docs', /\.md$/),
  ...readmes(/^micromark($|-extension-gfm)/),
];

/** The whole templates in the documentation of MJML's components. */
export const mjmlExamples = () =>
  readmes(/^mjml-(?!cli|core)/).flatMap((readme) => readme.match(/^ *<mjml>$.*?<\/mjml>/gms) ?? []);
