// Outside test data, read in place. Tests that use it are skipped where it is absent.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');
const data = join(root, '../shared/data');

export const hasSharedData = existsSync(data);

export function filesIn(folder: string, ending: string, encoding: BufferEncoding = 'utf8') {
  const names = readdirSync(folder).filter((name) => name.endsWith(ending));
  return names.toSorted().map((name) => readFileSync(join(folder, name), encoding));
}

export const sharedHtml = (folder: 'articles' | 'pages') => filesIn(join(data, folder), '.html');

export function tokenizerInputs(): string[] {
  const tests = filesIn(join(data, 'html5lib/tokenizer'), '.test').flatMap((text) => {
    const file = JSON.parse(text);
    return file.tests ?? file.xmlViolationTests;
  });
  return tests.map(({ input, doubleEscaped }) =>
    doubleEscaped
      ? input.replace(/\\u([0-9A-F]{4})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
      : input,
  );
}

const entries = (text: string) => text.split(/^#data\n/m).slice(1);

export function treeConstructionInputs(): string[] {
  const files = filesIn(join(data, 'html5lib/tree-construction'), '.dat');
  return files.flatMap(entries).map((entry) => entry.split(/\n?^#errors/m)[0]);
}

export function encodingCases() {
  return filesIn(join(data, 'html5lib/encoding'), '.dat', 'latin1')
    .flatMap(entries)
    .map((entry) => {
      const [html, label] = entry.split('\n#encoding\n');
      return { bytes: Buffer.from(html, 'latin1'), label: label.trim() };
    });
}
