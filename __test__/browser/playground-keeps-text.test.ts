// Run by `npm run check -- chromium`. An action changes only what it is about, and whatever replaces
// typed text can be undone.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  inPlayground,
  link,
  openFile,
  paste,
  preview,
  shown,
  textOf,
  type,
  typed,
} from '../support/playground';

const INPUT = '<p>My <b>own</b> words</p>';
const POLICY = "const policy = {\n  // Ours.\n  addTags: ['font'], /* Old mail. */\n};";
const drawing = (attributes = '', content = '<circle r="4"/>') =>
  `<svg xmlns="http://www.w3.org/2000/svg"${attributes}>${content}</svg>`;

/** Opens the playground, and types an input and then a policy. */
const afterTyping = (work: (page: Page) => Promise<void>) =>
  inPlayground(async (page) => {
    await type(page, 'input', INPUT);
    await type(page, 'policy', POLICY);
    await work(page);
  });

async function expectTexts(page: Page, input: string, policy = POLICY) {
  await page.locator('#policy .cm-content').waitFor();
  await expect
    .poll(async () => (await typed(page, 'input')) === input, { timeout: 10_000 })
    .toBe(true);
  expect(await typed(page, 'policy')).toBe(policy);
}

const undo = (page: Page) => page.keyboard.press('ControlOrMeta+Z');

/** Drags from outside the browser straight to the middle of an element, and drops there. */
async function dropOn(page: Page, selector: string, data: object) {
  const { x, y, width, height } = (await page.locator(selector).boundingBox())!;
  const session = await page.context().newCDPSession(page);
  for (const step of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', {
      type: step,
      x: x + width / 2,
      y: y + height / 2,
      data: { items: [], dragOperationsMask: 1, ...data },
    });
  }
}

