// Works out what the chosen view shows.
import { type Metadata, type Policy, type Removal, Sanitizer, sanitizeSvg } from 'ferrule/html';
import { misspeltNames } from '../../src/html/misspelt';
import { messageOf } from './dom';
import { formatCall } from './format';
import { parsePolicy } from './parse';
import type { State } from './state';

export interface Reading {
  /** The policy as it is written. It is missing if the text is no object. */
  policy?: Policy;
  /** It is missing if the policy has a problem. */
  sanitizer?: Sanitizer;
  /** Whether the input is read as an SVG file, because it is one or because the policy says so. */
  isSvg: boolean;
  problem?: string;
  /** Of a policy that works, but perhaps not as it was meant to. */
  warning?: string;
}

export interface Output {
  content: string;
  removed: readonly Removal[];
  metadata?: Metadata;
}

const withSvg = (policy: Policy, { isSvg }: State): Policy =>
  isSvg ? { ...policy, svg: true } : policy;

/** A policy that was written for HTML may leave nothing of a drawing. */
function warningForSvg({ preset, tags, addTags }: Policy): string | undefined {
  const drawing = '<svg xmlns="http://www.w3.org/2000/svg"><path/></svg>';
  if (sanitizeSvg(drawing, { preset, tags, addTags }).includes('<path')) return undefined;
  return 'This policy allows no SVG shapes. Tick the "drawing" preset to keep them.';
}

export function readPolicy(state: State): Reading {
  let policy: Policy | undefined;
  let { isSvg } = state;
  try {
    policy = parsePolicy(state.policy);
    isSvg ||= policy.svg === true;
    const sanitizer = new Sanitizer(withSvg(policy, state));
    const warning = misspeltNames(policy)[0] ?? (isSvg ? warningForSvg(policy) : undefined);
    return { policy, sanitizer, isSvg, warning };
  } catch (error) {
    return { policy, isSvg, problem: messageOf(error) };
  }
}

function extractOptions({ url, as }: State): { url?: string; as?: State['as'] } {
  return { ...(url.trim() && { url: url.trim() }), ...(as !== 'html' && { as }) };
}

/** @throws if the input is over a limit, or is not the SVG file that it should be */
export function compute(sanitizer: Sanitizer, state: State): Output {
  const { html, removed } = sanitizer.inspect(state.html);
  if (state.view === 'text') return { content: sanitizer.toText(state.html), removed };
  if (state.view === 'markdown') return { content: sanitizer.toMarkdown(state.html), removed };
  if (state.view !== 'main') return { content: html, removed };
  const { content, ...metadata } = sanitizer.extract(state.html, extractOptions(state));
  return { content, removed, metadata };
}

/** The program that gives what `compute` gives. */
export function callFor(written: Policy, state: State): string {
  const policy = withSvg(written, state);
  if (state.view === 'text') return formatCall('toText', policy);
  if (state.view === 'markdown') return formatCall('toMarkdown', policy);
  if (state.view !== 'main') return formatCall(state.isSvg ? 'sanitizeSvg' : 'sanitize', written);
  const hasOptions = Object.keys(policy).length > 0;
  return formatCall('extract', { ...extractOptions(state), ...(hasOptions && { policy }) });
}
