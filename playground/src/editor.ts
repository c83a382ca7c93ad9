// The text fields. Every change to their text goes through their history, so it can be undone.
import {
  history,
  historyKeymap,
  isolateHistory,
  redo,
  redoDepth,
  standardKeymap,
  undo,
  undoDepth,
} from '@codemirror/commands';
import type { Extension, StateEffect } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { byId } from './dom';

/** The editors that the last action changed. */
let lastChanged: EditorView[] = [];

/** Enables the editor's Undo and Redo buttons, if it has any. A phone has no keys for them. */
function showButtons(id: string, editor: EditorView): void {
  for (const [name, command, depth] of [
    ['undo', undo, undoDepth],
    ['redo', redo, redoDepth],
  ] as const) {
    const button = byId<HTMLButtonElement>(`${id}-${name}`);
    if (!button) return;
    button.disabled = depth(editor.state) === 0;
    // oxlint-disable-next-line unicorn/prefer-add-event-listener -- setting it again must not add another
    button.onclick = () => command(editor);
  }
}

export interface EditorOptions {
  label: string;
  text: string;
  onChange: () => void;
  extensions?: Extension;
}

/** Puts an editor into the element of index.html that has this id. */
export function createEditor(id: string, options: EditorOptions): EditorView {
  const editor = new EditorView({
    parent: byId(id),
    doc: options.text,
    extensions: [
      history({ minDepth: 1000 }),
      keymap.of([...standardKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': options.label }),
      EditorView.updateListener.of(({ view, transactions }) => {
        const edit = transactions.find(
          (one) =>
            one.docChanged ||
            one.isUserEvent('set') ||
            one.isUserEvent('undo') ||
            one.isUserEvent('redo'),
        );
        if (!edit) return;
        if (!edit.isUserEvent('undo') && !edit.isUserEvent('redo')) lastChanged = [view];
        showButtons(id, view);
        options.onChange();
      }),
      options.extensions ?? [],
    ],
  });
  showButtons(id, editor);
  return editor;
}

export const textOf = (editor: EditorView): string => editor.state.doc.toString();

/** Replaces the text, as one step of the editor's history. */
export function setText(
  editor: EditorView,
  text: string,
  effects: StateEffect<unknown>[] = [],
): void {
  const { doc } = editor.state;
  const insert = editor.state.toText(text);
  const isSame = doc.eq(insert);
  if (isSame && effects.length === 0) return;
  editor.dispatch({
    changes: isSame ? [] : { from: 0, to: doc.length, insert },
    effects,
    userEvent: 'set',
    annotations: isolateHistory.of('full'),
  });
}

/** Makes changes to several editors one action, which the undo key takes back together. */
export function asOneAction(editors: EditorView[], change: () => void): void {
  const before = editors.map(({ state }) => state);
  change();
  const changed = editors.filter(({ state }, index) => state !== before[index]);
  if (changed.length > 0) lastChanged = changed;
}

/** Outside the editors, the undo and redo keys act on the editors that were changed last. */
export function setUpUndoKeys(): void {
  document.addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if ((event.target as Element).closest('.cm-editor')) return;
    event.preventDefault();
    for (const editor of lastChanged) (key === 'y' || event.shiftKey ? redo : undo)(editor);
  });
}
