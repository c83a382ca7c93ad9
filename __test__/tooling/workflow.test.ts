// What is published is built with no cache and with pinned tools.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/project.mjs';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const { env, jobs } = load(read('.github/workflows/ci.yml'));
const EXACT = /^\d+\.\d+\.\d+$/;

/** The job that publishes, and those that it waits for and can get an artifact from. */
function feeding(name: string): string[] {
  return [name, ...[jobs[name].needs ?? []].flat().flatMap(feeding)];
}
const uploads = (name: string) => jobs[name].steps.some(({ uses }) => uses?.includes('upload-'));
const released = ['publish', ...new Set(feeding('publish').filter(uploads))];

test('the addons and the WebAssembly are what is published', () => {
  expect(released).toEqual(['publish', 'build', 'wasm']);
});

test.each(released)('the job %s has no cache, and pins its tools', (name) => {
  for (const { uses, with: inputs, run = '' } of jobs[name].steps) {
    if (uses) expect(uses).toMatch(/^actions\/(checkout|setup-node|(up|down)load-artifact)@/);
    if (uses?.includes('setup-node')) {
      const pinned = expect.stringMatching(EXACT);
      expect(inputs).toEqual({ 'node-version': pinned, 'package-manager-cache': false });
    }
    expect(run).not.toMatch(/\b(cargo|pip|npm|apt-get|go) (install|i)\b|\b(npx|curl|wget)\b/);
  }
  const commands = jobs[name].steps.map(({ run }) => run).join('\n');
  if (name !== 'publish') expect(commands).toContain('rustup default "$RUST"');
  expect(env.RUST).toMatch(EXACT);
});

test('zig and its cargo command are pinned by version and hash', () => {
  const lines = read('scripts/release/zig-requirements.txt').match(/^[^#\n].*/gm);
  const pin = /^([a-z-]+)==[\d.]+ --hash=sha256:[\da-f]{64}$/;
  expect(lines.map((line) => pin.exec(line)?.[1])).toEqual(['ziglang', 'cargo-zigbuild']);
});

test('the browser checks run in Chrome, whose sandbox starts on the runner', () => {
  expect(jobs.check.env.CHROMIUM).toMatch(/google-chrome$/);
});
