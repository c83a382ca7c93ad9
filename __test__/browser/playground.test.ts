// Run by `npm run check -- chromium`. The expected values come from the package in Node.
import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { extract, sanitize, toMarkdown, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { parsePolicy } from '../../playground/src/parse';
import releasedLinks from '../fixtures/playground-links.json';
import {
  clipboard,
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
import { root } from '../support/shared';

describe.runIf(process.env.FERRULE_TEST_BROWSER)('the playground', () => {
  test("each sample gives the package's result, by the call that is shown", () =>
    inPlayground(async (page) => {
      for (const [id, words] of [
        ['comment', 'second step'],
        ['mail', 'Your tea is on its way'],
        ['paste', 'Launch plan'],
        ['drawing', 'Your page'],
        ['reply', 'the parcel came today'],
      ]) {
        await page.click(`#sample-${id}`);
        const html = readFileSync(join(root, `playground/samples/${id}.html`), 'utf8');
        const policy = JSON.parse(await typed(page, 'policy'));
        expect(await shown(page, 'source')).toBe(sanitize(html, policy));
        expect(await shown(page, 'text')).toBe(toText(html, policy));
        expect(await shown(page, 'markdown')).toBe(toMarkdown(html, policy));
        await page.click('#tab-rendered');
        await preview(page).getByText(words).waitFor();

        await page.click('#copy-call');
        const program = (await clipboard(page)).replace(/^import .*/, '');
        expect(runInNewContext(`${program} safe`, { sanitize, html })).toBe(sanitize(html, policy));
      }
    }));

  test('says what was removed and why, and what is wrong with a policy or an input', () =>
    inPlayground(async (page) => {
      await type(page, 'input', '<font>a</font><font>b</font><a href="javascript:go()">c</a>');
      await type(page, 'policy', '{}');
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
        await type(page, 'policy', policy);
        expect(await page.innerText(`#${id}`)).toContain(problem);
        expect(await shown(page, 'source')).toBe('');
      }
    }));

  test('takes a policy as the README writes one, and runs none of it', () =>
    inPlayground(async (page) => {
      await type(page, 'input', '<h1>Menu</h1><img src="soup.png">');
      await type(page, 'policy', "{ tags: ['img'], urls: { base: 'https://a.org/' } }");
      expect(await shown(page, 'source')).toBe('Menu<img src="https://a.org/soup.png">');
      await page.check('[name=tidy]');
      expect(await typed(page, 'policy')).toContain("tags: ['img']");

      await type(page, 'policy', "{ tags: ['stong'] }");
      expect(await page.innerText('#policy-problem')).toContain('did you mean "strong"?');
      await type(page, 'policy', '{ tags: [alert(1)] }');
      expect(await page.innerText('#policy-problem')).toContain('does not run');
    }));

  test('no preset gives an error on any sample that one click does not mend', () =>
    inPlayground(async (page) => {
      for (const sample of await page.locator('#samples button').all()) {
        for (const box of await page.locator('#presets input').all()) {
          await sample.dispatchEvent('click');
          await box.dispatchEvent('click');
          if (await page.isVisible('#remedy')) {
            await page.click('#remedy');
          }
          expect(await textOf(page, 'result-problem')).toBe('');
        }
      }
      await page.click('#sample-comment');
      await page.check('[name=none]');
      expect(await typed(page, 'policy')).toContain('linkify');
      await page.getByText('Turn off linkify').click();
      expect(await shown(page, 'source')).toMatch(/^[^<]*Great write-up[^<]*$/);
    }));

  test.for([
    { width: 1280, height: 720 },
    { width: 360, height: 640 },
  ])('shows an error within a window of $width by $height', (size) =>
    inPlayground(async (page) => {
      await page.setViewportSize(size);
      await page.$eval('#policy', (editor) => editor.scrollIntoView({ block: 'center' }));
      await type(page, 'policy', '{ tgas: [] }');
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
      await type(page, 'input', html);
      await type(page, 'policy', '{"tags":["i"]}');
      await page.click('#tab-text');
      await page.click('#share');
      expect(await clipboard(page)).toBe(await page.evaluate(() => location.href));
      await page.reload();
      await expect.poll(() => typed(page, 'input')).toBe(html);
      expect(await page.innerText('#text')).toBe('50% & "日本語" #1 + 😀');

      await page.click('#sample-mail');
      await page.waitForURL(/sample=mail/);
      await page.goBack();
      await expect.poll(() => typed(page, 'policy')).toBe('{"tags":["i"]}');
    }));

  test('opens the links of released playgrounds', () =>
    inPlayground(async (page) => {
      const address = page.url().split('#')[0];
      for (const { fragment, html, policy, view } of releasedLinks) {
        await page.goto('about:blank');
        await page.goto(address + fragment);
        await page.locator('#removed li').first().waitFor();
        expect([await typed(page, 'input'), await typed(page, 'policy')]).toEqual([html, policy]);
        const convert = { source: sanitize, text: toText, markdown: toMarkdown }[view]!;
        expect(await page.isVisible(`#${view}`)).toBe(true);
        expect(await textOf(page, view)).toBe(convert(html, parsePolicy(policy)));
      }
    }));

  test('shows the main content with its metadata, which stays text', () =>
    inPlayground(async (page) => {
      await page.click('#sample-article');
      await page.frameLocator('#main-frame').getByText('Two minutes are enough').waitFor();
      expect(await page.innerText('#metadata')).toMatch(/^title\s+How to brew green tea$/m);

      const html =
        '<title>&lt;img src=x&gt;</title><nav>Menu</nav><main><p>See <a href="b">this</a>.';
      const url = 'https://a.org/a/';
      await type(page, 'input', html);
      await type(page, 'url', 'nowhere');
      expect(await page.innerText('#result-problem')).toContain('url');
      await type(page, 'url', url);
      await page.selectOption('#as', 'markdown');
      await page.waitForURL(/as=markdown/);
      await page.reload();
      await page.locator('#metadata dd').first().waitFor();
      expect(await page.locator('#metadata dd').first().textContent()).toBe('<img src=x>');
      const content = await page.innerText('#main-text');
      expect(content).toContain('[this](https://a.org/a/b)');
      const program = (await textOf(page, 'call'))!.replace(/^import .*/, '');
      expect(runInNewContext(`${program} content`, { extract, html })).toBe(content);
    }));

  test('has fields for select, dropContent and quotedReplies', () =>
    inPlayground(async (page) => {
      await type(page, 'input', '<h1>a</h1><p>b<i class="x">c</i><b>d</b></p>');
      await type(page, 'policy', 'const policy = {}; // Mine.');
      await page.locator('#select').pressSequentially('body > p');
      await page.locator('#dropContent').pressSequentially('p .x\nb');
      expect(await typed(page, 'policy')).toBe(
        "const policy = { select: 'body > p', dropContent: ['p .x', 'b'] }; // Mine.",
      );
      expect(await shown(page, 'source')).toBe('<p>b</p>');
      await page.click('#policy-undo');
      expect(await page.inputValue('#dropContent')).toBe('p .x');

      await page.click('#sample-reply');
      expect(await shown(page, 'source')).toContain('<details');
      await page.selectOption('#quotedReplies', 'drop');
      expect(await shown(page, 'text')).toMatch(/^Thank you.*again\?$/);
    }));

  test('a damaged fragment still opens', () =>
    inPlayground(async (page) => {
      expect(await typed(page, 'input')).toContain('Great write-up');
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
        expect(await shown(page, 'source')).toContain('<link rel="stylesheet" href="/c.css">');
        await page.click('#tab-rendered');
        expect(
          await page.locator('body :is(img[src], a:not([href^="manual/"]), link)').count(),
        ).toBe(0);
        await page.hover('#rendered .preview');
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
        Buffer.from(html, 'utf16le').swap16(),
      ].entries()) {
        await openFile(page, `${index}.html`, buffer);
        expect(await typed(page, 'input')).toBe(html);
      }

      const drawing = '<svg xmlns="http://www.w3.org/2000/svg"><script/><g/></svg>';
      await openFile(page, 'a.svgz', gzipSync(drawing));
      expect(await shown(page, 'source')).toBe(drawing.replace('<script/>', ''));
      const declared = `<?xml version="1.0" encoding="ISO-8859-1"?>${drawing.replace('<g/>', '<text>é</text>')}`;
      await openFile(page, 'b.svg', Buffer.from(declared, 'latin1'));
      expect(await shown(page, 'source')).toContain('<text>é</text>');

      const drop = async (content: string) => {
        const dataTransfer = await page.evaluateHandle((text) => {
          const data = new DataTransfer();
          data.items.add(new File([text], '<i>.html'));
          return data;
        }, content);
        await page.dispatchEvent('#input', 'drop', { dataTransfer });
      };
      await drop('GIF89a\x01\0\x01\0\x02\x02\x04');
      await page.getByText('Cannot open <i>.html: it is not text.').waitFor();
      await drop('<b>dropped');
      await expect.poll(() => shown(page, 'source')).toBe('<b>dropped</b>');

      await paste(page, { 'text/html': '<em>pasted</em>', 'text/plain': 'pasted' });
      await expect.poll(() => shown(page, 'source')).toBe('<em>pasted</em>');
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
      expect(JSON.parse(await typed(page, 'policy'))).toEqual({ preset: ['default', 'svg'] });
      await tabTo('#copy-call');
    }));

  test('fits a phone', () =>
    inPlayground(async (page) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await type(page, 'input', `<${'x'.repeat(200)}>${'y'.repeat(200)}`);
      await page.click('#tab-source');
      const [result, removed, policy] = await Promise.all(
        ['result', 'removed', 'policy'].map((id) => page.locator(`#${id}-panel`).boundingBox()),
      );
      expect(removed!.y - (result!.y + result!.height)).toBeLessThan(20);
      expect([result!.y < removed!.y, removed!.y < policy!.y]).toEqual([true, true]);
      const outside = await page.$$eval('body *', (all) =>
        all
          .filter((one) => one.getBoundingClientRect().right > innerWidth)
          .map((one) => one.outerHTML),
      );
      expect(outside).toEqual([]);
    }));
});
