// THIRD-PARTY-NOTICES: whose code the binaries hold, and whether the file still says so.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/project.mjs';
import { captured, fail, run } from '../lib/run.mjs';
import { targets } from './targets.mjs';

export const NOTICES = join(root, 'THIRD-PARTY-NOTICES');

/** A licence joins this list once someone has read what it asks of a binary distribution. */
const ACCEPTED = new Set([
  'Apache-2.0',
  'BSD-3-Clause',
  'ISC',
  'MIT',
  'MPL-2.0',
  'Unicode-3.0',
  'Zlib',
]);

/** @typedef {{ name: string, version: string, licence: string }} Crate */

/** @param {Crate} crate */
export const headingOf = ({ name, version, licence }) => `* ${name} ${version} (${licence})`;

/**
 * The crates of Cargo.lock that are linked into some released binary.
 * @returns {Crate[]}
 */
export function linkedCrates() {
  const triples = [...targets.map(({ triple }) => triple), 'wasm32-unknown-unknown'];
  const args = [
    ['tree', '--locked', '--quiet', '--package=ferrule-binding', '--package=ferrule-wasm'],
    ['--edges=normal,no-proc-macro', '--prefix=none', '--format={p}|{l}|', '--color=never'],
    triples.map((triple) => `--target=${triple}`),
  ];
  // The workspace's own crates have a path after their version.
  const lines = run('cargo', args.flat(), captured).matchAll(/^(\S+) v(\S+)\|(.*)\|/gm);
  const crates = Array.from(lines, ([, name, version, licence]) => ({ name, version, licence }));
  return [...new Map(crates.map((crate) => [headingOf(crate), crate])).values()];
}

/**
 * Whether an SPDX expression can be met with accepted licences alone.
 * @param {string} expression
 * @returns {boolean}
 */
function isAccepted(expression) {
  const flat = expression.replace(/\(([^()]*)\)/, (_, inner) => (isAccepted(inner) ? 'MIT' : '?'));
  if (flat !== expression) return isAccepted(flat);
  return flat
    .split(/ OR |\//)
    .some((choice) => choice.split(' AND ').every((name) => ACCEPTED.has(name.trim())));
}

/**
 * @param {string} notices
 * @param {Crate[]} crates
 * @returns {string[]}
 */
export function noticeProblems(notices, crates) {
  const listed = new Set(notices.match(/^\* \S+ \d\S* \(.*\)/gm));
  const linked = crates.map(headingOf);
  return [
    ...crates
      .filter(({ licence }) => !isAccepted(licence))
      .map(({ name, licence }) => `${name} has a licence that is not accepted yet: "${licence}"`),
    ...linked.filter((line) => !listed.has(line)).map((line) => `${line.slice(2)} is missing`),
    ...[...listed]
      .filter((line) => !linked.includes(line))
      .map((line) => `${line.slice(2)} is gone`),
  ];
}

export function checkNotices() {
  const problems = noticeProblems(readFileSync(NOTICES, 'utf8'), linkedCrates());
  if (problems.length === 0) return;
  fail(
    `THIRD-PARTY-NOTICES does not match Cargo.lock:\n  ${problems.join('\n  ')}\n` +
      '`npm run notices` writes it again. The accepted licences are in scripts/release/notices.mjs.',
  );
}
