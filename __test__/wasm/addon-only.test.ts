import path from 'node:path';
import { runInNewContext } from 'node:vm';
import * as ferrule from 'ferrule';
import * as html from 'ferrule/html';
import { describe, expect, test } from 'vitest';
import { ALL_ENTRIES, bundle } from './bundle';
import { isOnWasm } from './support';

const needsAddon = (remedy: string) =>
  expect.objectContaining({
    code: 'ERR_NATIVE_REQUIRED',
    message: expect.stringContaining(remedy),
  });

describe.runIf(isOnWasm)('what is not HTML says that it needs the addon', () => {
  test.each([
    () => ferrule.shuffle('ab'),
    () => ferrule.pigLatin('ab'),
    () => ferrule.pathname.cleanpathAggressive('a/../b'),
  ])('in Node: %s', (call) => {
    expect(call).toThrow(needsAddon('Unset FERRULE_BACKEND'));
  });

  test('except ferrule/path, which has Node’s to go by', () => {
    const parts = ['/a/long/enough/path/', '../b'];
    for (const name of ['join', 'normalize', 'relative', 'resolve']) {
      expect(ferrule.path[name](...parts)).toBe(path[name](...parts));
    }
  });

  test.each(['text', 'path', 'pathname', 'format', 'dh'])(
    'in a browser, on importing ferrule/%s',
    (entry) => {
      const script = bundle(`import * as entry from 'ferrule/${entry}'; globalThis.entry = entry;`);
      expect(() => runInNewContext(script)).toThrow(needsAddon('browsers'));
    },
  );

  test('in a browser, whose root entry has every name', () => {
    const context = { TextEncoder, TextDecoder, atob };
    runInNewContext(bundle(ALL_ENTRIES), context);
    const others = Object.keys(ferrule).filter((name) => !(name in html || name.endsWith('Error')));
    for (const name of others) {
      const value = context.ferrule[name];
      const call = typeof value === 'function' ? value : value.join;
      expect(() => call('a'), name).toThrow(needsAddon('browsers'));
    }
  });
});
