// The one queue in front of the other threads. Work that has been handed to a thread cannot be taken
// back, so only enough is handed over to keep the cores busy. The rest waits here, where an abort drops it.
import { onAbort } from './abort';
import { coreCount, sharedState } from './backend';

/** So much input stays in a core's cache, and its result does not hold up the event loop. */
export const BATCH_UNITS = 128 * 1024;

/** No job counts for less, which bounds the number of tiny ones. */
const LEAST_UNITS = BATCH_UNITS / 16;

interface Waiting {
  units: number;
  start(): void;
  isDropped: boolean;
  next: Waiting | undefined;
}

interface Queue {
  first: Waiting | undefined;
  last: Waiting | undefined;
  runningJobs: number;
  runningUnits: number;
}

const queue = sharedState<Queue>('queue', {
  first: undefined,
  last: undefined,
  runningJobs: 0,
  runningUnits: 0,
});

let cores: number | undefined;

/** How many batches keep the cores busy while the main thread waits for one of them, or collects. */
export function batchesAtOnce(): number {
  return 2 * (cores ??= coreCount()) + 4;
}

function hasRoom(units: number): boolean {
  if (queue.runningUnits + units <= batchesAtOnce() * BATCH_UNITS) return true;
  return queue.runningJobs < (cores as number);
}

function startWaiting(): void {
  while (queue.first && (queue.first.isDropped || hasRoom(queue.first.units))) {
    const job = queue.first;
    queue.first = job.next;
    if (!queue.first) queue.last = undefined;
    if (!job.isDropped) job.start();
  }
}

/**
 * Calls `work` when its turn comes, unless `signal` is aborted first. An abort rejects at once.
 * @param size the length of the input
 */
export function enqueue<T>(
  size: number,
  signal: AbortSignal | undefined,
  work: () => Promise<T>,
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const units = Math.max(size, LEAST_UNITS);
    const job: Waiting = { units, start: () => void run(), isDropped: false, next: undefined };
    const stopListening = onAbort(signal, () => {
      job.isDropped = true;
      stopListening();
      reject(signal?.reason);
    });

    async function run(): Promise<void> {
      queue.runningJobs += 1;
      queue.runningUnits += units;
      try {
        resolve(await started(work));
      } catch (error) {
        reject(error);
      }
      stopListening();
      queue.runningJobs -= 1;
      queue.runningUnits -= units;
      startWaiting();
    }

    if (queue.last) queue.last.next = job;
    else queue.first = job;
    queue.last = job;
    startWaiting();
  });
}

/** Turns a throw into a rejection, so that a row of failing jobs does not deepen the stack. */
async function started<T>(work: () => Promise<T>): Promise<T> {
  return work();
}

/** As `enqueue`, for one input. Bytes that must wait are copied, since the caller may reuse them. */
export function enqueueInput<Input extends string | Uint8Array, T>(
  input: Input,
  signal: AbortSignal | undefined,
  work: (input: Input | Uint8Array) => Promise<T>,
): Promise<T> {
  const mustWait = queue.first !== undefined || !hasRoom(Math.max(input.length, LEAST_UNITS));
  const isCopied = mustWait && typeof input !== 'string' && input.length > 0;
  const own = isCopied ? new Uint8Array(input) : input;
  return enqueue(own.length, signal, () => work(own));
}
