// Run by `npm run check -- chromium`. It starts the mail guide's own example.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import querystring from 'node:querystring';
import { join } from 'node:path';
import express from 'express';
import { inspect, sanitize, toText } from 'ferrule';
import { simpleParser } from 'mailparser';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launch } from '../../checks/browser/browsers.mjs';
import { root } from '../support/shared';

function exampleApp(load: (id: string) => Buffer) {
  const guide = readFileSync(join(root, 'docs/guide/mail.md'), 'utf8');
  const code = /^```js\n(.*?)^```/ms.exec(guide)[1].replace(/^import .*/gm, '');
  const imports = { express, inspect, querystring, simpleParser, toText };
  const run = new Function(...Object.keys(imports), `${code}; return mailApp;`);
  return run(...Object.values(imports))(load);
}

const GIF = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');

const part = (headers: string, body: string | Buffer) =>
  `${headers}\r\nContent-Transfer-Encoding: base64\r\n\r\n${Buffer.from(body).toString('base64')}\r\n`;
const htmlPart = (html: string) => part('Content-Type: text/html; charset=utf-8', html);
const image = (header: string) => part(`Content-Type: image/gif\r\n${header}`, GIF);
const related = (...parts: string[]) =>
  `Content-Type: multipart/related; boundary=b\r\n\r\n${parts.map((one) => `--b\r\n${one}`).join('')}--b--`;

const at = (name: string) => `https://sender.invalid/${name}`;

/** Each of these loads a remote image. */
const REMOTE = {
  src: (url) => `<img src="${url}">`,
  srcset: (url) => `<img srcset="${url} 1x">`,
  link: (url) => `<a href="${at('')}" style="background-image:url(${url})">a</a>`,
  cell: (url) => `<table><tr><td background="${url}">a</td></tr></table>`,
  shorthand: (url) => `<p style="background:#003 url('${url}')">a</p>`,
  escaped: (url) => `<p style="background:\\75rl(${url})">a</p>`,
  set: (url) => `<p style="background:image-set('${url}' 1x)">a</p>`,
  variable: (url) => `<p style="--a:url(${url});background:var(--a)">a</p>`,
  bullet: (url) => `<ul style="list-style-image:url(${url})"><li>a</li></ul>`,
  border: (url) => `<p style="border:9px solid;border-image:url(${url}) 9">a</p>`,
  sheet: (url) => `<style>@media all{#a{background:url(${url})}}</style><p id="a">a</p>`,
  relative: () => '<img src="relative">',
  host: (url) => `<img src="${url.replace('https:', '')}">`,
};

/** None of these ever loads. */
const REMOVED = `<link rel="stylesheet" href="${at('a.css')}"><link rel="preload" as="image" href="${at('b')}">
  <style>@import "${at('c.css')}"; @font-face{font-family:f;src:url(${at('d')})} b{font-family:f}</style>
  <b>a</b><video poster="${at('e')}"></video><iframe src="${at('f')}"></iframe>
  <input type="image" src="${at('g')}"><svg><image href="${at('h')}"/></svg><object data="${at('i')}"></object>
  <p style="--a:'${at('j')}';background:image-set(var(--a) 1x)">a</p><img src=""><img src="#a">`;

