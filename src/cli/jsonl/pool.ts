import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type BlockResult, blockRunner, type Task } from './block-task';
import type { Block } from './blocks';

// A small file is done before a thread has started.
const INLINE_BYTES = 1024 * 1024;
// V8's default would let every thread keep 48 MB of dead strings.
const YOUNG_HEAP_MB = 6;

class Thread {
  readonly #worker: Worker;
  readonly #waiting: { resolve(result: BlockResult): void; reject(error: Error): void }[] = [];
  #failure: Error | undefined;

  constructor(task: Task) {
    this.#worker = new Worker(join(__dirname, 'worker.js'), {
      workerData: task,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    this.#worker.on('message', (result: BlockResult) => this.#waiting.shift()?.resolve(result));
    this.#worker.on('error', (error) => this.#fail(error));
    this.#worker.on('exit', () => this.#fail(new Error('a worker thread stopped')));
  }

  get load(): number {
    return this.#waiting.length;
  }

  run(block: Block): Promise<BlockResult> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#worker.postMessage(block, [block.bytes.buffer]);
    });
  }

  stop(): Promise<number> {
    return this.#worker.terminate();
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}

/**
 * Runs a task on blocks, on up to `size` threads. Decoding, parsing and writing JSON cost more than
 * sanitizing does, so `sanitizeMany` alone would leave most of the work on one core.
 */
export class Pool {
  readonly #task: Task;
  readonly #runHere: (block: Block) => BlockResult;
  readonly #size: number;
  readonly #threads: Thread[] = [];
  #bytesSeen = 0;

  constructor(task: Task, size: number) {
    this.#task = task;
    this.#runHere = blockRunner(task);
    this.#size = size;
  }

  async run(block: Block): Promise<BlockResult> {
    const inline = this.#size === 1 || this.#bytesSeen < INLINE_BYTES;
    this.#bytesSeen += block.bytes.length;
    return inline ? this.#runHere(block) : this.#pick().run(block);
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #pick(): Thread {
    if (this.#threads.length < this.#size && this.#threads.every(({ load }) => load > 0)) {
      this.#threads.push(new Thread(this.#task));
    }
    return this.#threads.reduce((best, thread) => (thread.load < best.load ? thread : best));
  }
}
