// Reads the removals that `crates/filter/src/hooks/report.rs` writes.
import { Fields } from './fields';
import type { Removal } from './types';

const KIND = 0x4b;
const REASON = 0x52;
const TAG = 0x54;

export function readReport(report: string): Removal[] {
  const fields = new Fields(report);
  const removed: Removal[] = [];
  let kind: Removal['kind'] = 'element';
  let reason: Removal['reason'] = 'not-allowed';
  while (!fields.isDone) {
    if (fields.enters(KIND)) kind = fields.field() as Removal['kind'];
    if (fields.enters(REASON)) reason = fields.field() as Removal['reason'];
    fields.kind();
    const name = fields.field();
    const tag = fields.enters(TAG) ? fields.field() : undefined;
    removed.push(tag === undefined ? { kind, name, reason } : { kind, name, tag, reason });
  }
  return removed;
}
