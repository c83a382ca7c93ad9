#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean } from '../suggest';
import { commandGroups, commands } from './commands';
import { isClosedPipe, UsageError } from './errors';
import { mainHelp } from './help';
import { print } from './output';
import { Reporter } from './reporter';

function version(): string {
  const manifest = readFileSync(join(__dirname, '../../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function dispatch([name, ...args]: string[], reporter: Reporter): Promise<void> {
  if (name === '--version' || name === '-v' || name === '-V') return print(`${version()}\n`);
  if (name === 'help' && args[0] !== undefined) return dispatch([args[0], '--help'], reporter);
  if (name === 'help' || name === '--help' || name === '-h') return print(mainHelp(commandGroups));

  const command = commands.find((candidate) => candidate.name === name);
  if (command) return command.run(args, reporter);
  const names = commands.map((candidate) => candidate.name);
  const choices = `the commands are ${names.join(', ')}`;
  if (name === undefined) throw new UsageError(`no command given; ${choices}`);
  const known = name.startsWith('-')
    ? ['--help', '--version', ...names]
    : [...names, 'help', '--version'];
  throw new UsageError(`unknown command '${name}'; ${didYouMean(name, known) ?? choices}`);
}

/** The library's warnings, as of a misspelt tag, become the command's own, which `--quiet` stops. */
function adoptWarnings(reporter: Reporter): void {
  // Under Node's --no-warnings nothing listens.
  if (process.listenerCount('warning') === 0) return;
  process.removeAllListeners('warning');
  process.on('warning', ({ message, detail }: Error & { detail?: string }) => {
    reporter.warn(`${message} ${detail ?? ''}`.replace(/\s*\n\s*/g, ' ').trim());
  });
}

async function main(args: string[]): Promise<void> {
  // With standard error closed there is nowhere left to complain; the exit status still tells.
  process.stderr.on('error', () => {});
  const reporter = new Reporter(process.stderr);
  adoptWarnings(reporter);
  try {
    await dispatch(args, reporter);
  } catch (error) {
    if (!isClosedPipe(error)) reporter.fail(error);
    if (error instanceof UsageError) {
      const topic = commands.some(({ name }) => name === args[0]) ? `${args[0]} ` : '';
      process.stderr.write(`Try 'ferrule ${topic}--help'.\n`);
    }
  }
  process.exitCode = reporter.exitStatus;
}

void main(process.argv.slice(2));
