import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { presets } from 'ferrule';
import { expect, test } from 'vitest';
import { ROOT, Sandbox, success } from './harness';

test('--version prints the version of the package', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(new Sandbox().run('--version')).toEqual(success(`${version}\n`));
});

test.each(['--help', '-h', 'help'])('%s lists the commands', (args) => {
  expect(new Sandbox().run(args)).toEqual(success(expect.stringMatching(/sanitize .*\n +text /)));
});

test('the HTML commands come first, and the others under their own heading', () => {
  expect(new Sandbox().run('--help').stdout).toMatch(
    /HTML commands:\n +sanitize .*\nOther commands:\n +piglatin /s,
  );
});

test('sanitize --help has a line for each preset', () => {
  const [, list] = /^Presets:\n(.*?)\n\n/ms.exec(new Sandbox().run('sanitize --help').stdout)!;
  const names = list.split('\n').map((line) => /^ +(\w+) +\S+ /.exec(line)?.[1]);
  expect(names.sort()).toEqual(Object.keys(presets).sort());
});

test.each(['sanitize --help', 'help text'])('the manual has every option of %s', (args) => {
  const manual = readFileSync(join(ROOT, 'docs/reference/cli.md'), 'utf8');
  const options = new Sandbox().run(args).stdout.match(/--[a-z-]+/g) ?? [];
  expect(options).toContain('--policy');
  expect(options.filter((option) => !manual.includes(option))).toEqual([]);
});

test.each([
  ['', 'no command given'],
  ['clean', "unknown command 'clean'"],
  ['sanitize --polcy p.json', "unknown option '--polcy'"],
  ['sanitise', 'did you mean "sanitize"?'],
  ['--verison', 'did you mean "--version"?'],
  ['sanitize --polcy=p.json', 'did you mean "--policy"?'],
  ['sanitize --inplace', 'did you mean "--in-place"?'],
  ['sanitize --doc', 'did you mean "--document"?'],
  ['sanitize -check', `unknown option '-check'; did you mean "--check"?`],
  ['sanitize --constructor', "unknown option '--constructor'"],
  ['text --check', "unknown option '--check'"],
  ['sanitize --policy', '--policy needs a value'],
  ['sanitize -o --check', '-o needs a value'],
  ['sanitize --check=no', '--check takes no value'],
  ['sanitize --policy a --policy b', '--policy is given twice'],
  ['sanitize --preset markdwn', 'markdwn'],
  ['sanitize --encoding klingon', 'encoding'],
  ['sanitize --jsonl', '--jsonl needs --field'],
  ['sanitize --field body', '--field needs --jsonl'],
  ['sanitize --jsonl --field body -j 0', '--jobs needs a whole number'],
  ['sanitize --check -o out', '--check writes no files'],
  ['sanitize a -i -o out', 'only one of'],
  ['sanitize --document --fragment', 'only one of'],
  ['sanitize --in-place', 'needs files'],
  ['sanitize - -', 'only once'],
  ['sanitize --policy -', 'both the policy and the input'],
  ['text a.htm a.html --out-dir out', 'would both be written'],
  ['sanitize a out/a --out-dir out', 'over the input'],
])('"%s" is refused: %s', (args, message) => {
  const sandbox = new Sandbox();
  const { status, stdout, stderr } = sandbox.run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/^ferrule: .*\nTry 'ferrule .*--help'\.\n$/);
  expect(sandbox.list()).toEqual([]);
});
