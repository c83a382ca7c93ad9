// Writes a policy as people do: short lists and objects on one line, the rest indented.

const WIDTH = 56;

interface Notation {
  key(name: string): string;
  scalar(value: unknown): string;
}

const JSON_NOTATION: Notation = { key: JSON.stringify, scalar: JSON.stringify };

function quote(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  const json = JSON.stringify(value);
  return /['\\]/.test(json) ? json : `'${value}'`;
}

const SCRIPT_NOTATION: Notation = {
  key(name) {
    // Written plainly, this key would set the object's prototype.
    if (name === '__proto__') return `[${quote(name)}]`;
    return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
  },
  scalar: quote,
};

function write(value: unknown, notation: Notation, indent: string, mustBreak = false): string {
  if (typeof value !== 'object' || value === null) return notation.scalar(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? '[]' : '{}';
  const inner = `${indent}  `;
  const items = Object.entries(value).map(
    ([name, item]) => (isList ? '' : `${notation.key(name)}: `) + write(item, notation, inner),
  );
  if (items.length === 0) return `${open}${close}`;
  const line = items.join(', ');
  if (!mustBreak && line.length <= WIDTH) return isList ? `[${line}]` : `{ ${line} }`;
  return `${open}\n${items.map((item) => inner + item).join(',\n')}\n${indent}${close}`;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** @param model a text whose notation is kept: JSON, or else JavaScript */
export function formatPolicy(policy: object, model = '{}'): string {
  return write(policy, isJson(model) ? JSON_NOTATION : SCRIPT_NOTATION, '', true);
}

const RESULTS = { sanitize: 'safe', toText: 'text', toMarkdown: 'markdown' };

/** A program that calls `name` with the policy. */
export function formatCall(name: keyof typeof RESULTS, policy: object): string {
  const rest = Object.keys(policy).length > 0 ? `, ${write(policy, SCRIPT_NOTATION, '')}` : '';
  return `import { ${name} } from 'ferrule';\n\nconst ${RESULTS[name]} = ${name}(html${rest});`;
}
