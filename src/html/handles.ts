// The one cache of compiled policies. It holds policies, never results.
import { binding, fromNative } from '../backend';

type Native = ReturnType<typeof binding.compilePolicy>;

const MOST_BYTES = 24 << 20;

/** No policy counts for less, so the cache holds at most 256. */
const LEAST_BYTES = MOST_BYTES / 256;

/** A longer text is no slower in Rust. */
const MOST_PLAIN_UNITS = 160;

/** A policy's text and, while the cache holds it, what that compiles to. */
export interface Handle {
  readonly json: string;
  /** Plain text that is shorter than this comes out as it went in. */
  readonly plainUnits: number;
  readonly bytes: number;
  native: Native | undefined;
  /** Whether it has been used since the cache last looked for room. */
  isRecent: boolean;
}

/** In the order in which they are to make room. */
const handles = new Map<string, Handle>();

let heldBytes = 0;

/** Their memory is for the next policies, since a finalizer would wait for the event loop to turn. */
const retired: Native[] = [];

/** Retires the oldest policies that are not in use. */
function makeRoom(bytes: number): void {
  for (const handle of handles.values()) {
    if (heldBytes + bytes <= MOST_BYTES) return;
    handles.delete(handle.json);
    if (handle.isRecent) {
      handle.isRecent = false;
      handles.set(handle.json, handle);
    } else {
      heldBytes -= handle.bytes;
      retired.push(handle.native as Native);
      handle.native = undefined;
    }
  }
}

/** `JSON.stringify` would ask each list for a `toJSON`, which `Object.prototype` could supply. */
function jsonOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${value.map(jsonOf).join()}]`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${jsonOf(key)}:${jsonOf(item)}`).join()}}`;
}

/** @param rules a policy without its hooks, as the core takes it */
export function handleFor(rules: object): Handle {
  const json = jsonOf(rules);
  const known = handles.get(json);
  if (known) return known;
  const reused = retired.shift();
  let native: Native;
  try {
    native = binding.compilePolicy(json, reused);
  } catch (error) {
    if (reused) retired.push(reused);
    throw fromNative(error);
  }
  const [plainBytes, ownBytes] = binding.policySizes(native);
  // A UTF-16 unit is up to three bytes.
  const plainUnits = Math.min(Math.floor(plainBytes / 3), MOST_PLAIN_UNITS);
  const handle = {
    json,
    plainUnits,
    bytes: Math.max(ownBytes, LEAST_BYTES),
    native,
    isRecent: false,
  };
  makeRoom(handle.bytes);
  handles.set(json, handle);
  heldBytes += handle.bytes;
  return handle;
}

/**
 * What to pass to the binding, at once. A holder that outlives its place in the cache, such as a
 * `Sanitizer`, gets a policy of its own, which the collector frees.
 */
export function nativeOf(handle: Handle): Native {
  handle.isRecent = true;
  return (handle.native ??= binding.compilePolicy(handle.json));
}
