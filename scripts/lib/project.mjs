import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Where the user typed the command: npm moves to the root before it runs a script. */
export const callerDirectory = process.env.INIT_CWD ?? process.cwd();

/** The command-line tool, once built. */
export const cliPath = join(root, 'dist/src/cli/main.js');

/**
 * @param {...string} path relative to the root
 * @returns {any}
 */
export function readJson(...path) {
  return JSON.parse(readFileSync(join(root, ...path), 'utf8'));
}
