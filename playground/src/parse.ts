// Reads a policy as JavaScript writes it. The text may come from a stranger's link, so it is never run.
import { type AnyNode, getLineInfo, parseExpressionAt, tokenizer } from 'acorn';
import type { Policy } from 'ferrule/html';
import { messageOf } from './dom';

const SYNTAX = { ecmaVersion: 'latest' } as const;

const CONSTANTS: Record<string, unknown> = { Infinity, undefined };

function refuse(node: AnyNode, text: string): never {
  const { line } = getLineInfo(text, node.start);
  const value = node.type === 'Property' ? node.value : node;
  const advice = value.type.endsWith('FunctionExpression')
    ? 'Hooks cannot be tried here.'
    : 'Write the value itself, with quotes around a name.';
  throw new Error(`Line ${line} of the policy has code, which this page does not run. ${advice}`);
}

function entryOf(node: AnyNode, text: string): [string, unknown] {
  if (node.type !== 'Property' || node.computed) return refuse(node, text);
  const key = node.key.type === 'Identifier' ? node.key.name : String(valueOf(node.key, text));
  return [key, valueOf(node.value, text)];
}

function valueOf(node: AnyNode, text: string): unknown {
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

function parse(text: string): AnyNode {
  try {
    const node = parseExpressionAt(text, 0, SYNTAX);
    const rest = [...tokenizer(text.slice(node.end), SYNTAX)];
    if (rest.some(({ type }) => type.label !== ';')) throw new Error('There is more after its end');
    return node;
  } catch (cause) {
    const message = messageOf(cause).replace(/ \((\d+):\d+\)$/, ' on line $1');
    throw new Error(`The policy is not valid JSON or JavaScript. ${message}.`, { cause });
  }
}

/** The text may also be a whole call from the manual, whose last argument is the policy. */
export function parsePolicy(text: string): Policy {
  if (text.trim() === '') return {};
  const node = parse(text);
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  const policy = isCall ? node.arguments.at(-1) : node;
  if (policy?.type === 'ObjectExpression') return valueOf(policy, text) as Policy;
  throw new Error("A policy is an object, such as { tags: ['b'] }");
}
