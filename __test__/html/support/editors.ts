// The real editors, each with a way to save a document as HTML and to read what it loads from HTML.
import { CodeHighlightNode, CodeNode } from '@lexical/code';
import { $generateHtmlFromNodes, $generateNodesFromDOM } from '@lexical/html';
import { LinkNode } from '@lexical/link';
import { ListItemNode, ListNode } from '@lexical/list';
import { HeadingNode, QuoteNode } from '@lexical/rich-text';
import { TableCellNode, TableNode, TableRowNode } from '@lexical/table';
import { generateHTML, generateJSON } from '@tiptap/core';
import Highlight from '@tiptap/extension-highlight';
import Image from '@tiptap/extension-image';
import { TaskItem, TaskList } from '@tiptap/extension-list';
import Subscript from '@tiptap/extension-subscript';
import Superscript from '@tiptap/extension-superscript';
import { TableKit } from '@tiptap/extension-table';
import TextAlign from '@tiptap/extension-text-align';
import { TextStyleKit } from '@tiptap/extension-text-style';
import StarterKit from '@tiptap/starter-kit';
import { $getRoot, createEditor } from 'lexical';
import Quill from 'quill';

function newQuill() {
  const container = document.body.appendChild(document.createElement('div'));
  return new Quill(container, { modules: { table: true } });
}

function quillWith(operations) {
  const editor = newQuill();
  editor.setContents(operations);
  return editor;
}

export const quill = {
  /** Applications store either of these. */
  save: (operations) => quillWith(operations).root.innerHTML,
  saveSemantic: (operations) => quillWith(operations).getSemanticHTML(),
  load: (html: string) => newQuill().clipboard.convert({ html }).ops,
};

const extensions = [
  StarterKit,
  Highlight.configure({ multicolor: true }),
  Image.configure({ allowBase64: true }),
  Subscript,
  Superscript,
  TableKit,
  TaskItem.configure({ nested: true }),
  TaskList,
  TextAlign.configure({ types: ['heading', 'paragraph'] }),
  TextStyleKit,
];

export const tiptap = {
  save: (json) => generateHTML(json, extensions),
  load: (html: string) => generateJSON(html, extensions),
};

const nodes = [
  [CodeHighlightNode, CodeNode, HeadingNode, LinkNode, QuoteNode],
  [ListItemNode, ListNode, TableCellNode, TableNode, TableRowNode],
].flat();

function lexicalWith(build) {
  const onError = (error) => {
    throw error;
  };
  const editor = createEditor({ nodes, onError });
  editor.update(() => $getRoot().append(...build(editor)), { discrete: true });
  return editor;
}

export const lexical = {
  save(build) {
    const editor = lexicalWith(build);
    return editor.read(() => $generateHtmlFromNodes(editor));
  },
  load(html: string) {
    const dom = new DOMParser().parseFromString(html, 'text/html');
    return lexicalWith((editor) => $generateNodesFromDOM(editor, dom)).toJSON();
  },
};
