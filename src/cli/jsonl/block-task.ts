import { type Policy, type Removal, Sanitizer } from '../../html';
import { strictDecoder } from '../decoding';
import { causeOf } from '../errors';
import type { JsonObject } from '../json';
import { type Mode, resultOf, urlFieldOf } from '../mode';
import { type Block, MAX_LINE_BYTES } from './blocks';
import { LineBuffer } from './line-buffer';
import { nextLineEnd } from './lines';
import { addressIn, rewriteRecord } from './record';

const BLANK = /^[ \t\r\n]*$/;

/** What to do with every block: plain data, as it is sent to threads. */
export interface Task {
  mode: Mode;
  policy: Policy;
  fields: string[];
  stopAtBadLine: boolean;
}

/** Lines count from 1 within the block, since only the caller knows how many came before. */
export interface BlockResult {
  output: Uint8Array<ArrayBuffer>;
  inputBytes: number;
  lines: number;
  records: number;
  fieldsSeen: Set<string>;
  badLines: { line: number; cause: string }[];
  findings: { line: number; field: string; removed: Removal[] }[];
}

/** Sets a thread up for a task. The function that it gives uses up the block's bytes. */
export function blockRunner(task: Task): (block: Block) => BlockResult {
  const sanitizer = new Sanitizer(task.policy);
  const output = new LineBuffer();
  return (block) => runTask(block, task, sanitizer, output);
}

function runTask(block: Block, task: Task, sanitizer: Sanitizer, output: LineBuffer): BlockResult {
  const bytes = Buffer.from(block.bytes.buffer, block.bytes.byteOffset, block.bytes.length);
  const result: BlockResult = {
    output: new Uint8Array(),
    inputBytes: bytes.length,
    lines: 0,
    records: 0,
    fieldsSeen: new Set(),
    badLines: [],
    findings: [],
  };
  if (block.tooLong) {
    const cause = `the line is longer than ${MAX_LINE_BYTES / 2 ** 20} MiB`;
    return { ...result, lines: 1, badLines: [{ line: 1, cause }] };
  }

  const decode = strictDecoder(block.encoding);
  const urlField = urlFieldOf(task.mode);
  const rewrite = (html: string, field: string, record: JsonObject): string | object => {
    const url = urlField && addressIn(record, urlField, result.fieldsSeen);
    if (task.mode !== 'check') return resultOf(task.mode, sanitizer, html, url);
    const { removed } = sanitizer.inspect(html);
    if (removed.length > 0) result.findings.push({ line: result.lines, field, removed });
    return html;
  };
  const convertLine = (line: string | undefined): string => {
    if (line === undefined) {
      throw new Error(`not valid ${block.encoding}; if it is in another encoding, give --encoding`);
    }
    if (BLANK.test(line)) return line;
    const rewritten = rewriteRecord(line, task.fields, result.fieldsSeen, rewrite);
    result.records += 1;
    return rewritten;
  };

  for (let start = 0; start < bytes.length;) {
    const lineEnd = nextLineEnd(bytes, start, block.encoding);
    const end = lineEnd === -1 ? bytes.length : lineEnd;
    result.lines += 1;
    try {
      const line = convertLine(decode(bytes.subarray(start, end)));
      if (task.mode !== 'check') output.add(lineEnd === -1 && line !== '' ? `${line}\n` : line);
    } catch (error) {
      result.badLines.push({ line: result.lines, cause: causeOf(error) });
      if (task.stopAtBadLine) break;
    }
    start = end;
  }
  return { ...result, output: output.take(block.bytes.buffer) };
}