describe.runIf(process.env.FERRULE_TEST_BROWSER)('the playground keeps what was typed', () => {
  test('opening an SVG file, or an HTML file after one, leaves the policy alone', () =>
    afterTyping(async (page) => {
      await openFile(page, 'a.svg', drawing());
      await expectTexts(page, drawing());
      expect(await shown(page, 'source')).toBe(drawing());
      expect(await textOf(page, 'call')).toContain("sanitizeSvg(file, { addTags: ['font'] })");
      await openFile(page, 'b.html', '<font>a</font>');
      await expectTexts(page, '<font>a</font>');
      expect(await shown(page, 'source')).toBe('<font>a</font>');

      await type(page, 'policy', "{ preset: 'email' }");
      await openFile(page, 'c.svg', drawing());
      expect(await textOf(page, 'policy-problem')).toContain('allows no SVG shapes');
    }));

  test('a page that is too large for a link outlives a reload, a link and a sample', () =>
    afterTyping(async (page) => {
      const large = '<p>Many words, and <b>more</b>.</p>\n'.repeat(15_000);
      await openFile(page, 'large.html', large);
      await page.reload();
      await expectTexts(page, large);
      await page.getByText('All options').click();
      await page.waitForURL(/policy\.html/);
      await page.goBack();
      await expectTexts(page, large);
      await page.click('#sample-mail');
      await page.waitForURL(/sample=mail/);
      await page.goBack();
      await expectTexts(page, large);
      await page.waitForTimeout(500);
      await page.goForward();
      await expect.poll(() => typed(page, 'input')).toContain('Your tea');
      await page.goBack();
      await expectTexts(page, large);
    }));

  test('an input that the browser has no room for gets a warning', () =>
    afterTyping(async (page) => {
      await page.evaluate(() => sessionStorage.setItem('other', 'x'.repeat(5_000_000)));
      await openFile(page, 'large.html', `<!--${'word\n'.repeat(120_000)}-->`);
      await page.getByText('It will be lost if you leave').waitFor();
    }));

  test('undo brings the input back after a file or dropped text, and leaves the policy', () =>
    afterTyping(async (page) => {
      await openFile(page, 'a.svg', drawing());
      await undo(page);
      await expectTexts(page, INPUT);
      expect(await page.isChecked('#is-svg')).toBe(false);
      await page.click('#input-redo');
      await expectTexts(page, drawing());
      expect(await page.isChecked('#is-svg')).toBe(true);
      await page.click('#input-undo');

      await page.focus('#policy .cm-content');
      await page.evaluate(() => scrollTo(0, 0));
      await dropOn(page, '#input', { items: [{ mimeType: 'text/html', data: '<i>new</i>' }] });
      await expectTexts(page, '<i>new</i>');
      await undo(page);
      await expectTexts(page, INPUT);
    }));

  test('undo takes back a sample, a link and a box', () =>
    afterTyping(async (page) => {
      await page.click('#sample-mail');
      await undo(page);
      await expectTexts(page, INPUT);

      const address = page.url().split('#')[0];
      await page.goto('about:blank');
      await page.goto(address + link('<i>theirs</i>', {}));
      await expectTexts(page, '<i>theirs</i>', '{}');
      await undo(page);
      await expectTexts(page, INPUT);

      await page.check('[name=tidy]');
      await undo(page);
      await expectTexts(page, INPUT);
      expect(await page.isChecked('[name=tidy]')).toBe(false);
    }));

  test("ticking and unticking a box keeps the policy's comments", () =>
    afterTyping(async (page) => {
      await page.check('[name=tidy]');
      await expectTexts(page, INPUT, POLICY.replace('\n}', '\n  tidy: true,\n}'));
      await page.check('[name=comments]');
      await page.uncheck('[name=tidy]');
      await page.uncheck('[name=comments]');
      await expectTexts(page, INPUT);
      for (const box of await page.locator('fieldset [type=checkbox]').all()) {
        await box.dispatchEvent('click');
        expect(await typed(page, 'policy')).not.toBe(POLICY);
        await box.dispatchEvent('click');
        await expectTexts(page, INPUT);
      }
    }));

  test('a misspelt preset stays, with its error, when another is ticked', () =>
    afterTyping(async (page) => {
      await type(page, 'policy', "{ preset: 'emial' }");
      await page.check('[name=media]');
      await expectTexts(page, INPUT, "{ preset: ['emial', 'media'] }");
      expect(await page.innerText('#policy-problem')).toContain('emial');
      await page.check('[name=none]');
      await expectTexts(page, INPUT, "{ preset: ['emial', 'none'] }");
    }));

  test('the manual\'s "Playground" link leads back to what was typed', () =>
    afterTyping(async (page) => {
      await page.getByText('Read the manual').click();
      await page.locator('nav').getByRole('link', { name: 'Playground' }).click();
      await expectTexts(page, INPUT);
    }));

  test('800 formatted paragraphs are pasted in one step, and only those in sight are laid out', () =>
    afterTyping(async (page) => {
      const html = '<p style="margin:0"><span style="color:red">Some words</span></p>\n'.repeat(
        800,
      );
      await paste(page, { 'text/html': html, 'text/plain': 'Some words' });
      expect((await typed(page, 'input')).match(/Some words/g)).toHaveLength(800);
      expect(await page.locator('#input .cm-line').count()).toBeLessThan(200);
      await preview(page).getByText('Some words').nth(799).waitFor();
      await undo(page);
      await expectTexts(page, INPUT);
    }));

  test.for([
    ' width="4000" height="4000" viewBox="0 0 4000 4000"',
    ' width="4000" height="4000"',
    ' viewBox="0 0 4000 4000"',
  ])('a large drawing with%s is fitted to the frame', (size) =>
    afterTyping(async (page) => {
      const corner = '<rect x="3000" y="3000" width="1000" height="1000" fill="#f00"/>';
      await openFile(page, 'a.svg', drawing(size, corner));
      await preview(page).getByAltText('The drawing').waitFor();
      const redPixels = async () =>
        page.evaluate(
          async (bytes) => {
            const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
            const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
            canvas.drawImage(image, 0, 0);
            const pixels = new Uint32Array(
              canvas.getImageData(0, 0, image.width, image.height).data.buffer,
            );
            return pixels.filter((pixel) => pixel === 0xff0000ff).length;
          },
          [...(await page.locator('#frame').screenshot())],
        );
      await expect.poll(redPixels, { timeout: 10_000 }).toBeGreaterThan(5000);
    }),
  );

  test.for(['#frame', '#policy'])('a file that is dropped on %s is opened as the input', (target) =>
    afterTyping(async (page) => {
      const folder = mkdtempSync(join(tmpdir(), 'ferrule-drop-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      writeFileSync(join(folder, 'a.html'), '<i>dropped</i>');
      await preview(page).getByText('words').waitFor();
      await page.locator(target).scrollIntoViewIfNeeded();
      await dropOn(page, target, { files: [join(folder, 'a.html')] });
      await expectTexts(page, '<i>dropped</i>');
    }),
  );

  test('HTML that is pasted over an SVG file is read as HTML, and a box says which it is', () =>
    afterTyping(async (page) => {
      await openFile(page, 'a.svg', drawing());
      await paste(page, { 'text/plain': '<b>new</b>' });
      expect(await shown(page, 'source')).toBe('<b>new</b>');
      await undo(page);
      expect(await shown(page, 'source')).toBe(drawing());

      await type(page, 'input', INPUT);
      await type(page, 'policy', '{ svg: true, tidy: true }');
      expect(await textOf(page, 'result-problem')).toContain('not SVG');
      await page.uncheck('#is-svg');
      await expectTexts(page, INPUT, '{ tidy: true }');
      expect(await shown(page, 'source')).toBe(INPUT);
    }));
});
