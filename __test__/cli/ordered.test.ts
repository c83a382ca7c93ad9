import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { mapOrdered } from '../../src/cli/jsonl/ordered';

test('keeps the order, and reads no further ahead than its limit', async () => {
  let read = 0;
  async function* source(): AsyncGenerator<number> {
    while (read < 20) yield read++;
  }
  const unevenly = async (item: number): Promise<number> => {
    for (let turn = item % 4; turn < 4; turn += 1) await setImmediate();
    return item;
  };

  const results: number[] = [];
  for await (const result of mapOrdered(source(), 3, unevenly)) {
    await setImmediate();
    expect(read - results.length).toBeLessThanOrEqual(3);
    results.push(result);
  }
  expect(results).toEqual([...Array(20).keys()]);
});
