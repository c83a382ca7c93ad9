import { measure } from '../harness/measure.mjs';
import { ratio } from '../harness/statistics.mjs';
import { judge } from './verdict.mjs';

/** @import { Case, Options, Result, Schedule, Summary } from '../harness/types.mjs' */
/** @typedef {Result & { baselineRatio?: Summary, verdict: string }} Comparison */

/** @param {{ role: string }} contender */
const isSubject = ({ role }) => role === 'subject';

/** @param {Error} error */
const notCompared = ({ message }) => `not compared: ${message.split('\n')[0]}`;

/**
 * @param {Case} current
 * @param {Case} old
 * @param {Schedule} schedule
 * @returns {Promise<Comparison>}
 */
async function compareCase(current, old, schedule) {
  const baseline = { ...old.contenders.find(isSubject), name: 'baseline', role: 'baseline' };
  // Side by side to share the machine's mood, and amid the others to inherit as much garbage.
  const others = current.contenders.filter((contender) => !isSubject(contender));
  // Its own inputs, since a suite may look up its buffers by identity.
  const own = { check: old.check, inputs: old.inputs, ...baseline };
  const pair = [current.contenders.find(isSubject), own];
  const contenders = others.toSpliced(others.length >> 1, 0, ...pair);

  const result = await measure({ ...current, contenders }, schedule);
  const speedOf = (role) => result.contenders.find((row) => row.role === role).speed;
  const baselineRatio = ratio(speedOf('subject'), speedOf('baseline'));
  return { ...result, baselineRatio, verdict: judge(baselineRatio.samples) };
}

/**
 * @param {string} specifier
 * @param {Options} options
 * @returns {AsyncGenerator<Case>}
 */
async function* casesOf(specifier, options) {
  const { default: cases } = await import(specifier);
  yield* cases(options);
}

/**
 * Measures each case of a suite with the baseline as one more contender. A case that the baseline
 * cannot run, such as one for a new function, is measured without it.
 * @param {string} suite
 * @param {Options} options
 * @returns {AsyncGenerator<Comparison>}
 */
export async function* compareSuite(suite, options) {
  const { schedule } = options;
  const oldCases = casesOf(`../suites/${suite}.mjs?baseline`, options);
  let failure;

  for await (const current of casesOf(`../suites/${suite}.mjs`, options)) {
    const alone = async (verdict) => ({ ...(await measure(current, schedule)), verdict });
    const old = await oldCases.next().catch((error) => void (failure = error));
    if (old?.value?.name !== current.name) {
      yield await alone(failure ? notCompared(failure) : 'not compared: a new case');
      continue;
    }
    try {
      const first = await compareCase(current, old.value, schedule);
      // A slowdown has to show twice.
      yield first.verdict === 'slower' ? await compareCase(current, old.value, schedule) : first;
    } catch (error) {
      if (error.role !== 'baseline') throw error;
      yield await alone(notCompared(error));
    }
  }
}
