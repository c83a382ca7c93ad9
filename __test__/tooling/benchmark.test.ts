import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { drawChart } from '../../benchmark/chart/draw.mjs';
import { ROUNDS, judge } from '../../benchmark/compare/verdict.mjs';

const rounds = (usual: number, ...odd: number[]) => [
  ...odd,
  ...Array(ROUNDS - odd.length).fill(usual),
];

test.each([
  ['a steady loss', rounds(0.9), 'slower'],
  ['a loss with one lucky round', rounds(0.8, 1.3), 'slower'],
  ['a loss that two rounds contradict', rounds(0.8, 1, 1.1), 'within noise'],
  ['a small loss', rounds(0.97), 'within noise'],
  ['a few bad rounds', rounds(1, 0.3, 0.6, 0.7), 'within noise'],
  ['rounds all over the place', rounds(0.5, 1.3, 1.4), 'too noisy to tell'],
  ['a gain with one unlucky round', rounds(1.2, 0.5), 'faster'],
])('the verdict on %s', (_, ratios, verdict) => {
  expect(judge(ratios)).toBe(verdict);
});

test('the chart draws Ferrule and its peers to scale, fastest first', () => {
  const row = (name: string, role: string, median: number) => ({ name, role, speed: { median } });
  const result = {
    name: '<p> & co',
    unit: 'MB/s',
    contenders: [row('a', 'peer', 50), row('ferrule', 'subject', 200), row('copy', 'floor', 900)],
    peerRatio: { to: 'a', median: 4 },
  };
  const svg = drawChart([result], { cpu: 'CPU', cores: 2, platform: 'linux-x64', node: 'v20' });

  const { document } = new JSDOM(svg, { contentType: 'image/svg+xml' }).window;
  const bars = [...document.querySelectorAll('rect:not(.back)')];
  expect(bars.map((bar) => bar.getAttribute('width'))).toEqual(['440', '110']);
  const texts = [...document.querySelectorAll('text:not(.note)')].map((node) => node.textContent);
  expect(texts).toEqual(['<p> & co', 'ferrule', '200 MB/s', 'a', '50.0 MB/s']);
});
