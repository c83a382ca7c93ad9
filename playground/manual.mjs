// The manual as web pages, which go wherever the playground goes.

import { readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import MarkdownIt from 'markdown-it';
import { listFiles } from '../scripts/lib/files.mjs';
import { root } from '../scripts/lib/project.mjs';

const SOURCES = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', 'docs'];

const markdown = new MarkdownIt();

const asPage = (/** @type {string} */ path) => path.replace(/\.md(?=#|$)/, '.html');

/** The anchor that GitHub gives a heading, which the manual's links use. */
const anchorOf = (/** @type {string} */ heading) =>
  heading
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/**
 * @param {string} path of a Markdown file, from the root
 * @param {string[]} paths of all the manual's files
 */
function render(path, paths) {
  const tokens = markdown.parse(readFileSync(join(root, path), 'utf8'), {});
  const headings = [];
  for (const [index, { children }] of tokens.entries()) {
    if (tokens[index - 1]?.type === 'heading_open') {
      headings.push(children.map(({ content }) => content).join(''));
      tokens[index - 1].attrSet('id', anchorOf(headings.at(-1)));
    }
    for (const link of children?.filter(({ type }) => type === 'link_open') ?? []) {
      const href = link.attrGet('href');
      if (/^(#|[a-z]+:)/.test(href)) continue;
      // A link to the source code has nowhere to lead.
      const isHere = paths.includes(posix.join(posix.dirname(path), href.split('#')[0]));
      link.attrs = isHere ? [['href', asPage(href)]] : [];
    }
  }
  const top = '../'.repeat(path.split('/').length);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markdown.utils.escapeHtml(headings[0])}</title>
<link rel="stylesheet" href="${top}style.css">
<body class="manual">
<nav><a href="${top}index.html">Playground</a> <a href="${top}manual/docs/README.html">Contents</a></nav>
${markdown.renderer.render(tokens, markdown.options, {})}`;
}

/** @returns {Record<string, Uint8Array | string>} its pages and pictures, by their paths */
export function renderManual() {
  const paths = SOURCES.flatMap((source) => listFiles(join(root, source))).map((file) =>
    relative(root, file).replaceAll(sep, posix.sep),
  );
  return Object.fromEntries(
    paths.map((path) => [
      `manual/${asPage(path)}`,
      path.endsWith('.md') ? render(path, paths) : readFileSync(join(root, path)),
    ]),
  );
}
