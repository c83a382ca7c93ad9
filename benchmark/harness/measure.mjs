import { setImmediate } from 'node:timers/promises';
import { Bench } from 'tinybench';
import { ratio, summarize, totalBytes } from './statistics.mjs';

/** @import { Case, Check, Contender, Result, Schedule } from './types.mjs' */

/** Every result is folded into this, so that the optimiser cannot drop the call. */
export let sink = 0;

/** @param {unknown} output */
function consume(output) {
  // A string made with `+=` is a rope until it is first read, as any use of it would.
  if (typeof output === 'string' && output !== '') sink ^= output.charCodeAt(output.length >> 1);
  else if (output) sink ^= 1;
}

/**
 * One pass over the inputs, which is what tinybench times: a single call may be too short to.
 * @param {Contender} contender
 * @param {any[]} inputs
 */
function makePass({ name, run, runAll }, inputs) {
  if (runAll) return async () => (await runAll(inputs)).forEach(consume);
  if (!run) throw new Error(`${name} has neither run nor runAll`);
  return () => {
    for (const input of inputs) consume(run(input));
  };
}

/**
 * @param {Contender} contender
 * @param {any[]} inputs
 * @param {Check} check
 */
async function verify({ run, runAll }, inputs, check) {
  const call = runAll ?? (async (batch) => batch.map((input) => run?.(input)));
  const outputs = await call(inputs);
  if (outputs.length !== inputs.length) throw new Error('some inputs have no output');
  await check({ inputs, outputs, call });
}

/**
 * The mean seconds for a pass, over at least `turnMs`. A median would leave out the collector.
 * @param {() => unknown} pass
 * @param {boolean} isAsync
 * @param {number} turnMs
 */
async function timeTurn(pass, isAsync, turnMs) {
  // jsdom's documents are held by WeakRefs until the event loop turns.
  await setImmediate();
  const bench = new Bench({ time: turnMs, iterations: 1, warmup: false, throws: true });
  const [{ result }] = await bench.add('pass', pass, { async: isAsync }).run();
  if (result.state !== 'completed') throw new Error(`tinybench's task is ${result.state}`);
  return result.latency.mean / 1000;
}

/**
 * @param {Result['contenders']} rows
 * @param {Contender['role']} role
 */
function ratioToFastest(rows, role) {
  const subject = rows.find((row) => row.role === 'subject');
  const [fastest] = rows
    .filter((row) => row.role === role)
    .toSorted((a, b) => b.speed.median - a.speed.median);
  return subject && fastest && { to: fastest.name, ...ratio(subject.speed, fastest.speed) };
}

/**
 * Checks each contender's output, then times them in turns.
 * @param {Case} benchCase
 * @param {Schedule} schedule
 * @returns {Promise<Result>}
 */
export async function measure(benchCase, { rounds, turnMs }) {
  const { name, unit = 'MB/s', facts = {}, cell } = benchCase;

  const entries = [];
  for (const contender of benchCase.contenders) {
    const { inputs = benchCase.inputs, check = benchCase.check } = contender;
    try {
      await verify(contender, inputs, check);
    } catch (cause) {
      const error = new Error(`${contender.name} failed the output check on ${name}`, { cause });
      throw Object.assign(error, { role: contender.role });
    }
    const work = (unit === 'MB/s' ? totalBytes(inputs) : inputs.length) / 1e6;
    const samples = /** @type {number[]} */ ([]);
    entries.push({ contender, inputs, work, pass: makePass(contender, inputs), samples });
  }

  // Round 0 is the warm-up.
  for (let round = 0; round <= rounds; round++) {
    // In both directions, so that nobody always inherits the same neighbour's garbage.
    for (const { contender, work, pass, samples } of round % 2 ? entries.toReversed() : entries) {
      const seconds = await timeTurn(pass, Boolean(contender.runAll), turnMs);
      if (round > 0) samples.push(work / seconds);
    }
  }

  const contenders = entries.map(({ contender, inputs, samples }) => ({
    name: contender.name,
    role: contender.role,
    inputs: inputs.length,
    speed: summarize(samples),
  }));
  const peerRatio = ratioToFastest(contenders, 'peer');
  if (!peerRatio) throw new Error(`${name} needs a subject and a peer`);
  const floorRatio = ratioToFastest(contenders, 'floor');
  return {
    name,
    unit,
    inputs: benchCase.inputs.length,
    facts,
    cell,
    contenders,
    peerRatio,
    floorRatio,
  };
}
