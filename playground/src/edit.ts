// Changes one option in a policy's text. The rest of the text, and every comment, stays as typed.
import { type AnyNode, type ArrayExpression, type ObjectExpression, tokenizer } from 'acorn';
import { JSON_NOTATION, type Notation, SCRIPT_NOTATION, write } from './format';
import { SYNTAX, entryOf, findPolicy, valueOf } from './parse';

type List = ObjectExpression | ArrayExpression;

function itemsOf(list: List): AnyNode[] {
  return list.type === 'ObjectExpression' ? list.properties : list.elements.filter((one) => !!one);
}

/** The place of the comma between two places that have no other token between them. */
function commaBetween(text: string, from: number, to: number): number | undefined {
  const { type, start } = tokenizer(text.slice(from, to), SYNTAX).getToken();
  return type.label === ',' ? from + start : undefined;
}

/** The comments inside a node, spelt so that code can follow them. */
function commentsIn(text: string, { start, end }: AnyNode): string {
  let comments = '';
  const onComment = (isBlock: boolean, words: string): void => {
    comments += isBlock ? `/*${words}*/ ` : `//${words}\n`;
  };
  Array.from(tokenizer(text.slice(start, end), { ...SYNTAX, onComment }));
  return comments;
}

function replace(text: string, node: AnyNode, code: string): string {
  return text.slice(0, node.start) + commentsIn(text, node) + code + text.slice(node.end);
}

function indentAt(text: string, place: number): string {
  const line = text.slice(text.lastIndexOf('\n', place) + 1, place);
  return line.slice(0, line.length - line.trimStart().length);
}

function append(text: string, list: List, code: string): string {
  const last = itemsOf(list).at(-1);
  const close = list.end - 1;
  // The new item goes after any comment on the last one.
  const end = text.slice(0, close).trimEnd().length;
  const isOnOwnLine = text.slice(end, close).includes('\n');
  const indent = last ? indentAt(text, last.start) : `${indentAt(text, list.start)}  `;
  const item = (isOnOwnLine ? `\n${indent}` : ' ') + code;
  if (!last) return text.slice(0, end) + item + (end === close ? ' ' : '') + text.slice(end);
  if (commaBetween(text, last.end, close) !== undefined) {
    return `${text.slice(0, end)}${item},${text.slice(end)}`;
  }
  return `${text.slice(0, last.end)},${text.slice(last.end, end)}${item}${text.slice(end)}`;
}

function remove(text: string, list: List, index: number): string {
  const items = itemsOf(list);
  const [previous, item, next] = [items[index - 1], items[index]!, items[index + 1]];
  const comma =
    commaBetween(text, item.end, next?.start ?? list.end) ??
    (previous && commaBetween(text, previous.end, item.start));
  const without = (from: number, to: number): string =>
    comma !== undefined && comma >= from && comma < to
      ? text.slice(from, comma) + text.slice(comma + 1, to)
      : text.slice(from, to);
  const before = without(0, item.start) + commentsIn(text, item);
  const after = without(item.end, text.length);
  // The space on one side goes too, but never a line break that ends a comment.
  const gap = before.slice(before.trimEnd().length);
  const endsLine = /^[ \t]*\n/.test(after);
  if (!endsLine && (gap === '' || gap.includes('\n'))) return before + after.replace(/^[ \t]+/, '');
  const kept = before.trimEnd();
  return kept + (kept.length === list.start + 1 ? after.replace(/^ +(?=[}\]])/, '') : after);
}

/** One step that brings the list nearer to `wanted`, or the same text if it is there. */
function stepTowards(text: string, list: List, wanted: unknown[], notation: Notation): string {
  const items = itemsOf(list);
  const differs = items.findIndex((item, index) => valueOf(item, text) !== wanted[index]);
  if (items.length > wanted.length) return remove(text, list, differs);
  if (differs >= 0) return replace(text, items[differs]!, write(wanted[differs], notation));
  if (items.length === wanted.length) return text;
  return append(text, list, write(wanted[items.length], notation));
}

/** JSON stays JSON, and an empty object that stands alone is taken for JSON. */
function notationOf(text: string, object: ObjectExpression): Notation {
  const [first] = object.properties;
  const isJson = first ? text[first.start] === '"' : /^\s*\{\s*\}\s*$/.test(text);
  return isJson ? JSON_NOTATION : SCRIPT_NOTATION;
}

export type Value = boolean | string | string[] | undefined;

/** `text` with the option set, or without the option if `value` is undefined. */
export function withOption(text: string, name: string, value: Value): string {
  const object = findPolicy(text);
  if (!object) {
    if (value === undefined) return text;
    return withOption(`${text}${/(^|\n)$/.test(text) ? '' : '\n'}{}`, name, value);
  }
  const notation = notationOf(text, object);
  // Of two options with one name, the last counts.
  const index = object.properties.findLastIndex((one) => entryOf(one, text)[0] === name);
  const property = object.properties[index];
  if (property?.type !== 'Property') {
    if (value === undefined) return text;
    return append(text, object, `${notation.key(name)}: ${write(value, notation)}`);
  }
  if (value === undefined) return withOption(remove(text, object, index), name, value);
  if (!Array.isArray(value) || property.value.type !== 'ArrayExpression') {
    return replace(text, property.value, write(value, notation));
  }
  const nearer = stepTowards(text, property.value, value, notation);
  return nearer === text ? text : withOption(nearer, name, value);
}
