// npm run check -- looks: whether output looks as its input did. See docs/contributing/checks.md.

import { parseArgs } from 'node:util';
import { fail } from '../../scripts/lib/run.mjs';
import { withBrowser } from '../browser/launch.mjs';
import { compareDrawings } from './drawings.mjs';
import { compareMails } from './mails.mjs';
import { checkRecipe } from './recipe.mjs';

const { short } = parseArgs({ options: { short: { type: 'boolean' } } }).values;

/** @type {import('./pixels.mjs').Site} */
const site = {};

const problems = await withBrowser(site, async (visit) => {
  console.log(`Chromium ${visit.page.context().browser()?.version()}`);
  return [
    ...(await checkRecipe(visit, site)),
    ...(await compareMails(visit, site, short ? 7 : 1)),
    ...(await compareDrawings(visit, site, short ? 10 : 1)),
  ];
});

if (problems.length > 0) fail(`Failed:\n${problems.join('\n')}`);
console.log('Passed');
