import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { access, open, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { onAbort } from '../abort';
import { findTarget } from './target';
import { type Producer, writeToStream } from './write';

const writeAll = promisify(fs.writeFile);
const fsync = promisify(fs.fsync);

/** Runs one step on the output, so that its errors name the caller's path, not a temporary one. */
type Step = <T>(action: () => T | Promise<T>) => Promise<T>;

export interface ReplaceOptions {
  /**
   * Aborting removes the temporary file before `abort()` returns, so the process may then exit.
   * Windows goes on listing it until it is closed.
   */
  signal?: AbortSignal;
}

/**
 * Writes what `produce` makes to `path`, all or nothing: until it has finished, and if it fails,
 * the old file stays as it was, so `produce` may be reading it. The mode is kept and symbolic links
 * are followed. Devices and pipes cannot be replaced and are written to directly.
 */
export async function replaceFile(
  path: string,
  produce: Producer,
  { signal }: ReplaceOptions = {},
): Promise<void> {
  const step: Step = async (action) => {
    signal?.throwIfAborted();
    try {
      return await action();
    } catch (error) {
      throw withPath(error as NodeJS.ErrnoException, path);
    }
  };

  const target = await step(() => findTarget(path));
  if (target.kind === 'file') {
    return writeAndRename(target.path, target.existing, produce, step, signal);
  }
  if (target.kind === 'descriptor' && (target.fd === 1 || target.fd === 2)) {
    // These may be sockets, which cannot be opened again by name.
    const stream = target.fd === 1 ? process.stdout : process.stderr;
    return writeToStream(stream, (write) => produce((data) => step(() => write(data))));
  }
  // Appending keeps what a descriptor opened with `>>` already holds.
  const handle = await step(() => open(path, target.kind === 'descriptor' ? 'a' : 'w'));
  try {
    await produce((data) => step(() => handle.writeFile(data)));
  } finally {
    await handle.close();
  }
}

async function writeAndRename(
  path: string,
  existing: fs.Stats | undefined,
  produce: Producer,
  step: Step,
  signal: AbortSignal | undefined,
): Promise<void> {
  // A rename asks only the folder's permission, and would go over a read-only file.
  if (existing) await step(() => access(path, fs.constants.W_OK));

  const temporary = join(dirname(path), `.ferrule-${randomBytes(6).toString('hex')}.tmp`);
  const discard = (): void => {
    try {
      fs.unlinkSync(temporary);
    } catch {
      // Renamed or never made. Any other failure must not hide the one that led here.
    }
  };

  const stopListening = onAbort(signal, discard);
  try {
    // Synchronous, so that an abort cannot come while the file is still being created.
    const fd = await step(() => fs.openSync(temporary, 'wx', existing ? 0o600 : 0o666));
    try {
      await produce((data) => step(() => writeAll(fd, data)));
      if (existing) copyPermissions(fd, existing);
      await step(() => fsync(fd));
    } finally {
      fs.closeSync(fd);
    }
    await step(() => renameOver(temporary, path));
  } finally {
    stopListening();
    discard();
  }
}

/**
 * Windows will not replace a file that any program has open, and virus scanners and indexers open
 * every new file for a moment.
 */
async function renameOver(from: string, to: string): Promise<void> {
  for (let wait = 10; ; wait *= 2) {
    try {
      return await rename(from, to);
    } catch (error) {
      const isBusy = /^E(ACCES|BUSY|PERM)$/.test((error as NodeJS.ErrnoException).code ?? '');
      if (process.platform !== 'win32' || !isBusy || wait > 1000) throw error;
      await setTimeout(wait);
    }
  }
}

function copyPermissions(fd: number, { uid, gid, mode }: fs.Stats): void {
  const changes = [
    () => fs.fchownSync(fd, -1, gid),
    () => fs.fchownSync(fd, uid, -1),
    () => fs.fchmodSync(fd, mode & 0o7777),
  ];
  for (const change of changes) {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have no permissions at all.
    }
  }
}

function withPath(error: NodeJS.ErrnoException, path: string): Error {
  if (error.path !== undefined) error.message = error.message.replace(error.path, () => path);
  error.path = path;
  return error;
}
