// The ways in: typing, pasting, dropping and choosing a file. None of them touches the policy.
import { isolateHistory } from '@codemirror/commands';
import { EditorView, placeholder } from '@codemirror/view';
import { isHtml } from 'ferrule/html';
import { decodingOf } from '../../src/html/decoding';
import { announce, byId, messageOf } from './dom';
import { createEditor, setText, textOf } from './editor';
import type { State } from './state';
import { isSvgFile, markAs, svgFile } from './svg-file';

/** The sanitizer takes far more, but the preview and the tab's storage do not. */
const MOST_FILE_BYTES = 4 * 1024 * 1024;

/** The bytes of a file, unpacked if it is a compressed SVG file. */
async function bytesOf(file: File): Promise<Uint8Array> {
  const stream = /\.svgz$/i.test(file.name)
    ? file.stream().pipeThrough(new DecompressionStream('gzip'))
    : file.stream();
  const reader = stream.getReader();
  const pieces: BlobPart[] = [];
  for (let size = 0; size <= MOST_FILE_BYTES;) {
    // oxlint-disable-next-line no-await-in-loop -- a stream gives one piece at a time
    const { value } = await reader.read();
    // oxlint-disable-next-line no-await-in-loop -- this ends the loop
    if (!value) return new Uint8Array(await new Blob(pieces).arrayBuffer());
    pieces.push(value);
    size += value.length;
  }
  void reader.cancel();
  throw new Error('the playground takes up to 4 MiB');
}

async function read(file: File): Promise<string> {
  const bytes = await bytesOf(file);
  const text = new TextDecoder(decodingOf(bytes).encoding).decode(bytes);
  // oxlint-disable-next-line no-control-regex -- these are what gives a binary file away
  const controls = text.match(/[\x01-\x08\x0e-\x1a]/g)?.length ?? 0;
  if (controls > 2 && controls > text.length / 50) throw new Error('it is not text');
  return text;
}

/** The markup behind formatted text. Source code from an editor comes with some too, unwanted. */
function formatted(data: DataTransfer | null): string | undefined {
  if (!data || isHtml(data.getData('text/plain'))) return undefined;
  return data.getData('text/html') || undefined;
}

function paste(event: ClipboardEvent, editor: EditorView): boolean {
  const html = formatted(event.clipboardData);
  if (html === undefined) return false;
  editor.dispatch(editor.state.replaceSelection(html), {
    userEvent: 'input.paste',
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
  announce('Pasted the HTML behind the formatted text. Hold Shift to paste plain text.');
  return true;
}

export function setInput(editor: EditorView, text: string, isSvg: boolean): void {
  if (text === textOf(editor) && isSvg === isSvgFile(editor.state)) return;
  setText(editor, text, markAs(editor.state, isSvg));
}

async function open(editor: EditorView, file: File): Promise<void> {
  try {
    setInput(editor, await read(file), /\.svgz?$/i.test(file.name));
    // The undo key acts on the editor that has the focus.
    editor.focus();
    announce(`Opened ${file.name}.`);
  } catch (error) {
    announce(`Cannot open ${file.name}: ${messageOf(error).replace(/\.$/, '')}.`);
  }
}

function setUpDrops(editor: EditorView): void {
  const highlight = (isOn: boolean): boolean => document.body.classList.toggle('dropping', isOn);
  for (const type of ['dragenter', 'dragover'] as const) {
    document.addEventListener(type, (event) => {
      if (highlight(event.dataTransfer?.types.includes('Files') ?? false)) event.preventDefault();
    });
  }
  document.addEventListener('dragleave', (event) => event.relatedTarget || highlight(false));

  function drop(event: DragEvent): void {
    highlight(false);
    const file = event.dataTransfer?.files[0];
    const isOnInput = byId('input').contains(event.target as Node);
    const html = isOnInput ? formatted(event.dataTransfer) : undefined;
    if (file || html) event.preventDefault();
    if (file) void open(editor, file);
    else if (html) {
      setInput(editor, html, false);
      editor.focus();
    }
  }
  // This must run before the editors, which would insert a file's text where it is dropped.
  document.addEventListener('drop', drop, { capture: true });
}

export function setUpInput({ html, isSvg }: State, onChange: () => void): EditorView {
  const editor = createEditor('input', {
    label: 'Untrusted HTML',
    text: html,
    onChange,
    extensions: [
      svgFile(isSvg),
      placeholder('Type or paste HTML, paste formatted text, or drop a file here'),
      EditorView.domEventHandlers({ paste }),
    ],
  });
  const chooser = byId<HTMLInputElement>('file');
  byId('open').addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () => {
    const file = chooser.files?.[0];
    if (file) void open(editor, file);
    chooser.value = '';
  });
  setUpDrops(editor);
  return editor;
}
