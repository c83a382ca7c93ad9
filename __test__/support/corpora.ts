import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tests as examples } from 'commonmark-spec';
import { marked } from 'marked';
import {
  filesIn,
  hasSharedData,
  root,
  sharedHtml,
  tokenizerInputs,
  treeConstructionInputs,
} from './shared';
import { soups, tangledSoups } from './soup';

const modules = join(root, 'node_modules');

function specChapters() {
  const text = readFileSync(join(modules, 'commonmark-spec/spec.txt'), 'utf8');
  return text.split(/^(?=## )/m).map((chapter) => marked.parse(chapter, { async: false }));
}

export const corpora: { name: string; isAbsent?: boolean; load: () => string[] }[] = [
  { name: 'generated soup', load: () => [...soups(4000), ...tangledSoups(1000)] },
  { name: 'CommonMark', load: () => [...examples.map(({ html }) => html), ...specChapters()] },
  { name: 'web pages', load: () => filesIn(join(modules, 'htmlparser-benchmark/files'), '.html') },
  ...Object.entries({
    'shared articles': () => sharedHtml('articles'),
    'shared pages': () => sharedHtml('pages'),
    'html5lib tokenizer': tokenizerInputs,
    'html5lib tree construction': treeConstructionInputs,
  }).map(([name, load]) => ({ name, load, isAbsent: !hasSharedData })),
];
