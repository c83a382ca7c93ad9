// The functions that ask the file system. They use `node:fs`, so their errors are Node's.
import { readdirSync, statSync } from 'node:fs';
import { type Nil, invalidType, isNil } from '../arguments';
import { ofPath } from './argument';
import { addTrailingSeparator } from './lexical';

function namesIn(path: string): string[] {
  // Node's error for this would quote the path.
  if (path.includes('\0')) {
    const error = new TypeError('The "path" argument must not hold NUL, as no file name does');
    throw Object.assign(error, { code: 'ERR_INVALID_ARG_VALUE' });
  }
  return readdirSync(path);
}

/** Whether the path leads to a directory, through any symbolic links. */
export const isDirectory = ofPath((path) => {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    // As in Ruby: a path that cannot be followed is no directory.
    return false;
  }
});

/** The names in a directory, `.` and `..` included. */
export const entries = ofPath((path) => ['.', '..'].concat(namesIn(path)));

/** The paths of what a directory holds or, if `withDirectory` is false, only the names. */
export const children = ofPath((path, withDirectory?: boolean | Nil) => {
  if (!isNil(withDirectory) && typeof withDirectory !== 'boolean') {
    throw invalidType('withDirectory', 'a boolean', withDirectory);
  }
  const names = namesIn(path);
  if (withDirectory === false || path === '.') return names;
  const prefix = addTrailingSeparator(path);
  return names.map((name) => prefix + name);
});
