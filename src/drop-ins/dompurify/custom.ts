// CUSTOM_ELEMENT_HANDLING.
import { isPattern, isRecord } from '../../arguments';
import { matches } from '../core-policy';
import { FOREIGN_ONLY } from './lists';
import type { Config } from './types';

function passes(check: unknown, name: string, ...rest: string[]): boolean {
  if (typeof check === 'function') return Boolean(check(name, ...rest));
  return isPattern(check) && matches(check, name);
}

export function allowsCustomTag({ CUSTOM_ELEMENT_HANDLING: rules }: Config, tag: string): boolean {
  const isCustom = /^[a-z][\w.]*(?:-[\w.]+)+$/.test(tag) && !FOREIGN_ONLY.has(tag);
  return isCustom && isRecord(rules) && passes(rules.tagNameCheck, tag);
}

export function allowsCustomAttribute(
  config: Config,
  tag: string,
  name: string,
  value: string,
): boolean {
  const rules = config.CUSTOM_ELEMENT_HANDLING;
  if (!isRecord(rules)) return false;
  if (allowsCustomTag(config, tag) && passes(rules.attributeNameCheck, name, tag)) return true;
  const mayExtend = name === 'is' && rules.allowCustomizedBuiltInElements === true;
  return mayExtend && passes(rules.tagNameCheck, value);
}
