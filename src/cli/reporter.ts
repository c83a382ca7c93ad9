import { messageOf } from './errors';
import { printable } from './printable';

const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** The part of `process.stderr` that is used here. */
export interface ErrorStream {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** Owns standard error and the exit status. */
export class Reporter {
  readonly #stream: ErrorStream;
  #failures = 0;
  #found = false;
  #isQuiet = false;
  #progressShownAt: number | undefined;

  constructor(stream: ErrorStream) {
    this.#stream = stream;
  }

  get failures(): number {
    return this.#failures;
  }

  get exitStatus(): number {
    if (this.#failures > 0) return 2;
    return this.#found ? 1 : 0;
  }

  /** From now on, only failures are written. */
  beQuiet(): void {
    this.#isQuiet = true;
  }

  /** Notes that `--check` has something to list. */
  markFound(): void {
    this.#found = true;
  }

  fail(error: unknown): void {
    this.#failures += 1;
    this.#say(messageOf(error));
  }

  warn(message: string): void {
    if (!this.#isQuiet) this.#say(message);
  }

  #say(message: string): void {
    this.clearProgress();
    this.#stream.write(`ferrule: ${printable(message)}\n`);
  }

  /** Shows one line that is written over, on a terminal only. */
  showProgress(text: string): void {
    if (this.#isQuiet || !this.#stream.isTTY) return;
    const now = performance.now();
    if (now - (this.#progressShownAt ?? -Infinity) < PROGRESS_INTERVAL_MS) return;
    this.#progressShownAt = now;
    // A line that wraps cannot be written over. The figures are at its end.
    this.#stream.write(CLEAR_LINE + printable(text).slice(1 - (this.#stream.columns || 80)));
  }

  clearProgress(): void {
    if (this.#progressShownAt !== undefined) this.#stream.write(CLEAR_LINE);
    this.#progressShownAt = undefined;
  }
}
