import { HtmlRenderer, Parser } from 'commonmark';
import MarkdownIt from 'markdown-it';
import { marked } from 'marked';
import { parseFragment } from 'parse5';

const markdownIt = new MarkdownIt({ html: true });
markdownIt.validateLink = () => true;

/** Each lets raw HTML and any URL through. */
export const renderers = {
  commonmark: (text: string) => new HtmlRenderer().render(new Parser().parse(text)),
  'markdown-it': (text: string) => markdownIt.render(text),
  marked: (text: string) => marked.parse(text, { async: false }),
};

/** Every node of the HTML, in order. */
export function nodesOf(html: string) {
  const walk = (node) => [node, ...(node.childNodes ?? []).flatMap(walk)];
  return parseFragment(html).childNodes.flatMap(walk);
}
