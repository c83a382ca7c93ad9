// Reads the removals that `crates/filter/src/hooks/report.rs` writes.
import { Fields } from './fields';
import type { Removal } from './types';

const TAG = 0x54;

export function readReport(report: string): Removal[] {
  const fields = new Fields(report);
  const next = (): string => (fields.kind(), fields.field());
  const removed: Removal[] = [];
  while (!fields.isDone) {
    const kind = next() as Removal['kind'];
    const name = next();
    const tag = fields.enters(TAG) ? fields.field() : undefined;
    const reason = next() as Removal['reason'];
    removed.push(tag === undefined ? { kind, name, reason } : { kind, name, tag, reason });
  }
  return removed;
}
