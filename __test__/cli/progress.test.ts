import { expect, test } from 'vitest';
import { DIRTY, jsonl, MAIN, Sandbox } from './harness';

test('progress is shown on a terminal, and cleared before a message', () => {
  const sandbox = new Sandbox({
    a: jsonl({ body: DIRTY }, { body: DIRTY }),
    'terminal.js': 'process.stderr.isTTY = true;',
  });
  const args = 'sanitize --jsonl --field typo a -o out'.split(' ');
  const { stderr } = sandbox.node(['--require', './terminal.js', MAIN, ...args]);
  expect(stderr.split('\r\x1b[K')).toEqual([
    '',
    'a: 2 lines, 0.0 MB, 100%',
    expect.stringMatching(/^ferrule: a: no line has/),
  ]);
});
