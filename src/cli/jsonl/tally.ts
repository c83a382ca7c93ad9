import type { BlockResult } from './block-task';

/** Running totals for one input. */
export class Tally {
  bytes = 0;
  lines = 0;
  records = 0;
  badLines = 0;
  readonly fieldsSeen = new Set<string>();

  add(result: BlockResult): void {
    this.bytes += result.inputBytes;
    this.lines += result.lines;
    this.records += result.records;
    this.badLines += result.badLines.length;
    for (const field of result.fieldsSeen) this.fieldsSeen.add(field);
  }

  progress(totalBytes: number | undefined): string {
    const share = totalBytes ? `, ${Math.floor((100 * this.bytes) / totalBytes)}%` : '';
    return `${this.lines} lines, ${(this.bytes / 1e6).toFixed(1)} MB${share}`;
  }
}
