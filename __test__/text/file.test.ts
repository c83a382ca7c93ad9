import { pathToFileURL } from 'node:url';
import { DataError } from 'ferrule';
import { pigLatin, pigLatinFile } from 'ferrule/text';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { SAVED_AS, Sandbox } from '../cli/harness';

const TEXT = 'the café’s “élan”\n\ncosts €5\n';
const TRANSLATED = 'he-tay afé’s-cay élan”-“ay\n\nosts-cay 5-€ay\n';
const BOOK = TEXT.repeat(100_000);

function prepare(content) {
  const box = new Sandbox({ source: content, target: 'old' });
  return {
    box,
    run: (options) => pigLatinFile(box.path('source'), box.path('target'), options),
    expectUntouched() {
      expect([box.list(), box.read('target')]).toEqual([['source', 'target'], 'old']);
    },
  };
}

async function translate(content, options) {
  const { box, run } = prepare(content);
  await run(options);
  return box.read('target');
}

test.each(
  Object.entries({
    ...SAVED_AS,
    'UTF-8': (text) => text,
    'UTF-16LE without a mark': (text) => iconv.encode(text, 'utf16le'),
    'UTF-16BE without a mark': (text) => iconv.encode(text, 'utf16be'),
    'windows-1252': (text) => iconv.encode(text, 'windows-1252'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'no last newline': (text) => text.trimEnd(),
  }),
)('%s reads as a clean file', async (_, save) => {
  expect(await translate(save(TEXT))).toBe(TRANSLATED);
  expect((await translate(save(BOOK))) === TRANSLATED.repeat(100_000)).toBe(true);
});

test('windows-1252 is found after megabytes of ASCII', async () => {
  const text = `${'plain words\n'.repeat(200_000)}café\n`;
  expect((await translate(Buffer.from(text, 'latin1'))) === pigLatin(text)).toBe(true);
});

test('the encoding may be named, but a mark wins', async () => {
  const russian = iconv.encode('привет мир', 'windows-1251');
  expect(await translate(russian, { encoding: 'windows-1251' })).toBe('ривет-пay ир-мay\n');
  expect(await translate(iconv.encode('日本', 'utf16le'), { encoding: 'utf16le' })).toBe(
    '本-日ay\n',
  );
  expect(await translate(`\ufeff${TEXT}`, { encoding: 'latin1' })).toBe(TRANSLATED);
});

test.each([
  ['', ''],
  ['\ufeff', ''],
  [' ', '\n'],
  ['hello\0world\0', 'ello\0world\0-hay\n'],
])('%j gives %j', async (text, expected) => {
  expect(await translate(text)).toBe(expected);
});

test.each([
  ['line', 'one long line '.repeat(300_000)],
  ['word', `ñ${'x'.repeat(3e6)}`],
])('one %s may be longer than a chunk', async (_, text) => {
  expect((await translate(text)) === `${pigLatin(text)}\n`).toBe(true);
});

test('the target may be the source, and a URL', async () => {
  const box = new Sandbox({ book: BOOK });
  await pigLatinFile(box.path('book'), pathToFileURL(box.path('book')));
  expect(box.read('book') === pigLatin(BOOK)).toBe(true);
  expect(box.list()).toEqual(['book']);
});

test.each([
  [
    `not valid UTF-8 at byte ${Buffer.byteLength(BOOK)}`,
    Buffer.concat([Buffer.from(BOOK), Buffer.of(0xff)]),
  ],
  ['not valid UTF-16LE at byte 4', Buffer.from('\ufeffab', 'utf16le').subarray(0, 5)],
  ['binary data', Buffer.from('\xff\xd8\xff\xe0\0\x10JFIF\0', 'latin1')],
  ['UTF-32', iconv.encode(TEXT, 'utf32le', { addBOM: true })],
  ['UTF-32', iconv.encode(TEXT, 'utf32be')],
])('"%s" leaves the old target', async (message, bytes) => {
  const { box, run, expectUntouched } = prepare(bytes);
  const error = await run().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DataError);
  expect(error).toMatchObject({
    message: expect.stringContaining(message),
    path: box.path('source'),
  });
  expectUntouched();
});

test.each([
  ['missing', 'target', 'ENOENT', 'missing'],
  ['.', 'target', 'EISDIR', '.'],
  ['source', 'missing/target', 'ENOENT', 'missing/target'],
  ['source', '.', 'EISDIR', '.'],
])("%s to %s fails with Node's %s", async (source, target, code, culprit) => {
  const { box, expectUntouched } = prepare(TEXT);
  await expect(pigLatinFile(box.path(source), box.path(target))).rejects.toMatchObject({
    code,
    errno: expect.any(Number),
    path: box.path(culprit),
  });
  expectUntouched();
});

test.each(['', BOOK])('progress rises to the size of the source (%#)', async (text) => {
  const onProgress = vi.fn();
  await translate(text, { onProgress });
  const read = onProgress.mock.calls.map(([{ bytesRead }]) => bytesRead);
  const size = Buffer.byteLength(text);
  expect(read).toEqual([...new Set(read)].sort((a, b) => a - b));
  expect(onProgress).toHaveBeenLastCalledWith({ bytesRead: size, totalBytes: size });
});

test('an abort, or a throw from onProgress, leaves the old target', async () => {
  const { run, expectUntouched } = prepare(BOOK);
  const reason = new Error('enough');
  const controller = new AbortController();
  const fail = () => {
    throw reason;
  };
  for (const options of [
    { signal: AbortSignal.abort(reason) },
    { signal: controller.signal, onProgress: () => controller.abort(reason) },
    { onProgress: fail },
  ]) {
    await expect(run(options)).rejects.toBe(reason);
    // Windows lists a deleted file until it is closed.
    if (process.platform === 'win32') await vi.waitFor(expectUntouched, 10_000);
    else expectUntouched();
  }
});

test('a kill leaves the old target', () => {
  const { box } = prepare(BOOK);
  const script = `require(process.argv[1]).pigLatinFile('source', 'target', {
    onProgress: ({ bytesRead }) => bytesRead > 2e6 && process.kill(process.pid, 'SIGKILL'),
  })`;
  expect(box.node(['-e', script, `${__dirname}/../..`])).toMatchObject({ stderr: '' });
  expect(box.read('target')).toBe('old');
});

test.each([null, undefined])('%s comes back', async (nil) => {
  expect(await pigLatinFile(nil, 'unused')).toBe(nil);
});

test.each([
  [[7, 'b'], 'source'],
  [['a'], 'target'],
  [['a', 'b', 'utf8'], 'options'],
  [['a', 'b', { encoding: 8 }], 'options.encoding'],
  [['a', 'b', { encoding: 'klingon' }], 'options.encoding'],
  [['a', 'b', { signal: {} }], 'options.signal'],
  [['a', 'b', { onProgress: true }], 'options.onProgress'],
])('%j is rejected for its %s', async (args, name) => {
  await expect(pigLatinFile(...args)).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(`"${name}"`),
  });
});
