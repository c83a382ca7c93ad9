/** A top-level member of an object, and where its value stands in the text. */
export interface Member {
  key: string;
  start: number;
  end: number;
}

/**
 * Lists the members of a JSON object in order, repeated keys included. `JSON.parse` must have
 * accepted the text: nothing is checked here.
 */
export function membersOf(text: string): Member[] {
  const members: Member[] = [];
  // Between two members there is only punctuation, so the next quote opens the next key.
  for (let at = text.indexOf('"'); at !== -1;) {
    const keyEnd = stringEnd(text, at);
    const spelling = text.slice(at + 1, keyEnd - 1);
    const key = spelling.includes('\\') ? (JSON.parse(`"${spelling}"`) as string) : spelling;
    let start = text.indexOf(':', keyEnd) + 1;
    while (text.charCodeAt(start) <= 0x20) start += 1;
    const end = valueEnd(text, start);
    members.push({ key, start, end });
    at = text.indexOf('"', end);
  }
  return members;
}

function stringEnd(text: string, open: number): number {
  for (let quote = text.indexOf('"', open + 1); ; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - 1 - backslashes] === '\\') backslashes += 1;
    if (backslashes % 2 === 0) return quote + 1;
  }
}

function valueEnd(text: string, start: number): number {
  if (text[start] === '"') return stringEnd(text, start);
  let depth = 0;
  for (let at = start; ; at += 1) {
    const char = text.charAt(at);
    if (depth === 0 && (char === ',' || char === '}' || char <= ' ')) return at;
    if (char === '"') at = stringEnd(text, at) - 1;
    else if (char === '{' || char === '[') depth += 1;
    else if (char === '}' || char === ']') depth -= 1;
  }
}
