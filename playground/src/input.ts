// The ways in: typing, pasting, dropping and choosing a file.
import { isHtml, sanitize } from 'ferrule/html';
import { announce, byId, messageOf } from './dom';

/** The sanitizer takes far more, but a text field does not. */
const MOST_FILE_BYTES = 4 * 1024 * 1024;

/** The text of a file, in the encoding that the sanitizer finds for it. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xef && second === 0xbb) return new TextDecoder().decode(bytes);
  if ((first === 0xff && second === 0xfe) || second === 0)
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0)
    return new TextDecoder('utf-16be').decode(bytes);
  // After this tag nothing is markup, so the hook sees the whole file as it was written.
  const tag = new TextEncoder().encode('<plaintext>');
  const wrapped = new Uint8Array(tag.length + bytes.length);
  wrapped.set(tag);
  wrapped.set(bytes, tag.length);
  let text = '';
  sanitize(wrapped, { preset: 'ammonia', onText: (run) => void (text += run) });
  return text;
}

/** XML goes by its declaration, where HTML would guess. */
function decodeSvg(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  return label ? new TextDecoder(label).decode(bytes) : decode(bytes);
}

/** The bytes of a file, unpacked if it is a compressed SVG file. */
async function bytesOf(file: File, isSvg: boolean): Promise<Uint8Array> {
  const [first] = new Uint8Array(await file.slice(0, 1).arrayBuffer());
  const isPacked = isSvg && first === 0x1f;
  const stream = isPacked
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

async function read(file: File, isSvg: boolean): Promise<string> {
  const text = (isSvg ? decodeSvg : decode)(await bytesOf(file, isSvg));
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

/** `isSvg` comes with a file alone. */
export function setUpInput(onChange: (html: string, isSvg?: boolean) => void): void {
  const field = byId<HTMLTextAreaElement>('input');
  const chooser = byId<HTMLInputElement>('file');

  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      const isSvg = /\.svgz?$/i.test(file.name);
      onChange(await read(file, isSvg), isSvg);
      announce(`Opened ${file.name}.`);
    } catch (error) {
      announce(`Cannot open ${file.name}: ${messageOf(error)}.`);
    }
  }

  field.addEventListener('input', () => onChange(field.value));
  field.addEventListener('paste', (event) => {
    const html = formatted(event.clipboardData);
    if (html === undefined) return;
    event.preventDefault();
    // Unlike setting the value, this can be undone.
    document.execCommand('insertText', false, html);
    announce('Pasted the HTML behind the formatted text. Hold Shift to paste plain text.');
  });

  byId('open').addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () => {
    void open(chooser.files?.[0]);
    chooser.value = '';
  });

  const highlight = (isOn: boolean): boolean => document.body.classList.toggle('dropping', isOn);
  document.addEventListener('dragover', (event) => {
    if (highlight(event.dataTransfer?.types.includes('Files') ?? false)) event.preventDefault();
  });
  document.addEventListener('dragleave', () => highlight(false));
  document.addEventListener('drop', (event) => {
    highlight(false);
    const file = event.dataTransfer?.files[0];
    const html = event.target === field ? formatted(event.dataTransfer) : undefined;
    if (file || html) event.preventDefault();
    if (file) void open(file);
    else if (html) onChange(html);
  });
}
