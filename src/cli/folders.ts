import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { InputError } from './errors';
import { isStandardInput } from './input';
import { EXTENSIONS, hasExtension } from './kinds';

/** The files that a folder stands for. */
export interface FileKind {
  name: string;
  extensions: string[];
}

export const HTML_FILES: FileKind = {
  name: 'HTML',
  extensions: [...EXTENSIONS.HTML, ...EXTENSIONS.XHTML],
};
export const SVG_FILES: FileKind = { name: 'SVG', extensions: EXTENSIONS.SVG };
export const JSONL_FILES: FileKind = { name: 'JSON Lines', extensions: ['.jsonl', '.ndjson'] };

export interface Sources {
  /** The operands, with each folder replaced by its files. */
  inputs: string[];
  /** The operands that were folders. */
  folders: string[];
  /** Folders that gave no files. They stay among the inputs, to fail in their turn. */
  faults: Map<string, InputError>;
  /** For each folder that gave files, how many others it holds, if it holds any. */
  passedOver: Map<string, number>;
  /** For each file that was found in a folder, its path below that folder. */
  pathsBelow: Map<string, string>;
}

function isFolder(operand: string): boolean {
  try {
    return !isStandardInput(operand) && statSync(operand).isDirectory();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** Looks into the folders among `operands`. What an earlier run left at `output` is no input. */
export function findSources(operands: string[], kind: FileKind, output?: string): Sources {
  const skipped = output === undefined ? undefined : resolve(output);
  const faults = new Map<string, InputError>();
  const passedOver = new Map<string, number>();
  const pathsBelow = new Map<string, string>();
  let others = 0;

  function fault(folder: string, cause: unknown): string[] {
    faults.set(folder, new InputError(folder, cause));
    return [folder];
  }

  // Symbolic links are passed over: they could lead in a circle, or to a file outside the folder.
  function filesIn(folder: string): string[] {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return fault(folder, error);
    }
    return entries
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (resolve(path) === skipped) return [];
        if (entry.isDirectory()) return filesIn(path);
        if (entry.isFile() && hasExtension(path, ...kind.extensions)) return path;
        others += 1;
        return [];
      });
  }

  const folders = new Set(operands.filter(isFolder));
  const inputs = (operands.length > 0 ? operands : ['-']).flatMap((operand) => {
    if (!folders.has(operand)) return operand;
    others = 0;
    const files = filesIn(operand);
    for (const file of files) pathsBelow.set(file, relative(operand, file));
    if (files.length > 0 && others > 0) passedOver.set(operand, others);
    if (files.length > 0) return files;
    const wanted = `${kind.name} files (${kind.extensions.join(', ')})`;
    return fault(operand, `is a directory with no ${wanted}`);
  });
  return { inputs, folders: [...folders], faults, passedOver, pathsBelow };
}

/** The address of an input, given that of its operand: a folder's files lie below the folder's. */
export function addressOf(input: string, { pathsBelow }: Sources, ofOperand: string): string {
  const below = pathsBelow.get(input);
  if (below === undefined) return ofOperand;
  const url = new URL(ofOperand);
  const segments = below.split(sep).map(encodeURIComponent);
  url.pathname = [url.pathname.replace(/\/$/, ''), ...segments].join('/');
  return url.href;
}
