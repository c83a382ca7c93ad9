// Tags as sanitize-html's callbacks expect them: nested by a few simple rules, not by the standard's.
import { LimitError } from '../../errors';
import { words } from '../core-policy';
import { VOID_TAGS } from '../markup';
import { END_TAG, SELF_CLOSING_TAG, START_TAG, TEXT, type Tokens } from '../tokens';
import type { Syntax } from './check';
import type { Attributes } from './types';

export interface Visitor {
  /** Where it says no, `open` is given none. */
  wantsAttributes(name: string): boolean;
  open(name: string, attributes: Attributes): void;
  close(name: string, isImplied: boolean): void;
  text(text: string): void;
  unfinishedTag(source: string): void;
}

const MOST_DEPTH = 4096;

/** The original's parser has two more than the standard, and does not know `bgsound`. */
const EMPTY_TAGS = new Set([...VOID_TAGS, 'command', 'isindex'].filter((tag) => tag !== 'bgsound'));

/** Whether `/>` closes a tag inside these. */
const CLOSING_INSIDE = new Map([
  ...words('svg math').map((name) => [name, true] as const),
  ...words('annotation-xml desc foreignobject mi mn mo ms mtext title').map(
    (name) => [name, false] as const,
  ),
]);

/** A start tag on the left closes the current element for as long as that is on the right. */
const IMPLIED_ENDS = new Map(
  Object.entries({
    'p h1 h2 h3 h4 h5 h6 address article aside blockquote details div dl fieldset figcaption': 'p',
    'figure footer form header hr main nav ol pre section table ul': 'p',
    'select input output button datalist textarea':
      'input option optgroup select button datalist textarea',
    option: 'option',
    optgroup: 'optgroup option',
    li: 'li',
    'dd dt': 'dd dt',
    'rp rt': 'rp rt',
    tr: 'tr th td',
    td: 'td th thead',
    th: 'td th',
    'tbody tfoot': 'thead tbody',
    body: 'head',
  }).flatMap(([starts, ends]) =>
    words(starts).map((start) => [start, new Set(words(ends))] as const),
  ),
);

export function visit(tokens: Tokens, { xml, closesAny }: Syntax, visitor: Visitor): void {
  const open: string[] = [];

  function closeTo(depth: number, isTyped: boolean): void {
    while (open.length > depth)
      visitor.close(open.pop() as string, !isTyped || open.length > depth);
  }

  function mayCloseItself(name: string): boolean {
    if (closesAny) return true;
    // The original leaves `<title/>` open in a drawing too, which would make text of all the rest.
    const around = open.slice(0, name === 'svg' || name === 'math' ? undefined : -1);
    return CLOSING_INSIDE.get(around.findLast((one) => CLOSING_INSIDE.has(one)) ?? '') ?? false;
  }

  function start(name: string, attributes: Attributes, selfClosing: boolean): void {
    const ends = xml ? undefined : IMPLIED_ENDS.get(name);
    while (ends?.has(open.at(-1) as string)) closeTo(open.length - 1, false);
    if (open.push(name) > MOST_DEPTH) {
      throw Object.assign(new LimitError(`The nesting depth is greater than ${MOST_DEPTH}`), {
        limit: 'depth',
      });
    }
    visitor.open(name, attributes);
    const isEmpty = !xml && EMPTY_TAGS.has(name);
    if (isEmpty || (selfClosing && mayCloseItself(name))) closeTo(open.length - 1, false);
  }

  function end(name: string): void {
    // Nearly every end tag is the current element's, which needs no search.
    if (open.at(-1) === name) return closeTo(open.length - 1, true);
    if (!xml && (name === 'p' || name === 'br') && !open.includes(name)) start(name, {}, false);
    const depth = open.lastIndexOf(name);
    if (depth >= 0) closeTo(depth, true);
  }

  while (!tokens.isDone) {
    const kind = tokens.kind();
    const field = tokens.field();
    if (kind === TEXT) visitor.text(field);
    else if (kind === END_TAG) end(field);
    else if (kind === START_TAG || kind === SELF_CLOSING_TAG) {
      if (!visitor.wantsAttributes(field)) tokens.skipAttributes();
      start(field, tokens.attributes(), kind === SELF_CLOSING_TAG);
    } else visitor.unfinishedTag(field);
  }
  closeTo(0, false);
}
