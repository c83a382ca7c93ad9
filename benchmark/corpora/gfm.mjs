import MarkdownIt from 'markdown-it';
import footnote from 'markdown-it-footnote';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { makeCorpus, subset } from './corpus.mjs';
import { manuals } from './sources.mjs';

// The manuals have tables and fenced code, but hardly a task list or a footnote.
const REVIEW = `

## Before merging

- [x] Read it through[^read]
- [ ] ~~Ask Zoë~~ Try the examples

| Section | State | Words |
| :------ | :---: | ----: |
| Usage   | done  |   420 |

[^read]: Twice, see <https://example.com/checklist>.
`;

/**
 * The same GitHub-flavoured documents, from two renderers that mark them up differently.
 * @param {import('../harness/types.mjs').Options} options
 */
export function* gfmCorpora(options) {
  // Rendering everything would take longer than a quick run.
  const sources = options.quick ? subset(manuals(), 150_000) : manuals();
  const documents = sources.map((markdown, i) => (i % 3 ? markdown : markdown + REVIEW));

  const settings = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
  const byMicromark = documents.map((markdown) => micromark(markdown, settings));
  yield makeCorpus('micromark', byMicromark, options);

  const markdownIt = new MarkdownIt({ html: true, linkify: true });
  // The plugin's declarations are for an older markdown-it.
  markdownIt.use(/** @type {any} */ (footnote));
  const byMarkdownIt = documents.map((markdown) => markdownIt.render(markdown));
  yield makeCorpus('markdown-it', byMarkdownIt, options);
}
