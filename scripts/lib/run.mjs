import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readJson, root } from './project.mjs';

/** @typedef {import('node:child_process').SpawnSyncOptions} RunOptions */

/**
 * Sends a command's output to standard error, and leaves standard input for whatever runs next.
 * @type {RunOptions}
 */
export const toStderr = { stdio: ['ignore', 2, 2] };

/**
 * Makes `run` return the command's standard output.
 * @type {RunOptions}
 */
export const captured = { stdio: ['ignore', 'pipe', 2], encoding: 'utf8', maxBuffer: Infinity };

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in the root. If it fails, so does this process, with the same status.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function run(command, args, options) {
  const { error, signal, status, stdout } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    ...options,
  });
  if (error) fail(`Could not run ${command}: ${error.message}`);
  if (signal) process.exit(128 + constants.signals[signal]);
  if (status !== 0) process.exit(status);
  return stdout;
}

/**
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function npm(args, options) {
  if (process.platform !== 'win32') return run('npm', args, options);
  // On Windows npm is a batch file, which only a shell can start.
  return run(`npm ${args.map((arg) => `"${arg}"`).join(' ')}`, [], { ...options, shell: true });
}

/**
 * Runs a dev dependency's command with Node itself: the shims in `.bin` need a shell on Windows.
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function runTool(packageName, command, args, options) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  const script = typeof bin === 'string' ? bin : bin[command];
  run(process.execPath, [join(root, 'node_modules', packageName, script), ...args], options);
}

/**
 * Reads the command line. Prints the usage and exits on `--help` or a mistake.
 * @param {string} usage
 * @param {import('node:util').ParseArgsConfig} config
 * @returns {{ values: Record<string, any>, positionals: string[] }}
 */
export function parseCommandLine(usage, config) {
  try {
    const options = { ...config.options, help: { type: 'boolean', short: 'h' } };
    const parsed = parseArgs({ ...config, options });
    if (!parsed.values.help) return parsed;
  } catch (error) {
    fail(`${/** @type {Error} */ (error).message}\n\n${usage}`);
  }
  console.log(usage);
  process.exit(0);
}
