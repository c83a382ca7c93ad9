// Finds the translation for a call's `sanitizer` option, without reading a configuration twice.
import { invalidType } from '../arguments';
import { remembering } from '../drop-ins/core-policy';
import { memberOf } from '../inherited';
import { type Layout, data, group } from '../shapes';
import { words } from '../words';
import { isObject, toConfig } from './convert';
import { configurationOf, translationOf } from './sanitizer';
import { Translation } from './translate';

const listOf = (each: Layout): Layout => ({ ...data(0), each });
const NAME = group(words('name namespace target'), () => data(0));
const ITEM = group(words('name namespace target attributes removeAttributes'), (key) =>
  key.endsWith('ttributes') ? listOf(NAME) : data(0),
);
const CONFIG = group(Object.keys(toConfig(null)), () => listOf(ITEM));

const translate = (value: unknown): Translation => new Translation(configurationOf(value, false));

/** Whether a copy holds nothing of the caller's, such as a `Set`, whose content could change unseen. */
function isWhole(copy: unknown): boolean {
  if (!isObject(copy)) return true;
  const isOurs = Array.isArray(copy) || !('toString' in copy || Symbol.iterator in copy);
  return isOurs && Object.values(copy).every(isWhole);
}

const remembered = remembering(CONFIG, (copy) => isWhole(copy) && translate(copy));

let usual: Translation | undefined;

/** Any object is a valid configuration, so a sanitizer of another kind would allow everything. */
function configIn(value: Record<string, unknown>): object {
  const get = memberOf(value, 'get');
  if (typeof get === 'function' && String(value) === '[object Sanitizer]') return get.call(value);
  if (typeof memberOf(value, 'sanitize') !== 'function') return value;
  throw invalidType('sanitizer', 'a Sanitizer of "ferrule/standard", or a configuration', value);
}

export function choose(sanitizer: unknown): Translation {
  if (sanitizer === undefined || sanitizer === 'default') return (usual ??= translate('default'));
  if (!isObject(sanitizer)) return translate(sanitizer);
  const own = translationOf(sanitizer);
  if (own) return own;
  const config = 'get' in sanitizer || 'sanitize' in sanitizer ? configIn(sanitizer) : sanitizer;
  return remembered(config).translation || translate(config);
}
