// npm run check -- looks: whether output looks as its input did. See docs/contributing/checks.md.

import { parseArgs } from 'node:util';
import { fail } from '../../scripts/lib/run.mjs';
import { withBrowser } from '../browser/launch.mjs';
import { compareDrawings } from './drawings.mjs';
import { compareFiles } from './files.mjs';
import { compareMails } from './mails.mjs';
import { compareWords } from './words.mjs';

const flag = /** @type {const} */ ({ type: 'boolean' });
const options = { short: flag, files: flag, words: flag };
const { short, files, words } = parseArgs({ options }).values;

/** @type {import('./pixels.mjs').Site} */
const site = {};

const problems = await withBrowser(site, async (visit) => {
  console.log(`Chromium ${visit.page.context().browser()?.version()}`);
  const ofWords = files ? [] : await compareWords(visit, site, short ? 10 : 1);
  if (words) return ofWords;
  const ofFiles = await compareFiles(visit, short ? 10 : 1);
  if (files) return ofFiles;
  return [
    ...ofWords,
    ...ofFiles,
    ...(await compareMails(visit, site, short ? 7 : 1)),
    ...(await compareDrawings(visit, site, short ? 10 : 1)),
  ];
});

if (problems.length > 0) fail(`Failed:\n${problems.join('\n')}`);
console.log('Passed');
