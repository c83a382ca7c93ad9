/**
 * The default export of a file in suites/. Each case is measured before the next is asked for.
 * @typedef {(options: Options) => Iterable<Case> | AsyncIterable<Case>} Suite
 */

/**
 * @typedef {object} Options
 * @property {string[]} suites
 * @property {string[]} folders given with `--corpus`
 * @property {boolean} quick
 * @property {Schedule} schedule
 * @property {string} [json] the file to write the results to
 */

/**
 * @typedef {object} Schedule
 * @property {number} rounds
 * @property {number} turnMs the least time that a contender runs in a round
 */

/**
 * One table: several contenders at the same work.
 * @typedef {object} Case
 * @property {string} name
 * @property {any[]} inputs
 * @property {'MB/s' | 'M calls/s'} [unit] MB/s by default, for strings (as UTF-8) and buffers
 * @property {Contender[]} contenders one subject and at least one peer
 * @property {Check} check
 * @property {Record<string, string>} [facts] printed under the table
 * @property {[string, string]} [cell] its row and column in the summary at the end
 */

/**
 * @typedef {object} Contender
 * @property {string} name
 * @property {'subject' | 'peer' | 'floor' | 'baseline' | 'wasm'} role a floor is a bound on the speed, not
 *   a rival; a baseline is the subject at another commit, and `wasm` is it on WebAssembly
 * @property {(input: any) => unknown} [run] called for each input
 * @property {(inputs: any[]) => Promise<unknown[]>} [runAll] in place of `run`, for a batch
 * @property {any[]} [inputs] a subset, for one that is too slow for the whole case
 * @property {Check} [check] in place of the case's
 */

/**
 * Throws if a contender did not do the work. `call` runs it on further inputs.
 * @typedef {(trial: Trial) => void | Promise<void>} Check
 * @typedef {{ inputs: any[], outputs: any[], call: (inputs: any[]) => Promise<any[]> }} Trial
 */

/**
 * @typedef {{ median: number, min: number, max: number, samples: number[] }} Summary
 *   `samples` has one value for each round, in order
 */

/**
 * @typedef {object} Result
 * @property {string} name
 * @property {string} unit
 * @property {number} inputs how many
 * @property {Record<string, string>} facts
 * @property {[string, string]} [cell]
 * @property {{ name: string, role: string, inputs: number, speed: Summary }[]} contenders
 * @property {Summary & { to: string }} peerRatio the subject's speed over the fastest peer's
 * @property {Summary & { to: string }} [floorRatio] and over the floor's
 */

export {};
