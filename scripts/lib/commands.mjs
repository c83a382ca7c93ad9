import { build } from './build.mjs';
import { fail, run } from './run.mjs';

/**
 * @typedef {object} Command
 * @property {string} about
 * @property {string[]} node Node's arguments, the last of them a script
 * @property {boolean} [builds] whether the package must be built for it
 */

/**
 * Runs the command that the first argument names, with the other arguments. With none, lists them.
 * @param {string} script as in package.json
 * @param {Record<string, Command>} commands
 * @param {string[]} args
 */
export function runCommand(script, commands, [name, ...args]) {
  const width = Math.max(...Object.keys(commands).map(({ length }) => length));
  const lines = Object.entries(commands).map(
    ([key, { about }]) => `  ${key.padEnd(width)}  ${about}`,
  );
  const usage = `Usage: npm run ${script} -- NAME [ARGUMENT...]\n\n${lines.join('\n')}`;
  if (name === undefined || name === '--help' || name === '-h') return console.log(usage);
  if (!Object.hasOwn(commands, name)) fail(`There is no ${script} named "${name}".\n\n${usage}`);
  const { node, builds } = commands[name];
  if (builds) build();
  run(process.execPath, [...node, ...args]);
}
