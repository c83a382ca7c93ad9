import { PRESET_SUMMARIES } from '../html/summaries';
import type { Option, Options } from './options';

/** What the list of commands says of one. */
export interface CommandSummary {
  name: string;
  summary: string;
}

/** What a command's own help says. */
export interface CommandDescription<O extends Options> extends CommandSummary {
  /** The operands as the usage line shows them, such as `[FILE...]`. */
  operands: string;
  options: O;
  /** Text for the end of the help. */
  notes: string;
}

type Row = [term: string, meaning: string];

function table(rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

function optionRow([name, { short, value, help }]: [string, Option]): Row {
  return [`${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`, help];
}

/** @param groups the commands under each heading */
export function mainHelp(groups: Record<string, readonly CommandSummary[]>): string {
  const lists = Object.entries(groups).map(
    ([heading, commands]) =>
      `${heading}:\n${table(commands.map(({ name, summary }) => [name, summary]))}`,
  );
  return `Usage: ferrule COMMAND [OPTION...] [FILE...]

${lists.join('\n\n')}

Options:
  -h, --help     show this help
  -v, --version  show the version

'ferrule COMMAND --help' lists a command's options.
`;
}

export function commandHelp<O extends Options>(spec: CommandDescription<O>): string {
  const presets =
    'preset' in spec.options ? `\nPresets:\n${table(Object.entries(PRESET_SUMMARIES))}\n` : '';
  return `Usage: ferrule ${spec.name} [OPTION...] ${spec.operands}

${spec.summary}.

Options:
${table(Object.entries(spec.options).map(optionRow))}
${presets}
${spec.notes}
`;
}
