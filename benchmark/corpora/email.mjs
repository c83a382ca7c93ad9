import mjml from 'mjml';
import { makeCorpus } from './corpus.mjs';
import { comments } from './prose.mjs';
import { mjmlExamples } from './sources.mjs';

const NEWSLETTERS = 24;

/**
 * @param {string} html
 * @param {number} index
 */
const story = (html, index) => `
  <mj-section background-color="#ffffff">
    <mj-column width="35%">
      <mj-image src="https://example.com/stories/${index}.jpg" alt="Story ${index}" />
    </mj-column>
    <mj-column width="65%">
      <mj-text line-height="1.5">${html}</mj-text>
      <mj-button href="https://example.com/stories/${index}?from=mail">Read on</mj-button>
    </mj-column>
  </mj-section>`;

/** @param {string[]} stories */
const newsletter = (stories) => `
  <mjml>
    <mj-head><mj-title>This week</mj-title></mj-head>
    <mj-body background-color="#f2f2f2">
      <mj-section><mj-column><mj-image src="cid:logo" alt="Logo" /></mj-column></mj-section>
      ${stories.map(story).join('')}
      <mj-section><mj-column>
        <mj-divider border-width="1px" />
        <mj-text align="center"><a href="https://example.com/leave">Unsubscribe</a></mj-text>
      </mj-column></mj-section>
    </mj-body>
  </mjml>`;

/** @param {string[]} templates */
async function render(templates) {
  const messages = [];
  for (const template of templates) messages.push((await mjml(template)).html);
  return messages;
}

/**
 * MJML's output for its own examples, and for newsletters of two to seven stories in real prose.
 * @param {import('../harness/types.mjs').Options} options
 */
export async function emailCorpora(options) {
  const prose = comments();
  const templates = Array.from({ length: NEWSLETTERS }, (_, i) => {
    const start = Math.floor((i * prose.length) / NEWSLETTERS);
    return newsletter(prose.slice(start, start + 2 + (i % 6)));
  });
  return [
    makeCorpus('MJML examples', await render(mjmlExamples()), options),
    makeCorpus('MJML newsletters', await render(templates), options),
  ];
}
