import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { toMarkdown } from 'ferrule';
import { describe, expect, test } from 'vitest';

const folder = new URL('../../../shared/data/technical/', import.meta.url);
const names = existsSync(folder)
  ? readdirSync(folder).filter((name) => name.endsWith('.html'))
  : [];
const read = (name: string) => readFileSync(new URL(name, folder), 'utf8');
const both = (name: string) => [toMarkdown(read(name)), read(name.replace(/html$/, 'md'))];
const starting = (prefix: string) => names.filter((name) => name.startsWith(prefix));

const notesIn = (markdown: string) =>
  [/\[\^\w+\](?!:)/g, /^\[\^\w+\]:/gm].map((mark) => markdown.match(mark)?.length ?? 0);

/** Without what only sets a formula's spacing, sizes and type. */
const texIn = (markdown: string) =>
  [...markdown.matchAll(/\$\$([^$]+)\$\$|\$([^$]+)\$/g)].map(([, display, inline]) =>
    (display ?? inline)
      .replace(/\\mathrm\{(\w+)\}/g, '$1')
      .replace(/\\(left|right|quad)\b|\s/g, '')
      .replaceAll('{aligned}', '{matrix}'),
  );

describe.skipIf(names.length === 0)('real pages', () => {
  // Its notes are hidden until a script shows them, and hidden text is left out.
  const hidden = 'footnotes--hidden-aside-data-definition.html';
  // It carries no TeX, and its sample spells accents and fences in another way.
  const respelled = 'math--mathjax.html';

  test('have as many footnotes as their samples', () => {
    for (const name of starting('footnotes')) {
      const [ours, theirs] = both(name).map(notesIn);
      expect.soft(ours, name).toEqual(name === hidden ? [0, 0] : theirs);
    }
  });

  test('have the TeX of their samples', () => {
    for (const name of starting('math')) {
      const [ours, theirs] = both(name).map(texIn);
      if (name === respelled) expect.soft(ours, name).toHaveLength(theirs.length);
      else expect.soft(ours, name).toEqual(theirs);
    }
  });
});
