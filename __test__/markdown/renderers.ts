import { execFileSync, spawnSync } from 'node:child_process';
import { HtmlRenderer, Parser } from 'commonmark';
import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { marked } from 'marked';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { math } from 'micromark-extension-math';
import { parseFragment } from 'parse5';

const markdownIt = new MarkdownIt({ html: true });
markdownIt.validateLink = () => true;

const withNotes = new MarkdownIt({ html: true }).use(footnotes);
withNotes.validateLink = () => true;

/** Renders a formula as code that holds its TeX. */
const mathAsCode = {
  enter: { mathText: openCode, mathFlow: openCode },
  exit: {
    mathText: closeCode,
    mathFlow: closeCode,
    mathTextData: writeTex,
    mathFlowValue: writeTex,
  },
};
function openCode(this) {
  this.tag('<code class="math">');
}
function closeCode(this) {
  this.tag('</code>');
}
function writeTex(this, token) {
  this.raw(this.encode(this.sliceSerialize(token)));
}

const GITHUB_EXTENSIONS = ['autolink', 'footnotes', 'strikethrough', 'table', 'tasklist'];
const SEPARATOR = '<!-- next document -->\n';

/** Renders all the texts in one run of cmark-gfm, which is GitHub's renderer. */
function cmarkGfm(texts: string[]): string[] {
  const options = ['--unsafe', ...GITHUB_EXTENSIONS.flatMap((name) => ['--extension', name])];
  // A footnote belongs to its whole document, so such texts cannot share a run.
  const hasNote = (text: string) => /\[\^\w+\]/.test(text);
  if (texts.length > 1 && texts.some(hasNote)) {
    const others = cmarkGfm(texts.map((text) => (hasNote(text) ? '' : text)));
    return texts.map((text, index) => (hasNote(text) ? cmarkGfm([text])[0] : others[index]));
  }
  const input = texts.join(`\n\n${SEPARATOR}\n`);
  const html = execFileSync('cmark-gfm', options, { input, encoding: 'utf8', maxBuffer: Infinity });
  const pages = html.split(SEPARATOR);
  if (pages.length === texts.length) return pages;
  if (texts.length === 1) return [html];
  // One text has left a block open, which swallowed a separator.
  const half = texts.length >> 1;
  return [...cmarkGfm(texts.slice(0, half)), ...cmarkGfm(texts.slice(half))];
}

const each = (render: (text: string) => string) => (texts: string[]) => texts.map(render);

/** Each renders a list of texts, and lets raw HTML and any URL through. */
export const renderers = {
  commonmark: each((text) => new HtmlRenderer().render(new Parser().parse(text))),
  'markdown-it': each((text) => markdownIt.render(text)),
  marked: each((text) => marked.parse(text, { async: false })),
  'cmark-gfm': cmarkGfm,
};

/** These know footnotes, and micromark knows formulas too. */
export const extendedRenderers = {
  'markdown-it-footnote': each((text) => withNotes.render(text)),
  micromark: each((text) =>
    micromark(text, {
      allowDangerousHtml: true,
      allowDangerousProtocol: true,
      extensions: [gfm(), math()],
      htmlExtensions: [gfmHtml(), mathAsCode],
    }),
  ),
};

export const isMissing = (renderer: string) =>
  renderer === 'cmark-gfm' && spawnSync('cmark-gfm', ['--version']).status !== 0;

/** Every node of the HTML, in order. */
export function nodesOf(html: string) {
  const walk = (node) => [node, ...(node.childNodes ?? []).flatMap(walk)];
  return parseFragment(html).childNodes.flatMap(walk);
}
