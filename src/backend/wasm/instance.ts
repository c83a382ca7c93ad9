// One instance of crates/wasm, whose `lib.rs` describes the protocol.
import type { Ask } from '../job';
import { type Memory, type Module, instantiate, utf8 } from './platform';

export type Flag = boolean | number;

type Given = (string | number)[];

/** What `crates/wasm/src/hooks.rs` is told of a hook's answer. */
const [FAILED, UNCHANGED, CHANGED] = [0, 1, 2];

export interface Exports {
  memory: Memory;
  start(): void;
  reserve(length: number): number;
  compile_policy(slot: number): Flag;
  decoding_json(): Flag;
  presets_json(): Flag;
  common_names(): Flag;
  run_job(slot: number, length: number, isBytes: Flag, bits: number): Flag;
  tokenize(slot: number, length: number): Flag;
  escape_html(): Flag;
  is_html(): Flag;
  read_with(slot: number, length: number, tree: Flag): Flag;
  ammonia_clean(): Flag;
  copy_through(): Flag;
  sniff_encoding(): Flag;
  panic_now(): Flag;
}

/** A policy is known by its text, so that any instance can compile it. */
export interface PolicyHandle {
  readonly json: string;
  sizes?: Given;
}

export type Argument = string | Uint8Array;

/** Beyond this the policy compiled longest ago makes room. A collector could not keep up. */
const MOST_POLICIES = 256;

/** A string up to this long gets room for three bytes a unit at once. */
const SHORT_UNITS = 1 << 16;

/** Short strings all get this much room, and so can share a view of it. */
const LEAST_ROOM = 1 << 12;

/** No engine refuses a string shorter than this. */
const SHORTEST_LIMIT = 2 ** 28 - 16;

export class Instance {
  readonly exports: Exports;
  /** Set while an export runs, and for good if it never returns. */
  isBusy = false;
  #bytes = new Uint8Array(0);
  #lastInbox: Uint8Array = this.#bytes;
  #slots = new Map<PolicyHandle, number>();
  #arguments: Argument[] = [];
  #lastArgument: Argument | undefined;
  #given: Given = [];
  #ask: Ask | undefined;
  /** What stopped a call from outside Rust. */
  #failure: unknown;
  #panicPlace: string | undefined;

  constructor(module: Module) {
    const host = {
      take: (): number => this.#write(this.#arguments.pop()),
      give: (at: number, length: number): void => this.#give(at, length),
      give_back: (): void => void this.#given.push(this.#lastArgument as string),
      give_number: (number: number): void => void this.#given.push(number),
      ask: (kind: number): number => this.#askHook(kind),
      panicked: (at: number, length: number): void => {
        this.#panicPlace = this.#read(at, length);
      },
    };
    this.exports = instantiate(module, { host }) as Exports;
    this.exports.start();
  }

  get memoryBytes(): number {
    return this.#memory().length;
  }

  /**
   * Returns what the export gave, or throws an error like the addon's.
   * @param stack its arguments, the first one last
   */
  call(run: (exports: Exports) => Flag, stack: Argument[] = [], ask?: Ask): Given {
    this.#arguments = stack;
    this.#lastArgument = stack.at(0);
    this.#ask = ask;
    this.isBusy = true;
    let succeeded: Flag;
    try {
      succeeded = run(this.exports);
    } catch (trap) {
      throw this.#trapped(trap);
    }
    this.isBusy = false;
    const given = this.#given;
    const failure = this.#failure;
    // An idle instance must not keep the caller's data alive.
    this.#ask = this.#failure = this.#lastArgument = undefined;
    while (stack.length > 0) stack.pop();
    this.#given = [];
    if (failure) throw failure;
    if (succeeded) return given;
    const [message, code, limit, line, column] = given as string[];
    throw Object.assign(new Error(message), { code }, limit && { limit }, line && { line, column });
  }

  /** Where the policy is in this instance, which compiles it if it must. */
  slotOf(policy: PolicyHandle): number {
    const known = this.#slots.get(policy);
    if (known !== undefined) return known;
    const [oldest] = this.#slots.size < MOST_POLICIES ? [] : this.#slots;
    const slot = oldest?.[1] ?? this.#slots.size;
    policy.sizes = this.call((exports) => exports.compile_policy(slot), [policy.json]);
    if (oldest) this.#slots.delete(oldest[0]);
    this.#slots.set(policy, slot);
    return slot;
  }

  #give(at: number, length: number): void {
    try {
      this.#given.push(this.#read(at, length));
    } catch (error) {
      if (length >>> 0 < SHORTEST_LIMIT) throw error;
      const tooLong = new Error('The result is longer than a string can be');
      this.#failure = Object.assign(tooLong, { code: 'ERR_LIMIT' });
    }
  }

  #askHook(kind: number): number {
    const given = this.#given;
    this.#given = [];
    const answer = this.#failure ? false : this.#ask?.(kind, ...given);
    if (typeof answer === 'string') this.#arguments.push(answer);
    if (answer === false) return FAILED;
    return answer === undefined ? UNCHANGED : CHANGED;
  }

  #trapped(trap: unknown): Error {
    // The stack is full, which is no fault of ours.
    if (trap instanceof RangeError) return trap;
    const message = this.#panicPlace
      ? `A bug in Ferrule stopped the call, at ${this.#panicPlace}`
      : `WebAssembly stopped the call, probably for lack of memory: ${String(trap)}`;
    return Object.assign(new Error(message), { code: 'ERR_INTERNAL' });
  }

  #memory(): Uint8Array {
    // Growing the memory empties every view of it.
    if (this.#bytes.length === 0) this.#bytes = new Uint8Array(this.exports.memory.buffer);
    return this.#bytes;
  }

  /** Addresses and lengths arrive as signed integers. */
  #view(at: number, length: number): Uint8Array {
    return this.#memory().subarray(at >>> 0, (at >>> 0) + (length >>> 0));
  }

  #read(at: number, length: number): string {
    return utf8.read(this.#view(at, length));
  }

  #inbox(length: number): Uint8Array {
    const at = this.exports.reserve(Math.min(length, 2 ** 32 - 1)) >>> 0;
    // Making a view takes as long as sanitizing a short text. One that a larger memory has emptied
    // has no offset.
    const isSame = this.#lastInbox.byteOffset === at && this.#lastInbox.length === length;
    return isSame ? this.#lastInbox : (this.#lastInbox = this.#view(at, length));
  }

  #write(argument: Argument | undefined): number {
    if (argument === undefined) return -1;
    const { length } = argument;
    if (typeof argument !== 'string') {
      // `set` refuses a detached array, which the addon reads as empty.
      if (length > 0) this.#inbox(length).set(argument);
      return length;
    }
    // Room for mostly ASCII first: the worst case would triple the memory of every input.
    const room = Math.max(LEAST_ROOM, length + 2 * Math.min(length, SHORT_UNITS));
    const { read, written } = utf8.write(argument, this.#inbox(room));
    if (read === length) return written;
    const rest = this.#inbox(written + 3 * (length - read)).subarray(written);
    return written + utf8.write(argument.slice(read), rest).written;
  }
}
