// The web-platform-tests for `setHTML`, with our string parsed back into a tree.
import { join } from 'node:path';
import { sanitizeHTML } from 'ferrule/standard';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { filesIn, hasSharedData, root } from '../support/shared';

/** Each is in the reference's list of differences. By input and configuration, what we give. */
const DIFFERENCES = {
  '<b><div>Text</b> { "replaceWithChildrenElements": ["div"] }': '<b></b><b>Text</b>',
  '<p>comment<!-- hello -->in<!-- </p> -->text</p> { "comments": true }':
    '<p>comment<!-- hello -->in<!-- &lt;/p&gt; -->text</p>',
  '<plaintext><p>text</p> {}': '&lt;p&gt;text&lt;/p&gt;',
  '<table><div><td> { "replaceWithChildrenElements": ["table"] }': '<div></div>',
};

function cases() {
  const files = filesIn(join(root, '../shared/data/sanitizer-api'), '.dat');
  const entries = files.flatMap((text) =>
    text.replaceAll('{{host}}', 'a.example').split(/^(?=#data$)/m),
  );
  return entries.map((entry) => {
    const parts = [...entry.matchAll(/^#(\w+)\n?((?:(?!^#).)*)/gms)];
    return Object.fromEntries(parts.map(([, name, text]) => [name, text.trimEnd()]));
  });
}

/** In html5lib's format. */
function outline(parent, indent = '| '): string[] {
  return parent.childNodes.flatMap((node) => {
    if (node.nodeName === '#text') return `${indent}"${node.value}"`;
    if (node.nodeName === '#comment') return `${indent}<!--${node.data}-->`;
    return [
      `${indent}<${node.tagName}>`,
      ...node.attrs.map(({ name, value }) => `${indent}  ${name}="${value}"`).toSorted(),
      ...(node.content
        ? [`${indent}  content`, ...outline(node.content, `${indent}    `)]
        : outline(node, `${indent}  `)),
    ];
  });
}

/** A string cannot show where one text node ends and the next begins. */
const withTextsJoined = (tree: string) => tree.replace(/^(\| +)"(.*)"\n\1"/gm, '$1"$2');

test.runIf(hasSharedData)('all pass but the listed differences', () => {
  const [all, differences] = [cases(), {}];
  for (const { data, config, error, document } of all) {
    const run = () => sanitizeHTML(data, { sanitizer: config && JSON.parse(config) });
    if (error) expect(run, config).toThrow(TypeError);
    else if (outline(parseFragment(run())).join('\n') !== withTextsJoined(document)) {
      differences[`${data} ${config}`] = run();
    }
  }
  expect(all).toHaveLength(99);
  expect(differences).toEqual(DIFFERENCES);
});
