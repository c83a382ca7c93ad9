// Documents in each editor's own model, with every format of its usual toolbar.
import { $createCodeNode } from '@lexical/code';
import { $createLinkNode } from '@lexical/link';
import { $createListItemNode, $createListNode } from '@lexical/list';
import { $createHeadingNode, $createQuoteNode } from '@lexical/rich-text';
import { $createTableNodeWithDimensions } from '@lexical/table';
import {
  $createLineBreakNode,
  $createParagraphNode,
  $createTabNode,
  $createTextNode,
} from 'lexical';

const PIXEL = 'data:image/png;base64,AAAA';

const line = (text: string, attributes = {}) => [{ insert: text }, { insert: '\n', attributes }];
const run = (attributes) => ({ insert: 'a ', attributes });

export const QUILL = {
  text: [
    ...['bold', 'italic', 'underline', 'strike', 'code'].map((name) => run({ [name]: true })),
    ...['small', 'large', 'huge'].map((size) => run({ size })),
    ...['serif', 'monospace'].map((font) => run({ font, bold: font === 'serif' })),
    ...['sub', 'super'].map((script) => run({ script, color: '#e60000' })),
    run({ color: '#0066cc', background: '#ffff00', italic: true }),
    run({ link: 'https://a.example/', size: 'large', color: '#008a00' }),
    ...line('two  spaces'),
  ],
  blocks: [
    ...line('a', { header: 2, align: 'center' }),
    ...line('b', { blockquote: true, indent: 1 }),
    ...line('c', { align: 'justify', indent: 8 }),
    ...line('d', { direction: 'rtl', align: 'right' }),
  ],
  lists: [
    ...['bullet', 'ordered', 'checked', 'unchecked'].flatMap((list) => line('a', { list })),
    ...line('b', { list: 'bullet', indent: 1, align: 'right' }),
  ],
  code: [...line('if (a < b)', { 'code-block': 'js' }), ...line('  go()', { 'code-block': 'js' })],
  table: [...line('a', { table: 'row-a1' }), ...line('b', { table: 'row-a1' })],
  images: [{ insert: { image: PIXEL }, attributes: { width: '90', alt: 'a' } }, { insert: '\n' }],
};

const node = (type: string, attrs = {}, ...content) => ({ type, attrs, content });
const text = (type?: string, attrs = {}) => ({
  type: 'text',
  text: 'a',
  marks: type ? [{ type, attrs }] : [],
});
const p = node('paragraph', {}, text());
const doc = (...content) => node('doc', {}, ...content);

export const TIPTAP = {
  text: doc(
    node(
      'paragraph',
      {},
      ...['bold', 'italic', 'underline', 'strike', 'code', 'subscript'].map((mark) => text(mark)),
      text('link', { href: 'https://a.example/' }),
      text('highlight', { color: '#ffc078' }),
      text('textStyle', { color: '#958df1', backgroundColor: 'rgba(0, 0, 0, 0.5)' }),
      text('textStyle', { fontFamily: '"Comic Sans MS", Inter, cursive', fontSize: '28px' }),
      text('textStyle', { lineHeight: '1.5' }),
    ),
  ),
  blocks: doc(
    node('heading', { level: 2, textAlign: 'center' }, text()),
    node('blockquote', {}, node('paragraph', { textAlign: 'right' }, text())),
    node('horizontalRule'),
    node('image', { src: PIXEL, alt: 'a', title: 'b', width: 90 }),
  ),
  lists: doc(
    node('orderedList', { start: 3, type: 'a' }, node('listItem', {}, p)),
    node('taskList', {}, ...[true, false].map((checked) => node('taskItem', { checked }, p))),
  ),
  code: doc(node('codeBlock', { language: 'c++' }, { type: 'text', text: 'a\n  b' })),
  table: doc(
    node(
      'table',
      {},
      node('tableRow', {}, node('tableHeader', { colspan: 2, colwidth: [120, 80] }, p)),
      node('tableRow', {}, node('tableCell', { colwidth: [120] }, p), node('tableCell', {}, p)),
    ),
    node('table', {}, node('tableRow', {}, node('tableCell', { align: 'right' }, p))),
  ),
};

const $text = () => $createTextNode('a  b');
const $item = (checked?: boolean) => $createListItemNode(checked).append($text());
const FORMATS = [
  'bold',
  'italic',
  'underline',
  'strikethrough',
  'code',
  'highlight',
  'subscript',
  'superscript',
  'uppercase',
  'lowercase',
  'capitalize',
] as const;

export const LEXICAL = {
  text: () => [
    $createParagraphNode().append(
      ...FORMATS.map((format) => $text().toggleFormat(format)),
      $text().setStyle('color: #d0021b; background-color: #f8e71c; font-size: 20px;'),
      $text().toggleFormat('bold').setStyle('font-family: Times New Roman;'),
      $createLineBreakNode(),
      $createTabNode(),
      $createLinkNode('https://a.example/', {
        target: '_blank',
        rel: 'noreferrer',
        title: 'a',
      }).append($text()),
    ),
  ],
  blocks: () => [
    $createHeadingNode('h2').append($text()).setFormat('center'),
    $createQuoteNode().append($text()).setIndent(1),
    $createParagraphNode().append($text()).setIndent(3).setFormat('end').setDirection('rtl'),
    $createParagraphNode(),
  ],
  lists: () => [
    $createListNode('number', 3).append(
      $item(),
      $createListItemNode().append($createListNode('bullet').append($item())),
    ),
    $createListNode('check').append($item(true), $item(false)),
  ],
  code: () => [$createCodeNode('js').append($text(), $createLineBreakNode(), $text())],
  table() {
    const table = $createTableNodeWithDimensions(2, 2).setColWidths([120, 80]).setRowStriping(true);
    const row = table.getLastChild().setHeight(40);
    row.getLastChild().setBackgroundColor('#ffeeaa').setWidth(80).setVerticalAlign('middle');
    return [table];
  },
};
