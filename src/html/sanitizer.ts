import type { Nil } from '../arguments';
import { bare } from '../inherited';
import { type Compiled, compile } from './compile';
import { runInspect, runSanitize, runToText } from './run';
import { runAsync, runMany } from './run-async';
import type { AsyncOptions, Html, Inspection, Policy, Sanitized } from './types';

const METHODS = ['sanitize', 'sanitizeAsync', 'sanitizeMany', 'inspect', 'toText'] as const;

/** `map` passes an index in the place of the options. */
const unlessIndex = (options: unknown, list: unknown): unknown =>
  typeof options === 'number' && Array.isArray(list) ? undefined : options;

/** A policy, checked and compiled once. Later changes to the policy object do not reach it. */
export class Sanitizer {
  readonly #policy: Compiled;

  constructor(policy?: Policy | Nil) {
    this.#policy = compile(policy);
    // So that they work detached, as in `list.map(sanitizer.sanitize)`.
    for (const name of METHODS) {
      const method = (this[name] as (...args: unknown[]) => unknown).bind(this);
      Object.defineProperty(
        this,
        name,
        bare({ value: method, writable: true, configurable: true }),
      );
    }
  }

  /** Makes untrusted HTML safe to put inside an element. */
  sanitize(html: Html): string;
  sanitize<N extends Nil>(html: Html | N): string | N;
  sanitize(html: Html | Nil): string | Nil {
    return runSanitize(this.#policy, html);
  }

  /** `sanitize`, off the event loop. */
  sanitizeAsync(html: Html, options?: AsyncOptions | Nil): Promise<string>;
  sanitizeAsync<N extends Nil>(html: Html | N, options?: AsyncOptions | Nil): Promise<string | N>;
  sanitizeAsync(html: Html | Nil, options?: unknown, list?: unknown): Promise<string | Nil> {
    return runAsync(this.#policy, html, unlessIndex(options, list));
  }

  /** Sanitizes a list on all cores. The results are in its order. */
  sanitizeMany<Item extends Html | Nil>(
    htmls: readonly Item[],
    options?: AsyncOptions | Nil,
  ): Promise<Sanitized<Item>[]>;
  sanitizeMany<Item extends Html | Nil, N extends Nil>(
    htmls: readonly Item[] | N,
    options?: AsyncOptions | Nil,
  ): Promise<Sanitized<Item>[] | N>;
  sanitizeMany(
    htmls: readonly (Html | Nil)[] | Nil,
    options?: unknown,
    list?: unknown,
  ): Promise<(string | Nil)[] | Nil> {
    return runMany(this.#policy, htmls, unlessIndex(options, list));
  }

  /** `sanitize`, with a list of what was removed and why. */
  inspect(html: Html): Inspection;
  inspect<N extends Nil>(html: Html | N): Inspection | N;
  inspect(html: Html | Nil): Inspection | Nil {
    return runInspect(this.#policy, html);
  }

  /** The text that a reader would see. It is not HTML: escape it before it goes into a page. */
  toText(html: Html): string;
  toText<N extends Nil>(html: Html | N): string | N;
  toText(html: Html | Nil): string | Nil {
    return runToText(this.#policy, html);
  }
}
