// Builds and renders the files in the guide to frameworks, each of which opens with its path.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { afterAll, describe, expect, test } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from './support/shared';

const folder = fs.mkdtempSync(join(tmpdir(), 'ferrule-frameworks-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const guide = fs.readFileSync(join(root, 'docs/guide/frameworks.md'), 'utf8');
for (const [, code, path] of guide.matchAll(/^```\w+\n((?:\/\/|<!--) (\S+).*?)^```/gms)) {
  fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
  fs.writeFileSync(join(folder, path), code);
}

function bundle(contents: string, side: 'server' | 'client') {
  const compilers = {
    vue: (source) =>
      compileScript(parse(source).descriptor, { id: 'a', inlineTemplate: true }).content,
    svelte: (source) => compile(source, { generate: side }).js.code,
  };
  const components = {
    name: 'components',
    setup: (plugin) =>
      plugin.onLoad({ filter: /\.(vue|svelte)$/ }, ({ path }) => ({
        contents: compilers[path.split('.').at(-1)](fs.readFileSync(path, 'utf8')),
      })),
  };
  return build({
    stdin: { contents, resolveDir: folder, loader: 'jsx' },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    plugins: [components],
    external: ['ferrule', 'react', 'react-dom', 'svelte', 'vue'],
    nodePaths: [join(root, 'node_modules')],
    conditions: side === 'server' ? ['react-server'] : [],
    write: false,
  }).then(({ outputFiles }) => outputFiles[0].text);
}

async function run(contents: string, side: 'server' | 'client' = 'server') {
  const input = await bundle(contents, side);
  const options = { cwd: root, input, encoding: 'utf8', stdio: 'pipe' } as const;
  return execFileSync(process.execPath, ['--input-type=module'], options);
}

describe.each([
  {
    name: 'React',
    client: './app/folded.jsx',
    server: `
      import { renderToString } from 'react-dom/server';
      import { LongComment } from './app/comment.jsx';
      const page = (body) => renderToString(<LongComment body={body} />);`,
  },
  {
    name: 'Vue',
    client: './components/UserComment.vue',
    server: `
      import { createSSRApp } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      import UserComment from './components/UserComment.vue';
      import { forClient } from './server/comments.js';
      const page = (body) => renderToString(createSSRApp(UserComment, { html: forClient({ body }).html }));`,
  },
  {
    name: 'Svelte',
    client: './routes/+page.svelte',
    server: `
      import { render } from 'svelte/server';
      import { load } from './routes/+page.server.js';
      import Page from './routes/+page.svelte';
      async function page(body) {
        const data = await load({ locals: { database: { latestComment: () => ({ body }) } } });
        return render(Page, { props: { data } }).body;
      }`,
  },
])('$name', ({ client, server }) => {
  test('shows a comment, and a notice for one that passes a limit', async () => {
    const bodies = [
      '<b onclick="go()">{{ 1 + 1 }}<script>go()</script>',
      '<div>'.repeat(5000),
      null,
    ];
    const output = await run(`${server}
      for (const body of ${JSON.stringify(bodies)}) console.log(await page(body));`);
    expect(output.replaceAll(/<!--.*?-->/g, '').match(/<div>.*<\/div>/g)).toEqual([
      '<div><b>{{ 1 + 1 }}</b></div>',
      '<div><p>This comment is too large to show.</p></div>',
      '<div></div>',
    ]);
  });

  test('has Ferrule in its server bundle alone', async () => {
    expect(await bundle(server, 'server')).toContain('"ferrule/html"');
    expect(await bundle(`export * as all from '${client}'`, 'client')).not.toContain('"ferrule');
  });
});

describe('a tree', () => {
  test('is rendered by React with components for links and images', async () => {
    const bodies = [
      '<a href="/a" onclick="go()">A</a><img src="https://tracker.example/b" alt="B">' +
        '<img src="https://images.example.org/c" alt="C">',
      '<div>'.repeat(5000),
    ];
    const output = await run(`
      import { renderToStaticMarkup } from 'react-dom/server';
      import { Article } from './app/article.jsx';
      for (const body of ${JSON.stringify(bodies)}) console.log(renderToStaticMarkup(<Article body={body} />));`);
    expect(output.trim().split('\n')).toEqual([
      '<div><a href="/a" rel="noopener noreferrer" class="link">A</a><span>Blocked image: B</span>' +
        '<img src="https://images.example.org/c" alt="C" loading="lazy"/></div>',
      '<p>This article is too large to show.</p>',
    ]);
  });

  test('is the input of a rehype pipeline', async () => {
    const output = await run(`
      import { pipeline } from './lib/server/pipeline.js';
      console.log(String(await pipeline.process('<h2 onclick="go()">Green tea<script>go()</script>')));`);
    expect(output).toBe('<h2 id="user-green-tea">Green tea</h2>\n');
  });
});

test('the server component cannot be imported by a client', async () => {
  await expect(run("import './app/comment.jsx'", 'client')).rejects.toThrow('Client Component');
});
