// Reads a policy as JavaScript writes it. The text may come from a stranger's link, so it is never run.
import {
  type AnyNode,
  type ObjectExpression,
  getLineInfo,
  parseExpressionAt,
  tokenizer,
} from 'acorn';
import type { Policy } from 'ferrule/html';
import { messageOf } from './dom';

export const SYNTAX = { ecmaVersion: 'latest' } as const;

const CONSTANTS: Record<string, unknown> = { Infinity, undefined };

function refuse(node: AnyNode, text: string): never {
  const { line } = getLineInfo(text, node.start);
  const value = node.type === 'Property' ? node.value : node;
  const advice = value.type.endsWith('FunctionExpression')
    ? 'Hooks cannot be tried here.'
    : 'Write the value itself, with quotes around a name.';
  throw new Error(`Line ${line} of the policy has code, which this page does not run. ${advice}`);
}

export function entryOf(node: AnyNode, text: string): [string, unknown] {
  if (node.type !== 'Property' || node.computed) return refuse(node, text);
  const key = node.key.type === 'Identifier' ? node.key.name : String(valueOf(node.key, text));
  return [key, valueOf(node.value, text)];
}

export function valueOf(node: AnyNode, text: string): unknown {
  if (node.type === 'Literal' && !node.regex && !node.bigint) return node.value;
  if (node.type === 'Identifier' && Object.hasOwn(CONSTANTS, node.name))
    return CONSTANTS[node.name];
  if (node.type === 'TemplateLiteral' && node.quasis.length === 1)
    return node.quasis[0]?.value.cooked;
  if (node.type === 'ArrayExpression')
    return node.elements.map((item) => item && valueOf(item, text));
  if (node.type === 'ObjectExpression') {
    return Object.fromEntries(node.properties.map((property) => entryOf(property, text)));
  }
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const number = valueOf(node.argument, text);
    if (typeof number === 'number') return -number;
  }
  return refuse(node, text);
}

/** Where the expression starts: after any imports, and after `const policy =` or `export default`. */
function startOf(text: string): number {
  let isInDeclaration = false;
  for (const { type, start, end } of tokenizer(text, SYNTAX)) {
    const word = text.slice(start, end);
    isInDeclaration ||= ['import', 'export', 'const', 'let', 'var'].includes(word);
    if (!isInDeclaration) break;
    if (type.label === '=' || type.label === 'default') return end;
  }
  return 0;
}

/** What may follow the expression, as tokens with a space after each. */
const ENDING = /^((as|satisfies) \w+ )*(; )*$/;

function parse(text: string): AnyNode | undefined {
  try {
    if (tokenizer(text, SYNTAX).getToken().type.label === 'eof') return undefined;
    const node = parseExpressionAt(text, startOf(text), SYNTAX);
    const rest = text.slice(node.end);
    const words = [...tokenizer(rest, SYNTAX)].map(
      ({ start, end }) => `${rest.slice(start, end)} `,
    );
    if (!ENDING.test(words.join(''))) throw new Error('There is more after its end');
    return node;
  } catch (cause) {
    const message = messageOf(cause).replace(/ \((\d+):\d+\)$/, ' on line $1');
    throw new Error(`The policy is not valid JSON or JavaScript. ${message}.`, { cause });
  }
}

/**
 * The policy's object, which stands alone, in a declaration, or as the last argument of a call.
 * A text that is blank or has only comments has none.
 */
export function findPolicy(text: string): ObjectExpression | undefined {
  const node = parse(text);
  if (!node) return undefined;
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  const policy = isCall ? node.arguments.at(-1) : node;
  if (policy?.type === 'ObjectExpression') return policy;
  throw new Error("A policy is an object, such as { tags: ['b'] }");
}

export function parsePolicy(text: string): Policy {
  const object = findPolicy(text);
  return object ? (valueOf(object, text) as Policy) : {};
}
