import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { UsageError } from './errors';
import type { Sources } from './folders';
import { isStandardInput } from './input';
import type { Options, Values } from './options';

export const destinationOptions = {
  output: { type: 'string', short: 'o', value: 'FILE', help: 'write to FILE; it may be the input' },
  'out-dir': { type: 'string', value: 'DIR', help: 'write one file under DIR for each input' },
  'in-place': {
    type: 'boolean',
    short: 'i',
    help: 'replace each input with its result, if it keeps its format',
  },
} satisfies Options;

/** An output (`-` for standard output) and the inputs that go into it. */
export interface Destination {
  path: string;
  inputs: string[];
}

/** Decides where each input goes. Under `--out-dir`, `extension` replaces each file's own. */
export function planDestinations(
  { inputs, folders, faults }: Sources,
  values: Values<typeof destinationOptions>,
  extension?: string,
): Destination[] {
  const { output, 'out-dir': folder, 'in-place': inPlace } = values;
  if ([output, folder, inPlace].filter(Boolean).length > 1) {
    throw new UsageError('give only one of -o, --out-dir and --in-place');
  }
  const standardInputs = inputs.filter(isStandardInput).length;
  if (standardInputs > 1) throw new UsageError('standard input can be read only once');
  if (!folder && !inPlace) return [{ path: output ?? '-', inputs }];

  if (standardInputs > 0) {
    throw new UsageError(`${folder ? '--out-dir' : '--in-place'} needs files, not standard input`);
  }
  const found = inputs.filter((input) => !faults.has(input));
  const files = [...new Map(found.map((input) => [resolve(input), input])).values()];
  if (folder) {
    const root = commonFolder([...folders, ...files.map((file) => dirname(file))]);
    return underFolder(files, root, folder, extension);
  }
  return files.map((file) => ({ path: file, inputs: [file] }));
}

function underFolder(
  files: string[],
  root: string,
  folder: string,
  extension?: string,
): Destination[] {
  const sources = new Map(files.map((file) => [resolve(file), file]));
  const taken = new Map<string, string>();
  return files.map((file) => {
    const { dir, name, ext } = parse(relative(root, file));
    const path = join(folder, dir, name + (extension ?? ext));
    const rival = taken.get(path);
    if (rival !== undefined) {
      throw new UsageError(`${rival} and ${file} would both be written to ${path}`);
    }
    if ((sources.get(resolve(path)) ?? file) !== file) {
      throw new UsageError(`the result of ${file} would be written over the input ${path}`);
    }
    taken.set(path, file);
    return { path, inputs: [file] };
  });
}

function commonFolder(folders: string[]): string {
  return folders
    .map((folder) => resolve(folder))
    .reduce((common, folder) => {
      let parent = common;
      while (relative(parent, folder).split(sep)[0] === '..') parent = dirname(parent);
      return parent;
    });
}
