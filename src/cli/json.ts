export type JsonObject = Record<string, unknown>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Names the type of a parsed value for a message: `an array`, `a number`. */
export function jsonType(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Where `JSON.parse` stopped, if its message says. */
export function errorOffset(error: unknown): number | undefined {
  const match = / at position (\d+)(?: \(line \d+ column \d+\))?$/.exec((error as Error).message);
  return match ? Number(match[1]) : undefined;
}
