// Each message as a document, against its sanitized form as a document and in a page's container.

import { sanitize } from 'ferrule';
import { NO_SCRIPT, differingPixels, sharedFiles, verdict } from './pixels.mjs';
import { ownMails } from './samples.mjs';

/** Messages have rules for narrow screens and for dark ones. */
const SCREENS = /** @type {const} */ ([
  { width: 800, colorScheme: 'light' },
  { width: 400, colorScheme: 'dark' },
]);

/** @type {Record<string, { box: string, show: (bytes: Buffer) => string }>} */
const WAYS = {
  'as a document': {
    box: 'html',
    show: (bytes) => sanitize(bytes, { preset: 'email', document: true }),
  },
  'with styleScope': {
    box: 'body',
    // The page has the message's rendering mode, and its container a body's margin.
    show: (bytes) =>
      (/<!doctype[^>]*>/i.exec(bytes.toString())?.[0] ?? '') +
      '<style>body{margin:0}:where(#mail){margin:8px}</style>' +
      `<div id="mail">${sanitize(bytes, { preset: 'email', styleScope: '#mail' })}</div>`,
  },
  'under the default preset': {
    box: 'html',
    show: (bytes) => sanitize(bytes, { document: true }),
  },
};

/**
 * @param {import('../browser/launch.mjs').Visit} visit
 * @param {import('./pixels.mjs').Site} site
 * @param {number} step
 * @returns {Promise<string[]>} the problems
 */
export async function compareMails({ page, origin }, site, step) {
  /** @param {string | Buffer} body */
  async function open(body) {
    site['/mail'] = { body, headers: NO_SCRIPT };
    await page.goto(`${origin}/mail`);
  }
  /** @param {string} box */
  async function picture(box) {
    if (box === 'html') return page.screenshot({ fullPage: true });
    return page.screenshot({ fullPage: true, clip: await page.locator(box).boundingBox() });
  }

  // A sender fills in a template's links. Left as they are, they would be removed as relative URLs.
  const templates = sharedFiles('mail', /\.html$/, step).map(({ name, bytes }) => ({
    name,
    bytes: Buffer.from(bytes.toString().replaceAll('href="{{', 'href="https://a.example/{{')),
  }));
  const groups = { Mails: templates, 'Our mails': ownMails };
  /** @type {string[]} */
  const problems = [];
  for (const [title, files] of Object.entries(groups)) {
    const differences = Object.fromEntries(Object.keys(WAYS).map((way) => [way, new Map()]));
    for (const { width, colorScheme } of SCREENS) {
      await page.setViewportSize({ width, height: 600 });
      for (const { name, bytes } of files) {
        // A message in a container keeps its light look, whatever the reader's scheme.
        await page.emulateMedia({ colorScheme: 'light' });
        await open(bytes);
        const body = await picture('body');
        await page.emulateMedia({ colorScheme });
        await open(bytes);
        const before = { html: await picture('html'), body };
        for (const [way, { box, show }] of Object.entries(WAYS)) {
          await open(show(bytes));
          const after = await picture(box === 'body' ? '#mail' : box);
          const pixels = await differingPixels(page, before[box], after);
          differences[way].set(name, (differences[way].get(name) ?? 0) + pixels);
        }
      }
    }
    for (const [way, counts] of Object.entries(differences)) {
      problems.push(...verdict(`${title}, ${way}`, counts, /default/.test(way) ? 'control' : 1));
    }
  }
  await page.emulateMedia({ colorScheme: 'light' });
  return problems;
}
