import type { Stats } from 'node:fs';
import { lstat, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** What an output path stands for once its symbolic links are followed. */
export type Target =
  | { kind: 'file'; path: string; existing: Stats | undefined }
  | { kind: 'descriptor'; fd: number }
  | { kind: 'special' };

const DESCRIPTOR = /^\/(?:dev|proc\/\d+)\/fd\/(\d+)$/;

async function unlessMissing(stats: Promise<Stats>): Promise<Stats | undefined> {
  try {
    return await stats;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

export async function findTarget(path: string): Promise<Target> {
  // This rejects a cycle of links, so the loop below ends.
  const existing = await unlessMissing(stat(path));
  // A trailing separator names a folder: let opening it fail, rather than make a file.
  if (path === '' || path.endsWith('/') || path.endsWith(sep)) return { kind: 'special' };

  // One link at a time: realpath fails on a dangling link, and would take /dev/stdout for the
  // file that the shell redirected it to.
  let current = path;
  for (;;) {
    const folder = await realpath(dirname(current));
    current = join(folder, basename(current));
    const descriptor = DESCRIPTOR.exec(current);
    if (descriptor) return { kind: 'descriptor', fd: Number(descriptor[1]) };
    if (!(await unlessMissing(lstat(current)))?.isSymbolicLink()) break;
    const link = await readlink(current);
    // Not join(), which would fold `..` before the links in front of it are followed.
    current = isAbsolute(link) ? link : folder + sep + link;
  }
  if (existing && !existing.isFile()) return { kind: 'special' };
  return { kind: 'file', path: current, existing };
}
