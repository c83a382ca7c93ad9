import { isAddress } from '../address';
import { causeOf } from '../errors';
import { errorOffset, isJsonObject, type JsonObject, jsonType } from '../json';
import { membersOf } from './members';

/**
 * Passes the named fields of one line through `rewrite` and splices the results in. The object is
 * never written anew, which would round big numbers, reorder keys and respell escapes.
 * Adds the names that the line has to `seen`, and throws if the line is bad.
 */
export function rewriteRecord(
  line: string,
  fields: readonly string[],
  seen: Set<string>,
  rewrite: (html: string, field: string, record: JsonObject) => string | object,
): string {
  const record = parseRecord(line);
  const members = membersOf(line).filter(({ key }) => fields.includes(key));
  for (const { key } of members) seen.add(key);
  // Parsers differ on which of a repeated key counts, so each one is read and rewritten.
  const repeats = new Set(members.map(({ key }) => key)).size < members.length;

  let result = '';
  let copied = 0;
  for (const { key, start, end } of members) {
    const value: unknown = repeats ? JSON.parse(line.slice(start, end)) : record[key];
    if (value === null) continue;
    checkField(key, value);
    let rewritten: string | object;
    try {
      rewritten = rewrite(value, key, record);
    } catch (error) {
      throw new Error(`field "${key}": ${causeOf(error)}`, { cause: error });
    }
    if (rewritten === value) continue;
    result += line.slice(copied, start) + JSON.stringify(rewritten);
    copied = end;
  }
  return result + line.slice(copied);
}

function checkField(key: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') {
    throw new Error(`field "${key}" is ${jsonType(value)}, not a string`);
  }
}

/** The address in a record's field, if it has one. Adds the name to `seen` if the field is there. */
export function addressIn(
  record: JsonObject,
  field: string,
  seen: Set<string>,
): string | undefined {
  if (!Object.hasOwn(record, field)) return undefined;
  seen.add(field);
  const value = record[field] ?? '';
  checkField(field, value);
  if (value && !isAddress(value)) throw new Error(`field "${field}" is not an absolute URL`);
  return value || undefined;
}

function parseRecord(line: string): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (error) {
    // V8's own message quotes the line, which may be private.
    const offset = errorOffset(error);
    const column = offset === undefined ? '' : ` at column ${offset + 1}`;
    throw new Error(`not valid JSON${column}; ${adviceFor(line)}`, { cause: error });
  }
  if (!isJsonObject(value)) throw new Error(`found ${jsonType(value)}; ${adviceFor(line)}`);
  return value;
}

function adviceFor(line: string): string {
  if (/^\s*\[/.test(line)) return "jq -c '.[]' turns a JSON array into JSON Lines";
  if (/^\s*(?:#|\/[/*])/.test(line)) return 'JSON has no comments';
  if (/\}\r+\{/.test(line)) return 'lines must end in LF or CRLF, not CR';
  return 'each line must hold one whole object';
}
