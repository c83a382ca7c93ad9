import { getSystemErrorMap } from 'node:util';

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** An input cannot be used. The message starts with its name, and the line if there is one. */
export class InputError extends Error {
  constructor(place: string, cause: unknown) {
    super(`${place}: ${causeOf(cause)}`);
  }
}

/** The reader of our output has gone, as `head` does once it has enough. */
export function isClosedPipe(error: unknown): boolean {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return code === 'EPIPE' || (code === 'ECONNRESET' && syscall === 'write');
}

/** Why something failed, in words: a system error loses its code, call and path. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code, errno } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a directory';
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

/** The cause of an error, after the file that it concerns. */
export function messageOf(error: unknown): string {
  const { path } = (error ?? {}) as NodeJS.ErrnoException;
  return path === undefined ? causeOf(error) : `${path}: ${causeOf(error)}`;
}
