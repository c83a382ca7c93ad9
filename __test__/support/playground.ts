import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { withBrowser } from '../../checks/browser/launch.mjs';
import { bundlePlayground } from '../../playground/bundle.mjs';

let bundled: ReturnType<typeof bundlePlayground> | undefined;

/** Opens the playground, and fails if it throws, opens a dialog or a window, or asks for anything remote. */
export async function inPlayground(work: (page: Page) => Promise<void>, fragment = '') {
  const files = await (bundled ??= bundlePlayground());
  const site = {
    ...Object.fromEntries(Object.entries(files).map(([path, body]) => [`/${path}`, { body }])),
    '/': { body: files['index.html'] },
    '/style.css': { body: files['style.css'], headers: { 'content-type': 'text/css' } },
  };
  await withBrowser(site, async ({ page, origin, blocked }) => {
    const surprises: unknown[] = [];
    for (const event of ['pageerror', 'dialog', 'popup'])
      page.on(event, () => surprises.push(event));
    page.setDefaultTimeout(20_000);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.goto(`${origin}/${fragment}`);
    await page.locator('#removed li').first().waitFor();
    await work(page);
    expect([...surprises, ...blocked]).toEqual([]);
  });
}

export const textOf = (page: Page, id: string) => page.locator(`#${id}`).textContent();
export const preview = (page: Page) => page.frameLocator('#frame');
export const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
export const link = (html: string, policy: object) =>
  `#${new URLSearchParams({ html, policy: JSON.stringify(policy) })}`;

/** An editor's whole text. The page holds only the lines that are in sight, so CodeMirror is asked. */
export const typed = (page: Page, id: string): Promise<string> =>
  page.$eval(`#${id} .cm-content`, (content) => content.cmTile.view.state.doc.toString());

/** Types over all of an editor's text. */
export async function type(page: Page, id: string, text: string) {
  await page.focus(`#${id} .cm-content`);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('Delete');
  if (text) await page.keyboard.insertText(text);
  await expect.poll(() => typed(page, id)).toBe(text);
}

/** The text of a view, after a click on its tab. */
export async function shown(page: Page, view: string) {
  await page.click(`#tab-${view}`);
  return textOf(page, view);
}

export async function openFile(page: Page, name: string, content: string | Buffer) {
  await page.setInputFiles('#file', { name, mimeType: '', buffer: Buffer.from(content) });
  await page.getByText(`Opened ${name}.`).waitFor();
}

/** Pastes over all of the input. */
export async function paste(page: Page, data: Record<string, string>) {
  await page.evaluate((item) => navigator.clipboard.write([new ClipboardItem(item)]), data);
  await page.focus('#input .cm-content');
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+V');
}
