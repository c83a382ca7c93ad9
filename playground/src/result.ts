import { type Policy, type Removal, Sanitizer } from 'ferrule/html';
import { misspeltNames } from '../../src/html/misspelt';
import { messageOf } from './dom';
import { parsePolicy } from './parse';
import type { State } from './state';

/** As much as could be worked out: a bad policy has no output, and nor has an input over a limit. */
export interface Result {
  policy?: Policy;
  policyProblem?: string;
  inputProblem?: string;
  /** Of a policy that works, but perhaps not as it was meant to. */
  warning?: string;
  output?: { html: string; text: string; markdown: string; removed: readonly Removal[] };
}

export function compute(state: State): Result {
  let policy: Policy | undefined;
  let sanitizer: Sanitizer;
  try {
    policy = parsePolicy(state.policy);
    sanitizer = new Sanitizer(policy);
  } catch (error) {
    return { policy, policyProblem: messageOf(error) };
  }
  try {
    const [text, markdown] = [sanitizer.toText(state.html), sanitizer.toMarkdown(state.html)];
    const output = { ...sanitizer.inspect(state.html), text, markdown };
    return { policy, output, warning: misspeltNames(policy)[0] };
  } catch (error) {
    return { policy, inputProblem: messageOf(error) };
  }
}
