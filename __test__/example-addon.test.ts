// Builds examples/addon as the real addon is built, so that only its own file needs compiling.
import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from './support/shared';

const hasRust = spawnSync('cargo', ['--version']).status === 0;

describe.skipIf(!hasRust)('the example addon', () => {
  let addon;

  beforeAll(async () => {
    const cli = join(root, 'node_modules/@napi-rs/cli/dist/cli.js');
    const output = join(root, 'target/example');
    const args = [cli, 'build', '--release', '--output-dir', output];
    await promisify(execFile)(process.execPath, args, { cwd: join(root, 'examples/addon') });
    addon = createRequire(import.meta.url)(join(output, 'example.node'));
  }, 600_000);

  test('adds without wrapping', () => {
    expect(addon.checkedAdd(2n ** 62n, -1n)).toBe(2n ** 62n - 1n);
    expect(() => addon.checkedAdd(2n ** 62n, 2n ** 62n)).toThrow('overflows');
    expect(() => addon.checkedAdd(2n ** 64n, 0n)).toThrow('does not fit');
  });

  test('sorts a copy', () => {
    const numbers = [10, -1, 2.5];
    expect(addon.sorted(numbers)).toEqual([-1, 2.5, 10]);
    expect(addon.sorted(numbers, { descending: true })).toEqual([10, 2.5, -1]);
    expect(numbers).toEqual([10, -1, 2.5]);
  });

  test('calls a block, and passes on what it throws', () => {
    expect(addon.times(3, (index) => index * 2)).toEqual([0, 2, 4]);
    expect(() => addon.times(1, () => JSON.parse(''))).toThrow(SyntaxError);
  });

  test('keeps a count in Rust', () => {
    const counter = new addon.Counter();
    expect([counter.increment(), counter.increment(), counter.count]).toEqual([1, 2, 2]);
    expect(addon.Counter.parse('41').increment()).toBe(42);
    expect(() => addon.Counter.parse('many')).toThrow('Not a count');
    expect(() => new addon.Counter(2 ** 32 - 1).increment()).toThrow('full');
  });

  test('has a class that JavaScript can extend', () => {
    class ByTwo extends addon.Counter {
      increment() {
        super.increment();
        return super.increment();
      }
    }
    const counter = new ByTwo(1);
    expect([counter.increment(), counter instanceof addon.Counter]).toEqual([3, true]);
    expect(ByTwo.parse('5').increment()).toBe(7);
  });
});

test('each name that the guide points at is in its file', () => {
  const guide = readFileSync(join(root, 'docs/contributing/extending.md'), 'utf8');
  const pointers = [...guide.matchAll(/`(\w+)` in (?:the example|`(\S+\/\S+)`)/g)];
  expect(pointers.length).toBeGreaterThan(20);
  for (const [, name, file = 'examples/addon/src/lib.rs'] of pointers) {
    expect(readFileSync(join(root, file), 'utf8'), file).toContain(name);
  }
});
