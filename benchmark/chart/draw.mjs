import { figure, formatMachine } from '../harness/report.mjs';

/** @import { Result } from '../harness/types.mjs' */

const WIDTH = 720;
const MARGIN = 20;
const BAR_START = 170;
const LONGEST_BAR = 440;
const ROW = 22;

// It has its own background: a page's theme need not be the system's, which is all an image knows.
const STYLE = `
  svg { --back: #fff; --text: #1f2328; --dim: #59636e; --peer: #afb8c1; --subject: #c2571a }
  @media (prefers-color-scheme: dark) {
    svg { --back: #0d1117; --text: #f0f6fc; --dim: #9198a1; --peer: #59636e; --subject: #f0883e }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--text, #1f2328) }
  .back { fill: var(--back, #fff) }
  .heading, text.subject { font-weight: 600 }
  .note { font-size: 11px; fill: var(--dim, #59636e) }
  rect.peer { fill: var(--peer, #afb8c1) }
  rect.subject { fill: var(--subject, #c2571a) }
`;

/** @param {string} content */
const escape = (content) => content.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

/**
 * @param {string} kind
 * @param {number} x
 * @param {number} y
 * @param {string} content
 */
const text = (kind, x, y, content) =>
  `<text class="${kind}" x="${x}" y="${y}">${escape(content)}</text>`;

/**
 * Ferrule and its peers, fastest first.
 * @param {Result} result
 */
const rivals = ({ contenders }) =>
  contenders
    .filter(({ role }) => role === 'subject' || role === 'peer')
    .toSorted((a, b) => b.speed.median - a.speed.median);

/**
 * A group of bars for each result, all on one linear scale that starts at zero.
 * @param {Result[]} results in the same unit
 * @param {Parameters<typeof formatMachine>[0]} machine
 */
export function drawChart(results, machine) {
  const fastest = Math.max(...results.flatMap(rivals).map(({ speed }) => speed.median));
  const shapes = [];
  let y = 6;
  for (const result of results) {
    shapes.push(text('heading', MARGIN, (y += ROW + 4), result.name));
    for (const { name, role, speed } of rivals(result)) {
      y += ROW;
      const length = Math.max(1, Math.round((speed.median / fastest) * LONGEST_BAR));
      shapes.push(
        text(role, MARGIN + 10, y, name),
        `<rect class="${role}" x="${BAR_START}" y="${y - 12}" width="${length}" height="15"/>`,
        text(role, BAR_START + length + 6, y, `${figure(speed.median)} ${result.unit}`),
      );
    }
    y += 6;
  }
  shapes.push(
    text('note', MARGIN, (y += ROW), `Medians; longer is faster. ${formatMachine(machine)}`),
  );

  const height = y + 14;
  const summary = results.map(
    ({ name, peerRatio }) => `${name}: ${peerRatio.median.toFixed(1)} times ${peerRatio.to}`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${escape(`Ferrule's speed. ${summary.join('; ')}`)}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="back" width="${WIDTH}" height="${height}" rx="6"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
