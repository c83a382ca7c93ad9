// The options that judge an attribute's value in ways that a policy has no words for. They run as
// an `onAttribute` hook, so what they leave is still filtered.
import { isPattern } from '../../arguments';
import { memberOf } from '../../inherited';
import { listOf, matches } from '../core-policy';
import { declarationsOf, spelled } from '../declarations';
import type { AllowedAttribute, IOptions } from './types';

/** Returns the value to keep, or `null`. */
type Judge = (value: string, tag: string) => string | null;

export interface ValueRule {
  tag: string;
  name: string;
  judge: Judge;
  mayEmpty: boolean;
}

export function globPattern(glob: string): RegExp {
  const parts = glob.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`);
}

export function isDroppedWhenEmpty(options: IOptions, name: string): boolean {
  const { allowedEmptyAttributes: kept, nonBooleanAttributes: dropped } = options;
  return !kept?.includes(name) && Boolean(dropped?.includes(name) || dropped?.includes('*'));
}

function listedValues(options: IOptions): ValueRule[] {
  return Object.entries(options.allowedAttributes || {}).flatMap(([tag, list]) =>
    listOf<AllowedAttribute>(`allowedAttributes.${tag}`, list).flatMap((entry): ValueRule[] => {
      // The original takes no lists of values under '*', and a plain name outranks a list.
      if (typeof entry === 'string' || !entry?.name || tag === '*') return [];
      const { name, multiple, values } = entry;
      const plain = [...list, ...(memberOf(options.allowedAttributes || {}, '*') || [])];
      if (plain.some((one) => typeof one === 'string' && globPattern(one).test(name))) return [];
      const dropsEmpty = isDroppedWhenEmpty(options, name);
      const judge: Judge = (value) => {
        if (value === '' && dropsEmpty) return null;
        const parts = multiple ? value.split(' ') : [value];
        const kept = parts.filter((part) => values?.includes(part)).join(' ');
        return kept === '' && (name === 'class' || name === 'style') ? null : kept;
      };
      return [{ tag: tag.toLowerCase(), name: name.toLowerCase(), judge, mayEmpty: true }];
    }),
  );
}

export function hasClassPatterns(options: IOptions): boolean {
  return Object.values(options.allowedClasses ?? {}).some(
    (list) => Array.isArray(list) && list.some(isPattern),
  );
}

export function classJudge(options: IOptions): Judge {
  const byTag = new Map<string, RegExp[]>();
  for (const [tag, list] of Object.entries(options.allowedClasses || {})) {
    if (!Array.isArray(list)) continue;
    byTag.set(
      tag,
      list.map((item) => (isPattern(item) ? item : globPattern(String(item)))),
    );
  }
  return (value, tag) => {
    if (!byTag.has(tag) && !byTag.has('*')) return value;
    const patterns = [...(byTag.get(tag) ?? []), ...(byTag.get('*') ?? [])];
    const kept = value.split(/\s+/).filter((name) => patterns.some((one) => matches(one, name)));
    return kept.join(' ') || null;
  };
}

function classPatterns(options: IOptions): ValueRule[] {
  if (!hasClassPatterns(options)) return [];
  const judge = classJudge(options);
  return Object.keys(options.allowedClasses ?? {}).map((tag) => ({
    tag,
    name: 'class',
    judge,
    mayEmpty: false,
  }));
}

const STRINGS = /"[^"\n\r\f]*"|'[^'\n\r\f]*'/g;

/** Whether CSS too must read every `;` in this as part of a value. If unsure, it says no. */
function isOnePart(declaration: string): boolean {
  return /^[^;"'(\\]*(?:url\((?:[^\s"'()\\]*|"[^"\\\n\r\f]*"|'[^'\\\n\r\f]*')\)[^;"'(\\]*)+$/i.test(
    declaration,
  );
}

function stylePatterns(options: IOptions): ValueRule[] {
  const byTag = new Map(
    Object.entries(options.allowedStyles ?? {}).map(([tag, properties]) => {
      const lists = Object.entries(properties ?? {}).map(
        ([name, list]) => [name, listOf<RegExp>('allowedStyles', list)] as const,
      );
      return [tag, new Map(lists)];
    }),
  );
  const judge: Judge = (style, tag) => {
    const kept = declarationsOf(style).flatMap((declaration) => {
      const { name, value } = declaration;
      const patterns = [...(byTag.get(tag)?.get(name) ?? []), ...(byTag.get('*')?.get(name) ?? [])];
      return patterns.some((pattern) => matches(pattern, value)) ? [spelled(declaration)] : [];
    });
    // An open quote or escape would take the next declaration in, and could let a part of it out.
    const whole = kept.filter(
      (text) => !/\\|\/\*/.test(text) && !/["']/.test(text.replace(STRINGS, '')),
    );
    return whole.filter((text) => !text.includes(';') || isOnePart(text)).join(';') || null;
  };
  return [...byTag.keys()].map((tag) => ({ tag, name: 'style', judge, mayEmpty: false }));
}

const HERE = 'relative.invalid';

function iframeSources(options: IOptions): ValueRule[] {
  const isNarrowed = Boolean(options.allowedIframeHostnames || options.allowedIframeDomains);
  const allowsRelative = options.allowIframeRelativeUrls ?? !isNarrowed;
  if (!isNarrowed && allowsRelative) return [];
  const hostnames = listOf('allowedIframeHostnames', options.allowedIframeHostnames);
  const domains = listOf('allowedIframeDomains', options.allowedIframeDomains);
  const judge: Judge = (value) => {
    // Two bases, since `https:host` is a path on an https page and a host on any other.
    const isAllowed = ['https', 'http'].every((scheme) => {
      const base = `${scheme}://${HERE}/`;
      if (!URL.canParse(value, base)) return false;
      const { hostname } = new URL(value, base);
      if (hostname === HERE) return allowsRelative;
      const isInDomain = (domain: string): boolean => `.${hostname}`.endsWith(`.${domain}`);
      return !isNarrowed || hostnames.includes(hostname) || domains.some(isInDomain);
    });
    return isAllowed ? value : null;
  };
  return [{ tag: 'iframe', name: 'src', judge, mayEmpty: false }];
}

export function valueRules(options: IOptions): ValueRule[] {
  return [listedValues, classPatterns, stylePatterns, iframeSources].flatMap((rules) =>
    rules(options),
  );
}

/** What is left of a value after each rule for it. Both names are in lower case. */
export function judged(
  rules: ValueRule[],
  tag: string,
  name: string,
  typed: string,
): string | null {
  let value: string | null = typed;
  let last: Judge | undefined;
  for (const rule of rules) {
    if (rule.name !== name || (rule.tag !== tag && rule.tag !== '*') || rule.judge === last)
      continue;
    last = rule.judge;
    value = last(value, tag);
    if (value === null) break;
  }
  return value;
}
