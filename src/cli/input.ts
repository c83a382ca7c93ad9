import { createReadStream, type BigIntStats, fstatSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { InputError } from './errors';

export function isStandardInput(operand: string): boolean {
  // /dev/stdin cannot be opened by name when it is a socket.
  return operand === '-' || operand === '/dev/stdin';
}

/** A file, or standard input, read once from start to end. Failures are `InputError`s. */
export class Input {
  readonly name: string;
  readonly isStandard: boolean;
  /** Known for regular files only. */
  readonly size: number | undefined;
  readonly #stats: BigIntStats;
  readonly #stream: Readable;

  constructor(operand: string) {
    const standard = isStandardInput(operand);
    this.isStandard = standard;
    this.name = standard ? '(standard input)' : operand;
    try {
      const stats = standard ? fstatSync(0, { bigint: true }) : statSync(operand, { bigint: true });
      if (stats.isDirectory()) throw new Error('is a directory');
      this.#stats = stats;
      this.size = stats.isFile() ? Number(stats.size) : undefined;
    } catch (error) {
      throw new InputError(this.name, error);
    }
    this.#stream = standard ? process.stdin : createReadStream(operand);
    // The stream keeps its error for chunks(), even one from before reading starts.
    this.#stream.on('error', () => {});
  }

  /** Whether `path` is this very file, by whatever name or link. */
  isAt(path: string): boolean {
    const other = statSync(path, { bigint: true, throwIfNoEntry: false });
    return this.#stats.isFile() && other?.dev === this.#stats.dev && other.ino === this.#stats.ino;
  }

  async *chunks(): AsyncGenerator<Buffer> {
    try {
      yield* this.#stream;
    } catch (error) {
      throw new InputError(this.name, error);
    }
  }

  /** All of the input, or `undefined` as soon as it proves longer than `maxBytes`. */
  async readAll(maxBytes: number): Promise<Buffer | undefined> {
    const bytes = await this.readPast(maxBytes);
    return bytes.length > maxBytes ? undefined : bytes;
  }

  /** Reads to the end, or until there are more than `maxBytes`. */
  async readPast(maxBytes: number): Promise<Buffer> {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of this.chunks()) {
      length += chunk.length;
      chunks.push(chunk);
      if (length > maxBytes) break;
    }
    return Buffer.concat(chunks, length);
  }

  /** Stops a read that is under way, which would keep the process waiting on an idle pipe. */
  close(): void {
    this.#stream.destroy();
  }
}