describe.runIf(process.env.FERRULE_TEST_BROWSER)('the mail guide', () => {
  const messages: string[] = [];
  let server, browser, origin: string;

  beforeAll(async () => {
    const app = exampleApp((id) => Buffer.from(messages[id]));
    app.get('/', (_, response) => response.send('<!doctype html><body>'));
    await once((server = app.listen(0, '127.0.0.1')), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launch(server.address().port);
  }, 60_000);

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  /** Opens the host's page. Remote requests are noted and answered here, so none leaves the browser. */
  async function open(options = {}) {
    const context = await browser.newContext(options);
    const remote: string[] = [];
    await context.route(
      (url) => url.origin !== origin,
      (route) => {
        remote.push(route.request().url());
        return route.fulfill({ body: GIF, contentType: 'image/gif' });
      },
    );
    const page = await context.newPage();
    await page.goto(origin);
    return { page, remote };
  }

  async function show(message: string) {
    const { page, remote } = await open();
    const summary = await page.evaluate(
      async (id) => {
        const result = await (await fetch(`/mail/${id}`)).json();
        document.body.innerHTML = result.frame;
        await new Promise((resolve) => (document.querySelector('iframe').onload = resolve));
        return result;
      },
      messages.push(message) - 1,
    );
    return { page, remote, ...summary, frame: page.frames()[1] };
  }

  test('inline parts show, however they are named', async () => {
    const sources = [
      'cid:a@b',
      'cid:a%40b',
      ' CID:a@b\n',
      'cid:50%',
      'my%20logo.gif',
      'cid:my logo.gif',
    ];
    const { frame, hasBlocked } = await show(
      related(
        htmlPart(
          `${sources.map((url) => `<img src="${url}">`).join('')}<img src="cid:%E0"><img src="">`,
        ),
        image('Content-ID: <a@b>'),
        image('Content-ID: <50%>'),
        image('Content-Disposition: inline; filename="my logo.gif"'),
      ),
    );
    const widths = await frame.evaluate(() => [...document.images].map((one) => one.naturalWidth));
    expect(widths).toEqual([...sources.map(() => 1), 0, 0]);
    expect(hasBlocked).toBe(false);
  });

  test('a link opens, a `#` link stays in the message, and an attachment downloads', async () => {
    const { page, frame } = await show(
      related(
        htmlPart(`<a href="${at('shop')}">Shop</a> <a href="cid:bill">Bill</a>
          <a href="#end" target="_blank">End</a><p style="height:2000px"></p><p id="end">Bye</p>`),
        part('Content-Type: application/pdf; name="bill.pdf"\r\nContent-ID: <bill>', '%PDF'),
      ),
    );
    const [popup] = await Promise.all([page.waitForEvent('popup'), frame.click('text=Shop')]);
    await popup.waitForURL(at('shop'));
    const [download] = await Promise.all([page.waitForEvent('download'), frame.click('text=Bill')]);
    expect(download.suggestedFilename()).toBe('bill.pdf');
    await frame.click('text=End');
    await expect.poll(() => frame.evaluate(() => scrollY)).toBeGreaterThan(1000);
    expect(await frame.textContent('body')).toContain('Bye');
  });

  test('remote images load only on request', async () => {
    const images = Object.entries(REMOTE).map(([name, html]) => html(at(name)));
    const { page, remote, hasBlocked } = await show(
      htmlPart(`<base href="${at('')}">${REMOVED}${images.join('')}`),
    );
    expect([hasBlocked, remote]).toEqual([true, []]);
    await page.evaluate(() => (document.querySelector('iframe').src += '?images'));
    await expect.poll(() => remote.toSorted()).toEqual(Object.keys(REMOTE).map(at).toSorted());
  });

  test.each(['utf-7', 'iso-2022-kr', 'unknown-8bit', 'x-nonsense', '""'])(
    'a message in the charset %s shows',
    async (charset) => {
      const html = `<meta charset=${charset}><p>Hello`;
      const { frame } = await show(part(`Content-Type: text/html; charset=${charset}`, html));
      expect(await frame.textContent('body')).toBe('Hello');
    },
  );

  test('plain text shows, with its thread folded and out of the preview', async () => {
    const text = 'Olá <b>\nYes.\n\nOn 8 Jan 2024 10:00, Desk wrote:\n> Restart it?\n';
    const { frame, preview } = await show(
      part('Content-Type: text/plain; charset=iso-8859-1', Buffer.from(text, 'latin1')),
    );
    expect(preview).toBe('Olá <b> Yes.');
    expect(await frame.innerText('body')).toMatch(/^Olá <b>\s+Yes\.\s+…$/);
    await frame.click('summary');
    expect(await frame.innerText('body')).toContain('Restart it?');
  });

  test('a message with no body shows', async () => {
    expect((await show('Subject: Hi\r\n\r\n')).preview).toBe('');
  });

  test.each([{}, { styleScope: '#m' }])('a message in a page can be read: %j', async (more) => {
    const { page } = await open({ colorScheme: 'dark' });
    const colourOf = (html: string, selector: string) =>
      page.evaluate(
        ([markup, target]) => {
          document.body.innerHTML = `<div id="m">${markup}</div>`;
          return getComputedStyle(document.querySelector(target)).color;
        },
        [sanitize(html, { preset: 'email', ...more }), selector],
      );
    const sheet = `<style>:root{color-scheme:light dark} b{color:light-dark(#000,#fff)}
      @media (prefers-color-scheme:dark){p{color:#fff}}</style>`;
    expect(await colourOf(`${sheet}<p>a`, 'p')).toBe('rgb(0, 0, 0)');
    expect(await colourOf(`${sheet}<b>a`, 'b')).toBe('rgb(0, 0, 0)');
    const dark = `<body bgcolor="#000" link="#9cf"><a href="${at('')}">a</a>`;
    expect(await colourOf(dark, 'a')).toBe('rgb(153, 204, 255)');
    expect(await colourOf(sheet + dark, 'a')).toBe('rgb(153, 204, 255)');
  });
});
