import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { DataError, LimitError } from 'ferrule';
import { Tokenizer } from 'ferrule/text';
import { expect, test } from 'vitest';
import { root } from '../support/shared';

// Users have such files. Every release must read this one, so never write it again.
const STORED = readFileSync(`${__dirname}/fixtures/tokenizer-v1.json`, 'utf8');
const TOKENS = ['<pad>', 'the', 'café', '🇩🇪', 'New York', '', 'a\0"b', '__proto__'];

const withTokens = (...tokens) => Tokenizer.fromJSON({ version: 1, tokens });

test('ids count from 0, and a repeat has the same one', () => {
  const tokenizer = new Tokenizer();
  const ids = ['b', 'a', 'b', 'B', '\ud800', '\ufffd'].map((token) => tokenizer.addToken(token));
  expect(ids).toEqual([0, 1, 0, 2, 3, 3]);
  expect([tokenizer.vocabSize, new Tokenizer().vocabSize]).toEqual([4, 0]);
});

test('encode adds new words, and decode gives them back', () => {
  const tokenizer = withTokens('be');
  const ids = tokenizer.encode(' to be\nor\u3000not to  be ');
  expect(ids).toEqual(Uint32Array.of(1, 0, 2, 3, 1, 0));
  expect(tokenizer.decode(ids)).toBe('to be or not to be');
  expect(tokenizer.decode(ids.subarray(2, 4))).toBe('or not');
  expect(tokenizer.decode([3, 0])).toBe('not be');
  expect([tokenizer.decode(tokenizer.encode(' ')), tokenizer.decode([])]).toEqual(['', '']);
});

test('unknown words can be skipped or refused', () => {
  const tokenizer = withTokens('a', 'b');
  expect(tokenizer.encode('b secret a', { unknown: 'skip' })).toEqual(Uint32Array.of(1, 0));
  expect(() => tokenizer.encode('b secret a', { unknown: 'throw' })).toThrow(
    expect.objectContaining({ code: 'ERR_DATA', message: 'Word 1 is not in the vocabulary' }),
  );
  expect(tokenizer.vocabSize).toBe(2);
});

test.each([2, -1, 0.5, NaN, 2 ** 32])('%d is no id', (id) => {
  expect(() => withTokens('a', 'b').decode([0, id])).toThrow(
    expect.objectContaining({ name: 'DataError', index: 1 }),
  );
});

test('more text than a string holds is refused', () => {
  expect(() => withTokens('x'.repeat(1e6)).decode(new Uint32Array(1e6))).toThrow(LimitError);
});

test.each([null, undefined])('%s comes back', (nil) => {
  const t = new Tokenizer();
  const results = [t.addToken(nil), t.encode(nil), t.decode(nil), Tokenizer.fromJSON(nil)];
  expect(results).toStrictEqual([nil, nil, nil, nil]);
});

test.each([
  ['token', (t) => t.addToken(1)],
  ['text', (t) => t.encode(['a'])],
  ['options.unknown', (t) => t.encode('a', { unknown: 'drop' })],
  ['ids', (t) => t.decode(new Uint8Array(1))],
  ['ids[0]', (t) => t.decode(['0'])],
  ['json', () => Tokenizer.fromJSON(['a'])],
])('a wrong %s is named', (name, call) => {
  expect(() => call(withTokens('a'))).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(`"${name}"`) }),
  );
});

test('version 1 is read', () => {
  for (const json of [STORED, `\ufeff${STORED}`, JSON.parse(STORED)]) {
    const tokenizer = Tokenizer.fromJSON(json);
    expect(TOKENS.map((_, id) => tokenizer.decode([id]))).toEqual(TOKENS);
    expect(tokenizer.encode('🇩🇪 the new')).toEqual(Uint32Array.of(3, 1, 8));
  }
});

test('version 1 is written', () => {
  const tokenizer = new Tokenizer();
  for (const token of TOKENS) tokenizer.addToken(token);
  expect(JSON.parse(JSON.stringify(tokenizer))).toEqual(JSON.parse(STORED));
});

test.each([
  ['{"version":1,"tokens":["a"', 'not valid JSON'],
  ['null', 'of version 1'],
  ['{"tokens":[]}', 'of version 1'],
  ['{"version":2,"tokens":[]}', 'of version 1'],
  ['{"version":1}', 'no tokens list'],
  ['{"version":1,"tokens":["a",null]}', 'token 1 is not a string'],
  ['{"version":1,"tokens":["a","b","a"]}', 'token 2 repeats token 0'],
])('%s is refused', (json, message) => {
  expect(() => Tokenizer.fromJSON(json)).toThrow(DataError);
  expect(() => Tokenizer.fromJSON(json)).toThrow(message);
});

test('the collector knows of the memory, and frees dropped vocabularies unasked', () => {
  // A gigabyte in all, with too little garbage on the JavaScript heap to start a collection.
  const script = `
    import { Tokenizer } from 'ferrule/text';
    const token = 'x'.repeat(2e6);
    let peak = 0;
    for (let i = 0; i < 500; i++) {
      new Tokenizer().addToken(token);
      await new Promise(setImmediate);
      peak = Math.max(peak, process.memoryUsage.rss());
    }
    console.log(peak);`;
  const args = ['--input-type=module', '-e', script];
  expect(Number(execFileSync(process.execPath, args, { cwd: root }))).toBeLessThan(500e6);
});
