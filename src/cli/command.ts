import { type CommandDescription, commandHelp, type CommandSummary } from './help';
import { type Arguments, type Options, parseOptions } from './options';
import { print } from './output';
import type { Reporter } from './reporter';

export interface Command extends CommandSummary {
  run(args: string[], reporter: Reporter): Promise<void>;
}

export interface CommandSpec<O extends Options> extends CommandDescription<O> {
  run(args: Arguments<O>, reporter: Reporter): Promise<void>;
}

/** Gives a command its argument parsing and its `--help`, both from one table of options. */
export function defineCommand<O extends Options>(spec: CommandSpec<O>): Command {
  const options: O = {
    ...spec.options,
    quiet: { type: 'boolean', short: 'q', help: 'print no warnings and no progress, only errors' },
    help: { type: 'boolean', short: 'h', help: 'show this help' },
  };
  return {
    name: spec.name,
    summary: spec.summary,
    async run(args, reporter) {
      const parsed = parseOptions(args, options);
      if (parsed.values['help']) return print(commandHelp({ ...spec, options }));
      if (parsed.values['quiet']) reporter.beQuiet();
      return spec.run(parsed, reporter);
    },
  };
}
