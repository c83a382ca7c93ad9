// Run by `npm run check -- chromium`. The expected values come from the package in Node.
import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { sanitize, toMarkdown, toText } from 'ferrule';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { withBrowser } from '../../checks/browser/launch.mjs';
import { bundlePlayground } from '../../playground/bundle.mjs';
import { root } from '../support/shared';

/** Opens the playground, and fails if it throws, opens a dialog or a window, or asks for anything remote. */
async function inPlayground(work: (page: Page) => Promise<void>, fragment = '') {
  const files = await bundlePlayground();
  const site = {
    ...Object.fromEntries(Object.entries(files).map(([path, body]) => [`/${path}`, { body }])),
    '/': { body: files['index.html'] },
    '/style.css': { body: files['style.css'], headers: { 'content-type': 'text/css' } },
  };
  await withBrowser(site, async ({ page, origin, blocked }) => {
    const surprises: unknown[] = [];
    for (const event of ['pageerror', 'dialog', 'popup'])
      page.on(event, () => surprises.push(event));
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.goto(`${origin}/${fragment}`);
    await page.locator('#removed li').first().waitFor();
    await work(page);
    expect([...surprises, ...blocked]).toEqual([]);
  });
}

const textOf = (page: Page, id: string) => page.locator(`#${id}`).textContent();
const preview = (page: Page) => page.frameLocator('#frame');
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const link = (html: string, policy: object) =>
  `#${new URLSearchParams({ html, policy: JSON.stringify(policy) })}`;

