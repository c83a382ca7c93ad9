// Writes a policy as people do: short lists and objects on one line, the rest indented.

const WIDTH = 56;

export interface Notation {
  key(name: string): string;
  scalar(value: unknown): string;
}

export const JSON_NOTATION: Notation = { key: JSON.stringify, scalar: JSON.stringify };

function quote(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  const json = JSON.stringify(value);
  return /['\\]/.test(json) ? json : `'${value}'`;
}

export const SCRIPT_NOTATION: Notation = {
  key(name) {
    // Written plainly, this key would set the object's prototype.
    if (name === '__proto__') return `[${quote(name)}]`;
    return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
  },
  scalar: quote,
};

export function write(value: unknown, notation: Notation, indent = '', mustBreak = false): string {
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

export function formatPolicy(policy: object): string {
  return write(policy, JSON_NOTATION, '', true);
}

/** The names that the shown code gives to each function's result and input. */
const VARIABLES = {
  sanitize: ['safe', 'html'],
  sanitizeSvg: ['safe', 'file'],
  toText: ['text', 'html'],
  toMarkdown: ['markdown', 'html'],
  extract: ['{ content, ...metadata }', 'html'],
};

/** A program that calls `name`, with `options` unless they are empty. */
export function formatCall(name: keyof typeof VARIABLES, options: object): string {
  const [result, input] = VARIABLES[name];
  const rest = Object.keys(options).length > 0 ? `, ${write(options, SCRIPT_NOTATION)}` : '';
  return `import { ${name} } from 'ferrule';\n\nconst ${result} = ${name}(${input}${rest});`;
}
