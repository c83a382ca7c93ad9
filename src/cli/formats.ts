// Names some formats that are mistaken for HTML, so that a message can say what to do with them.
import { extname } from 'node:path';
import { TextDecoder } from 'node:util';
import { encodingAtStart } from './decoding';

/** How much of a file is looked at. */
export const HEAD_BYTES = 64 * 1024;

export interface Format {
  /** Completes "is ...". */
  name: string;
  fix: string;
}

const ELSEWHERE = 'if it does hold HTML, write the result to another file with -o';
const CONVERT = 'convert it to HTML first';

const JSON_LINES: Format = { name: 'JSON Lines', fix: 'add --jsonl --field NAME' };
const JSON_FILE: Format = {
  name: 'JSON',
  fix: 'put each object on a line of its own and add --jsonl --field NAME',
};
const MAIL: Format = { name: 'a mail message', fix: 'take its HTML part out first' };

/** What a file starts with, read as Latin-1. */
/* oxlint-disable no-control-regex -- these are signatures of binary files */
const SIGNATURES: [start: RegExp, name: string, fix: string][] = [
  [/^\x1f\x8b/, 'compressed with gzip', 'pipe it through gunzip'],
  [/^BZh[1-9]1AY&SY/, 'compressed with bzip2', 'pipe it through bunzip2'],
  [/^\xfd7zXZ\0/, 'compressed with xz', 'pipe it through unxz'],
  [/^\x28\xb5\x2f\xfd/, 'compressed with zstd', 'pipe it through unzstd'],
  [/^\x04\x22\x4d\x18/, 'compressed with LZ4', 'pipe it through unlz4'],
  [/^PK\x03\x04/, 'a ZIP archive or an office document', `unpack it, or ${CONVERT}`],
  [/^(?:\xef\xbb\xbf)?\s*%PDF-\d/, 'a PDF', CONVERT],
  [/^\{\\rtf\d/, 'an RTF document', CONVERT],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'an image', 'leave it out'],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32', 'save it as UTF-8'],
];

/** The control characters that text has no use for. ISO-2022-JP needs the escape. */
const CONTROLS = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
/* oxlint-enable no-control-regex */

/** Text with no signature is known by its name alone. */
const EXTENSIONS: [extensions: string, name: string, fix: string][] = [
  ['jsonl ndjson', JSON_LINES.name, JSON_LINES.fix],
  ['json', JSON_FILE.name, JSON_FILE.fix],
  ['md markdown mdx rst tex', 'the source of a document', CONVERT],
  ['csv tsv sql', 'a table of data', `export it as JSON Lines and ${JSON_LINES.fix}`],
  ['eml mbox mht mhtml', MAIL.name, MAIL.fix],
  ['xml rss atom', 'XML', ELSEWHERE],
  ['yaml yml toml ini', 'a file of settings', ELSEWHERE],
  ['css scss js mjs cjs jsx ts tsx vue php py rb rs go java c h sh', 'source code', ELSEWHERE],
];

/** The start of a file as text in which ASCII can be recognized, whatever the encoding. */
export function headText(bytes: Buffer): string {
  const head = bytes.subarray(0, HEAD_BYTES);
  return new TextDecoder(encodingAtStart(head)).decode(head);
}

/** Whether `text` is JSON with a string in it, or the start of such JSON. */
function isJson(text: string): boolean {
  const structure = text.replace(/"(?:[^"\\\n]|\\.?)*"?/g, '"');
  return structure.includes('"') && /^\s*[[{][\s\d"{}[\],:.+\-Etruefalsn]*$/.test(structure);
}

function jsonFormat(text: string): Format | undefined {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const records = lines.filter((line) => line.startsWith('{') && isJson(line));
  // An export may have bad lines, and a page may have a line of JSON in a script.
  if (records.length > 0 && records.length * 2 >= lines.length && !/^\s*[<[]/.test(text)) {
    return JSON_LINES;
  }
  return isJson(text) ? JSON_FILE : undefined;
}

/** Whether `text` opens with a block of headers, among them one that only a mail program writes. */
function mailFormat(text: string): Format | undefined {
  const [block = ''] = text.split(/\r?\n\r?\n/, 1);
  // A mailbox puts a "From " line before each message, and a long header goes on indented.
  const isHeaders = block.split('\n').every((line) => /^(?:From |[\w-]+:|[ \t])/.test(line));
  const isMail = /^(?:mime-version|message-id|received|return-path|content-type):/im.test(block);
  return isHeaders && isMail && /^\w/.test(block) ? MAIL : undefined;
}

export const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** The format of a file that starts with `bytes`, if it is not text. */
export function binaryFormat(bytes: Buffer): Format | undefined {
  const start = bytes.toString('latin1', 0, 32);
  const signed = SIGNATURES.find(([signature]) => signature.test(start));
  if (signed) return { name: signed[1], fix: signed[2] };

  const text = headText(bytes);
  // Compressed bytes are one tenth controls. A stray one or two do not make a page binary.
  const controls = text.match(CONTROLS)?.length ?? 0;
  const isBinary = controls > 2 && controls > text.length / 50;
  return isBinary ? { name: 'binary data', fix: ELSEWHERE } : undefined;
}

/** The format of the file `name` that starts with `bytes`, if it is one of those named here. */
export function otherFormat(name: string, bytes: Buffer): Format | undefined {
  const text = headText(bytes);
  const extension = extname(name).slice(1).toLowerCase();
  const named = EXTENSIONS.find(([extensions]) => extensions.split(' ').includes(extension));
  const byContent = binaryFormat(bytes) ?? jsonFormat(text) ?? mailFormat(text);
  return byContent ?? (named && { name: named[1], fix: named[2] });
}