describe.runIf(process.env.FERRULE_TEST_BROWSER)('the playground', () => {
  test("each sample gives the package's result, by the call that is shown", () =>
    inPlayground(async (page) => {
      for (const [id, words] of [
        ['comment', 'second step'],
        ['mail', 'Your tea is on its way'],
        ['paste', 'Launch plan'],
        ['drawing', 'Your page'],
      ]) {
        await page.click(`#sample-${id}`);
        const html = readFileSync(join(root, `playground/samples/${id}.html`), 'utf8');
        const policy = JSON.parse(await page.inputValue('#policy'));
        expect(await textOf(page, 'source')).toBe(sanitize(html, policy));
        expect(await textOf(page, 'text')).toBe(toText(html, policy));
        expect(await textOf(page, 'markdown')).toBe(toMarkdown(html, policy));
        await preview(page).getByText(words).waitFor();

        await page.click('#copy-call');
        const program = (await clipboard(page)).replace(/^import .*/, '');
        expect(runInNewContext(`${program} safe`, { sanitize, html })).toBe(sanitize(html, policy));
      }
    }));

  test('says what was removed and why, and what is wrong with a policy or an input', () =>
    inPlayground(async (page) => {
      await page.fill('#input', '<font>a</font><font>b</font><a href="javascript:go()">c</a>');
      await page.fill('#policy', '{}');
      expect(await page.locator('#removed li').allTextContents()).toEqual([
        '<font>, 2 timesThe policy does not list it',
        "href on <a>The URL's scheme is not allowed",
      ]);
      for (const [policy, id, problem] of [
        ['{"tags":', 'policy-problem', 'not valid JSON'],
        ['[]', 'policy-problem', 'is an object'],
        ['{"tgas":[]}', 'policy-problem', '"tgas"'],
        ['{"limits":{"inputBytes":3}}', 'result-problem', 'limits.inputBytes'],
      ]) {
        await page.fill('#policy', policy);
        expect(await page.innerText(`#${id}`)).toContain(problem);
        expect(await textOf(page, 'source')).toBe('');
      }
    }));

  test('takes a policy as the README writes one, and runs none of it', () =>
    inPlayground(async (page) => {
      await page.fill('#input', '<h1>Menu</h1><img src="soup.png">');
      await page.fill('#policy', "{ tags: ['img'], urls: { base: 'https://a.org/' } }");
      expect(await textOf(page, 'source')).toBe('Menu<img src="https://a.org/soup.png">');
      await page.check('[name=tidy]');
      expect(await page.inputValue('#policy')).toContain("tags: ['img']");

      await page.fill('#policy', "{ tags: ['stong'] }");
      expect(await page.innerText('#policy-problem')).toContain('did you mean "strong"?');
      await page.fill('#policy', '{ tags: [alert(1)] }');
      expect(await page.innerText('#policy-problem')).toContain('does not run');
    }));

  test('no preset gives an error on any sample', () =>
    inPlayground(async (page) => {
      for (const sample of await page.locator('#samples button').all()) {
        for (const box of await page.locator('#presets input').all()) {
          await sample.dispatchEvent('click');
          await box.dispatchEvent('click');
          expect(await textOf(page, 'result-problem')).toBe('');
        }
      }
      await page.click('#sample-comment');
      await page.check('[name=none]');
      expect(await textOf(page, 'status')).toContain('Turned off linkify');
      expect(await textOf(page, 'source')).toMatch(/^[^<]*Great write-up[^<]*$/);
    }));

  test.for([
    { width: 1280, height: 720 },
    { width: 360, height: 640 },
  ])('shows an error within a window of $width by $height', (size) =>
    inPlayground(async (page) => {
      await page.setViewportSize(size);
      await page.$eval('#policy', (editor) => editor.scrollIntoView({ block: 'center' }));
      await page.fill('#policy', '{ tgas: [] }');
      const { y, height } = (await page.locator('#policy-problem').boundingBox())!;
      expect([y > 0, Math.floor(y + height) <= size.height]).toEqual([true, true]);
      expect(await page.innerText('#result-problem')).toContain('did you mean "tags"?');
    }),
  );

  test('says what each box does, and leads to the manual', () =>
    inPlayground(async (page) => {
      const labels = await page.locator('fieldset label').allTextContents();
      expect(labels).toContain('none no tags, only their text');
      expect(labels.filter((label) => label.split(' ').length < 4)).toEqual([]);
      await page.getByText('Read the manual').click();
      await page.getByRole('link', { name: 'Policies' }).click();
      await page.locator('h2#presets').waitFor();
    }));

  test('keeps its state in the fragment, and Back undoes a sample', () =>
    inPlayground(async (page) => {
      const html = '<b>50% & "日本語" #1 + 😀';
      await page.fill('#input', html);
      await page.fill('#policy', '{"tags":["i"]}');
      await page.click('#tab-text');
      await page.click('#share');
      expect(await clipboard(page)).toBe(await page.evaluate(() => location.href));
      await page.reload();
      await expect.poll(() => page.inputValue('#input')).toBe(html);
      expect(await page.innerText('#text')).toBe('50% & "日本語" #1 + 😀');

      await page.click('#sample-mail');
      await page.waitForURL(/sample=mail/);
      await page.goBack();
      await expect.poll(() => page.inputValue('#policy')).toBe('{"tags":["i"]}');
    }));

  test('a damaged fragment still opens', () =>
    inPlayground(async (page) => {
      expect(await page.inputValue('#input')).toContain('Great write-up');
      expect(await page.isVisible('#rendered')).toBe(true);
    }, '#sample=%E0%A4&view=x&%'));

  test('input stays text outside the frame, and the frame loads nothing', () => {
    const html = `<img src="/a.png" onerror="alert(1)"><x<img/src=x>y</x>
      <p style="background:url(/b.png)">shown</p><link rel="stylesheet" href="/c.css">
      <iframe src="/d"></iframe><a href="/e">away</a> <a href="/f" target="_self">here</a>
      &lt;/pre&gt;&lt;img src=/g&gt;`;
    const policy = {
      addTags: ['link', 'iframe'],
      addAttributes: { '*': ['src', 'href', 'style', 'target'], link: ['rel'] },
    };
    return inPlayground(
      async (page) => {
        expect(await textOf(page, 'source')).toContain('<link rel="stylesheet" href="/c.css">');
        expect(await page.locator('body :is(img, a:not([href^="manual/"]), link)').count()).toBe(0);
        await preview(page).getByText('away').click();
        expect(await preview(page).getByText('shown').isVisible()).toBe(true);
        expect(await page.getAttribute('#frame', 'sandbox')).toBe('');
        await preview(page).getByText('here').click();
      },
      link(html, policy),
    );
  });

  test('takes files in any encoding, dropped or chosen, and formatted text', () =>
    inPlayground(async (page) => {
      const html = '<!doctype html><p>£3 &amp; café</p><script>go()</script>';
      for (const [index, buffer] of [
        Buffer.from(html, 'latin1'),
        Buffer.from(`\ufeff${html}`),
        Buffer.from(`\ufeff${html}`, 'utf16le'),
      ].entries()) {
        await page.setInputFiles('#file', { name: `${index}.html`, mimeType: 'text/html', buffer });
        await page.getByText(`Opened ${index}.html.`).waitFor();
        expect(await page.inputValue('#input')).toBe(html);
      }

      const drawing = '<svg xmlns="http://www.w3.org/2000/svg"><script/><g/></svg>';
      const packed = { name: 'a.svgz', mimeType: 'image/svg+xml', buffer: gzipSync(drawing) };
      await page.setInputFiles('#file', packed);
      await page.getByText('Opened a.svgz.').waitFor();
      expect(await page.textContent('#source')).toBe(drawing.replace('<script/>', ''));

      const drop = async (content: string) => {
        const dataTransfer = await page.evaluateHandle((text) => {
          const data = new DataTransfer();
          data.items.add(new File([text], '<i>.html'));
          return data;
        }, content);
        await page.dispatchEvent('#input', 'drop', { dataTransfer });
      };
      await drop('\x01\x02\x03\x04');
      await page.getByText('Cannot open <i>.html: it is not text.').waitFor();
      await drop('<b>dropped');
      await expect.poll(() => textOf(page, 'source')).toBe('<b>dropped</b>');

      await page.evaluate(() =>
        navigator.clipboard.write([
          new ClipboardItem({ 'text/html': '<em>pasted</em>', 'text/plain': 'pasted' }),
        ]),
      );
      await page.fill('#input', '');
      await page.keyboard.press('ControlOrMeta+V');
      await expect.poll(() => textOf(page, 'source')).toBe('<em>pasted</em>');
    }));

  test('works by keyboard', () =>
    inPlayground(async (page) => {
      const tabTo = async (selector: string) => {
        for (let presses = 0; presses < 40; presses++) {
          await page.keyboard.press('Tab');
          if (await page.locator(`${selector}:focus`).count()) return;
        }
        throw new Error(`Tab does not reach ${selector}`);
      };
      await tabTo('#sample-paste');
      await page.keyboard.press('Enter');
      await tabTo('#tab-rendered');
      await page.keyboard.press('ArrowRight');
      expect(await page.innerText('#source')).toContain('Launch plan');
      await tabTo('[name=svg]');
      await page.keyboard.press('Space');
      await tabTo('[name=tidy]');
      await page.keyboard.press('Space');
      expect(JSON.parse(await page.inputValue('#policy'))).toEqual({ preset: ['default', 'svg'] });
      await tabTo('#copy-call');
    }));

  test('fits a phone', () =>
    inPlayground(async (page) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await page.fill('#input', `<${'x'.repeat(200)}>${'y'.repeat(200)}`);
      await page.click('#tab-source');
      const outside = await page.$$eval('body *', (all) =>
        all
          .filter((one) => one.getBoundingClientRect().right > innerWidth)
          .map((one) => one.outerHTML),
      );
      expect(outside).toEqual([]);
    }));
});
