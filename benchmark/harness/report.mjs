import { ratio } from './statistics.mjs';

/** @import { Options, Result, Summary } from './types.mjs' */

/** @param {number} value */
export const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

/** @param {number} value */
export const times = (value) => `${value.toFixed(2)}×`;

/** @param {number} share from 0 to 1 */
export const percent = (share) => `${(share * 100).toFixed(1)}%`;

/**
 * @param {Summary} summary
 * @param {(value: number) => string} format
 */
export const range = ({ min, max }, format) => `${format(min)} to ${format(max)}`;

/**
 * A Markdown table, padded to read well on a terminal too.
 * @param {string[][]} rows the heading first
 */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  return rows.toSpliced(1, 0, rule).map((row) => {
    const cells = row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i])));
    return `| ${cells.join(' | ')} |`;
  });
}

/** @param {ReturnType<typeof import('./machine.mjs').describeMachine>} machine */
export function formatMachine({ cpu, cores, platform, node }) {
  return `${cpu}, ${cores} cores, ${platform}, Node ${node}`;
}

/** @param {Options} options */
export function formatSchedule({ quick, schedule }) {
  const caution = quick ? ', on part of each corpus: these figures are rough' : '';
  return `Medians and ranges of ${schedule.rounds} interleaved rounds${caution}`;
}

/** @param {Result & { suite: string }} result */
export function formatResult(result) {
  const { contenders, peerRatio, floorRatio } = result;
  const [fastestPeer] = contenders.filter(({ name }) => name === peerRatio.to);
  const rows = contenders.map(({ name, inputs, speed }) => [
    inputs < result.inputs ? `${name} (${inputs} of the inputs)` : name,
    figure(speed.median),
    range(speed, figure),
    times(ratio(speed, fastestPeer.speed).median),
  ]);

  const lines = [
    '',
    `## ${result.suite}: ${result.name}`,
    '',
    ...table([['', result.unit, 'range', 'to fastest peer'], ...rows]),
    '',
    `- ratio to ${peerRatio.to}: ${times(peerRatio.median)} (${range(peerRatio, times)})`,
  ];
  if (floorRatio) {
    lines.push(
      `- share of the floor: ${percent(floorRatio.median)} (${range(floorRatio, percent)})`,
    );
  }
  for (const [label, fact] of Object.entries(result.facts)) lines.push(`- ${label}: ${fact}`);
  return lines.join('\n');
}

/**
 * One table of the results that have a place in it, or nothing if none has.
 * @param {Result[]} results
 * @param {string} title
 * @param {(result: Result) => string} format
 */
function summary(results, title, format) {
  const placed = results.filter((result) => result.cell && format(result));
  /** @param {number} axis */
  const labels = (axis) => [...new Set(placed.map(({ cell }) => cell?.[axis] ?? ''))];
  const rows = labels(0).map((row) => {
    const inRow = placed.filter(({ cell }) => cell?.[0] === row);
    const found = labels(1).map((column) => inRow.find(({ cell }) => cell?.[1] === column));
    return [row, ...found.map((result) => (result ? format(result) : ''))];
  });
  return rows.length > 0 ? ['', `## ${title}`, '', ...table([['', ...labels(1)], ...rows])] : [];
}

/** @param {Result} result */
function shareOnWasm({ contenders }) {
  const [addon, wasm] = ['subject', 'wasm'].map((is) => contenders.find(({ role }) => role === is));
  return addon && wasm ? ratio(wasm.speed, addon.speed).median.toFixed(2) : '';
}

/** @param {Result[]} results */
export function formatSummary(results) {
  return [
    ...summary(
      results,
      'To the fastest peer',
      ({ peerRatio }) => `${peerRatio.median.toFixed(1)}×`,
    ),
    ...summary(results, "WebAssembly, as a share of the addon's speed", shareOnWasm),
  ].join('\n');
}
