import type { Command, CommandSpec } from './command';
import type { Option, Options } from './options';

type Row = [term: string, meaning: string];

function table(rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

function optionRow([name, { short, value, help }]: [string, Option]): Row {
  return [`${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`, help];
}

export function mainHelp(commands: readonly Command[]): string {
  return `Usage: ferrule COMMAND [OPTION...] [FILE...]

Commands:
${table(commands.map(({ name, summary }) => [name, summary]))}

Options:
  -h, --help     show this help
  -v, --version  show the version

'ferrule COMMAND --help' lists a command's options.
`;
}

export function commandHelp<O extends Options>(spec: CommandSpec<O>): string {
  return `Usage: ferrule ${spec.name} [OPTION...] ${spec.operands}

${spec.summary}.

Options:
${table(Object.entries(spec.options).map(optionRow))}

${spec.notes}
`;
}
