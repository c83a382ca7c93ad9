// No link, picture or anchor in the Markdown files is dead. Addresses on the web are not fetched.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, onTestFinished, test } from 'vitest';
import { pagesIn, rootPages } from './support/pages';
import { root } from './support/shared';
import { isOnWine } from './support/wine';

const markdown = new MarkdownIt({ html: true });
const read = (path: string) => readFileSync(path, 'utf8');

/** The anchors that GitHub gives to the headings of `text`. */
function anchors(text: string) {
  const tokens = markdown.parse(text, {});
  const seen = new Map<string, number>();
  return tokens
    .filter((_, at) => tokens[at - 1]?.type === 'heading_open')
    .map((heading) => {
      const slug = (heading.children ?? [])
        .map((child) => child.content)
        .join('')
        .toLowerCase()
        .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-');
      const earlier = seen.get(slug) ?? 0;
      seen.set(slug, earlier + 1);
      return earlier === 0 ? slug : `${slug}-${earlier}`;
    });
}

function deadLinks(
  page: string,
  text = read(page),
  exists: (path: string) => boolean = existsSync,
) {
  return markdown
    .parse(text, {})
    .flatMap((token) => token.children ?? [])
    .map((token) => String(token.attrGet('href') ?? token.attrGet('src') ?? ''))
    .filter((link) => link !== '' && !/^[a-z]+:/.test(link))
    .filter((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      const target = path === '' ? page : join(dirname(page), path);
      if (!exists(target)) return true;
      return anchor !== undefined && !anchors(path === '' ? text : read(target)).includes(anchor);
    });
}

const folders = ['docs', 'npm', 'playground', 'checks', '__test__'];

test.each([...rootPages, ...folders.flatMap(pagesIn)])('%s', (page) => {
  expect(deadLinks(join(root, page))).toEqual([]);
});

/** The files that `npm pack` takes, apart from the binaries, as paths from the root. */
function packedFiles(): string[] {
  // npm 10 runs `prepare` even under --ignore-scripts, so it gets a copy that has no scripts.
  const copy = mkdtempSync(join(tmpdir(), 'ferrule-links-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const manifest = { ...JSON.parse(read(join(root, 'package.json'))), scripts: {} };
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  const filter = (path: string) => existsSync(path) && !/\.(node|wasm)$/.test(path);
  for (const name of [...manifest.files, ...rootPages, 'LICENSE']) {
    cpSync(join(root, name), join(copy, name), { recursive: true, filter });
  }
  const report = execSync('npm pack --dry-run --json', { cwd: copy, encoding: 'utf8' });
  const [{ files }] = Object.values(JSON.parse(report));
  return files.map(({ path }) => path);
}

test.skipIf(isOnWine)(
  'the npm package holds the manual and all that it links to',
  () => {
    const files = packedFiles();
    expect(files).toEqual(expect.arrayContaining(['README.md', 'SECURITY.md', ...pagesIn('docs')]));

    const packed = new Set(files.map((file) => join(root, file)));
    const dead = [...packed]
      .filter((file) => file.endsWith('.md'))
      .flatMap((page) =>
        deadLinks(page, read(page), (path) => packed.has(path)).map((link) => `${page}: ${link}`),
      );
    expect(dead).toEqual([]);
  },
  60_000,
);

test('a dead link, picture or anchor is found', () => {
  const text = `# A \`b(c)\`\n\n[1](#a-bc) [2](#x) [3](LICENSE) [4](x.md) ![5](x.png) [6](SECURITY.md#x)`;
  expect(deadLinks(join(root, 'README.md'), text)).toEqual([
    '#x',
    'x.md',
    'x.png',
    'SECURITY.md#x',
  ]);
});
