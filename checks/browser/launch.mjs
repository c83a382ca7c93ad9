// A headless browser, which can reach nothing but a few files served on the loopback address.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { launch } from './browsers.mjs';

/**
 * @typedef {object} File
 * @property {string | Uint8Array} body
 * @property {Record<string, string>} [headers] the type is HTML, or JavaScript for a `.js` path
 */

/**
 * @typedef {object} Visit
 * @property {import('playwright-core').Page} page blank at first
 * @property {string} origin where the files are
 * @property {string[]} blocked the URLs that were asked for and refused, so far
 * @property {string[]} asked the paths that reached the server, so far
 */

/**
 * Lends `work` a page, and closes the browser and the server afterwards.
 * @template T
 * @param {Record<string, File>} files by path, such as `/`, or `/a/*` for all that is under `/a/`;
 *   looked up on each request
 * @param {(visit: Visit) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withBrowser(files, work) {
  /** @param {string} path */
  const fileAt = (path) =>
    files[[path, path.replace(/^(\/[^/]+\/).*/, '$1*')].find((key) => Object.hasOwn(files, key))];
  /** @type {string[]} */
  const asked = [];
  const server = createServer(({ url = '' }, response) => {
    asked.push(url);
    const file = fileAt(url);
    if (!file) return void response.writeHead(404).end();
    const type = `text/${url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`;
    response.writeHead(200, { 'content-type': type, ...file.headers }).end(file.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const origin = `http://127.0.0.1:${port}`;

  let browser;
  try {
    browser = await launch(port);
    const context = await browser.newContext({ serviceWorkers: 'block', acceptDownloads: false });
    /** @type {string[]} */
    const blocked = [];
    await context.route('**', (route) => {
      const url = route.request().url();
      if (url.startsWith(`${origin}/`) && fileAt(url.slice(origin.length))) {
        return route.continue();
      }
      blocked.push(url);
      return route.abort();
    });
    await context.routeWebSocket(/./, (socket) => {
      blocked.push(socket.url());
      return socket.close();
    });
    return await work({ page: await context.newPage(), origin, blocked, asked });
  } finally {
    await browser?.close();
    server.close();
  }
}
