import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(__dirname, '../..');
export const MAIN = join(ROOT, 'dist/src/cli/main.js');
export const POSIX = process.platform !== 'win32';

export const DIRTY = '<p onclick="x()">café<script>x()</script></p>';
export const CLEAN = '<p>café</p>';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export const success = (stdout: string): Outcome => ({ status: 0, stdout, stderr: '' });

/** The outcome of a run that printed nothing but one error. */
export const failure = (message: string): Outcome => ({
  status: 2,
  stdout: '',
  stderr: `ferrule: ${message}\n`,
});

export const jsonl = (...records: unknown[]): string =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');

/** Text as editors save it. */
export const SAVED_AS: Record<string, (text: string) => Buffer> = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

/** A folder of files that lasts for one test, and the command line run inside it. */
export class Sandbox {
  readonly folder = fs.mkdtempSync(join(tmpdir(), 'ferrule-cli-'));

  constructor(files: Record<string, string | Buffer> = {}) {
    onTestFinished(() => fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 }));
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  list(): string[] {
    return fs.readdirSync(this.folder).sort();
  }

  /** Runs `ferrule` with arguments that are separated by spaces. */
  run(args: string, input: string | Buffer = ''): Outcome {
    return this.node([MAIN, ...args.split(' ').filter(Boolean)], input);
  }

  node(args: string[], input: string | Buffer = ''): Outcome {
    return this.#spawn(process.execPath, args, input);
  }

  /** Runs a shell script in which `ferrule` is a command. */
  shell(script: string): Outcome {
    const define = 'node=$0 main=$1; ferrule() { "$node" "$main" "$@"; }';
    return this.#spawn('sh', ['-c', `${define}; ${script}`, process.execPath, MAIN], '');
  }

  start(args: string): ChildProcessWithoutNullStreams {
    const child = spawn(process.execPath, [MAIN, ...args.split(' ')], { cwd: this.folder });
    child.stdin.on('error', () => {});
    onTestFinished(() => void child.kill('SIGKILL'));
    return child;
  }

  #spawn(program: string, args: string[], input: string | Buffer): Outcome {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: this.folder,
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 50_000,
    });
    return { status, stdout, stderr };
  }
}
