// From sanitize-html's options to a policy of ours.
import type { Compiled } from '../../html/compile';
import type { HookFunctions } from '../../html/by-tag';
import { type CorePolicy, type Lexing, EVERY_TAG, compileCore, namesIn } from '../core-policy';
import { TAG_NAME, VOID_TAGS } from '../markup';
import { ALIASES, aliasOf, withAliasKeys, withoutAlias } from '../aliases';
import {
  type Schemes,
  attributeLists,
  byTag,
  checkedAttributes,
  schemeLists,
  tagList,
} from './allowed';
import { type Syntax, checkOptions, entriesOf, mayShowRemoved, syntaxOf } from './check';
import type { IOptions } from './types';
import { type ValueRule, globPattern, hasClassPatterns, judged, valueRules } from './values';

/** An allowed tag, as it is written for the filter. */
export interface Markup {
  /** Without its `>`, and with it. */
  opening: string;
  bareStart: string;
  end: string;
  isAlias: boolean;
  attributes: RegExp | undefined;
}

/** Its names are in lower case. */
export interface Translation {
  /** As they were read, but for the callbacks, which each call has anew. */
  options: IOptions;
  syntax: Syntax;
  nonTextTags: ReadonlySet<string>;
  urls: Schemes;
  rules: ValueRule[];
  /** Finds what the filter alone would read otherwise than the original. Absent if any input may be. */
  readOtherwise: RegExp | undefined;
  allowsTag(tag: string): boolean;
  markupOf(tag: string): Markup | undefined;
  allowsAttribute(tag: string, name: string): boolean;
  allowsAttributes(tag: string): boolean;
  /** The compiled policy for this input, whose first tag may say where it stands. */
  policyFor(html: string, crlf?: boolean, hasAliases?: boolean): Compiled;
}

const NON_TEXT_TAGS = ['script', 'style', 'textarea', 'option', 'xmp'];
const SPOKEN = {
  tags: 'allowedTags',
  attributes: 'allowedAttributes',
  classes: 'allowedClasses',
  'urls.schemes': 'allowedSchemes',
  'urls.schemesByTag': 'allowedSchemesByTag',
};

/** For each tag, and for `*`, one pattern for all the names that it may have. */
function attributePatterns(
  lists: Readonly<Record<string, readonly string[]>>,
): Map<string, RegExp> {
  const entries = Object.entries(lists).map(([tag, own]) => {
    const sources = [...own, ...(lists['*'] ?? [])].map((glob) => globPattern(glob).source);
    return [tag, new RegExp(sources.join('|') || '(?!)', 'i')] as const;
  });
  return new Map(entries);
}

function hooksFor(rules: ValueRule[]): HookFunctions | undefined {
  if (rules.length === 0) return undefined;
  return {
    onAttribute: ({ tag, name, value }) =>
      judged(rules, withoutAlias(tag.toLowerCase()), name.toLowerCase(), value),
  };
}

function classLists(options: IOptions): Record<string, string[]> {
  const lists = (hasClassPatterns(options) ? [] : byTag(options.allowedClasses)).flatMap(
    ([tag, names]) =>
      Array.isArray(names) ? [[tag, names.map(String).filter((name) => /^\S+$/.test(name))]] : [],
  );
  return Object.fromEntries(lists);
}

function hookedBy(rules: ValueRule[]): CorePolicy['hooked'] {
  const names: Record<string, string[]> = Object.create(null);
  for (const { tag, name } of rules) (names[tag] ??= []).push(name);
  return { attributes: withAliasKeys(names) };
}

/** Scripts and attributes are most of a page, so the tokens leave out those that nothing will read. */
function lexingOf(
  options: IOptions,
  syntax: Syntax,
  withAttributes: string[],
  dropped: string[],
): Lexing {
  const { closesAny: _, ...lexing } = syntax;
  if (mayShowRemoved(options) || syntax.keepsTagCase) return lexing;
  const attributesOf = withAttributes.includes('*') ? undefined : withAttributes;
  return { ...lexing, attributesOf, mutes: dropped };
}

function dialectOf(options: IOptions, rules: ValueRule[], tokens: Lexing): CorePolicy['dialect'] {
  const list = (option: keyof IOptions): string[] => entriesOf(option, options[option]);
  return {
    tokens,
    foreignOnly: [],
    urls: {
      checkedAttributes: checkedAttributes(options),
      srcsetSchemes: list('allowedSchemes'),
      deniesSchemeRelative: !options.allowProtocolRelative,
    },
    omitsImplied: true,
    keepsForeignText: true,
    verbatim: options.parseStyleAttributes ? ['', 'class'] : ['', 'class', 'style'],
    spelling: {
      keepsReferences: tokens.keepsReferences,
      tags: {
        selfClosing: list('selfClosing'),
        quotedWhenEmpty: list('allowedEmptyAttributes'),
        // An emptied list of values stays: an empty `sandbox` is the strictest one.
        bareWhenEmpty: rules.filter((rule) => rule.mayEmpty).map((rule) => rule.name),
        droppedWhenEmpty: list('nonBooleanAttributes'),
      },
    },
  };
}

function withAliases(policy: CorePolicy): CorePolicy {
  const { attributes, classes, urls } = policy;
  const tags = policy.tags ?? [];
  return {
    ...policy,
    tags: [...new Set([...tags, ...tags.map(aliasOf)])],
    attributes: withAliasKeys(attributes ?? {}),
    classes: withAliasKeys(classes ?? {}),
    urls: { ...urls, schemesByTag: withAliasKeys(urls?.schemesByTag ?? {}) },
  };
}

const FIRST_TABLE_PART = /^\s*<(t[dhr]|thead|tbody|tfoot|caption|col|colgroup)[\s/>]/i;

function contextOf(html: string): string {
  const first = FIRST_TABLE_PART.exec(html)?.[1]?.toLowerCase();
  if (first === undefined) return 'div';
  return first === 'tr' ? 'tbody' : first === 'td' || first === 'th' ? 'tr' : 'table';
}

function readOtherwise(
  options: IOptions,
  syntax: Syntax,
  nonTextTags: string[],
  allowsTag: (tag: string) => boolean,
): RegExp | undefined {
  const isAlways =
    Boolean(options.enforceHtmlBoundary) ||
    Number.isFinite(Number(options.nestingLimit ?? Infinity)) ||
    (options.disallowedTagsMode ?? 'discard') !== 'discard' ||
    !(nonTextTags.includes('script') && nonTextTags.includes('style')) ||
    Object.values(syntax).includes(true);
  if (isAlways) return undefined;
  const matters = (tag: string): boolean => allowsTag(tag) || nonTextTags.includes(tag);
  const names = ['template', 'no(?:script|embed|frames)', 'plaintext', 'image', 'foreignobject'];
  const choices = [
    `(?:${[...names, ...['html', 'head', 'body'].filter(matters)].join('|')})[\\s/>]`,
    'iframe(?![^<]*></iframe>)',
    '(?:title|textarea|xmp|style|script)(?:\\s[^<>]*)?/>',
    // A parser takes this line feed for spelling, though no `pre` is left to say so.
    ...(allowsTag('pre') ? [] : ['pre(?:\\s[^<>]*)?>[\\r\\n]']),
  ];
  return new RegExp(`<(?:${choices.join('|')})`, 'i');
}

export function translate(options: IOptions): Translation {
  checkOptions(options);
  const tags = tagList(options);
  const listed = new Set(tags);
  const allowsTag = (tag: string): boolean =>
    tags ? listed.has(tag) : TAG_NAME.test(tag) && tag !== 'script' && tag !== 'plaintext';
  const nonTextTags = namesIn(entriesOf('nonTextTags', options.nonTextTags || NON_TEXT_TAGS));
  const attributes = attributeLists(options, tags?.length !== 0);
  const [rules, syntax] = [valueRules(options), syntaxOf(options)];
  const urls = schemeLists(options, attributes);
  const dropContent = nonTextTags.filter((tag) => !allowsTag(tag));
  const lexing = lexingOf(options, syntax, Object.keys(attributes), dropContent);
  const policy: CorePolicy = {
    preset: 'ammonia',
    tags: tags ?? EVERY_TAG,
    dropContent,
    attributes,
    classes: classLists(options),
    urls,
    links: { rel: false },
    hooked: hookedBy(rules),
    dialect: dialectOf(options, rules, lexing),
  };
  const hooks = hooksFor(rules);
  const compiled = new Map([['div', compileCore(policy, hooks, SPOKEN)]]);
  const patterns = attributePatterns(attributes);
  function markupOf(tag: string): Markup {
    const name = aliasOf(tag);
    return {
      opening: `<${name}`,
      bareStart: `<${name}>`,
      end: VOID_TAGS.has(tag) ? '' : `</${name}>`,
      isAlias: name !== tag,
      attributes: patterns.get(tag) ?? patterns.get('*'),
    };
  }
  const markups = new Map(tags?.map((tag) => [tag, markupOf(tag)]));
  return {
    options,
    syntax,
    markupOf: (tag) => (!tags && allowsTag(tag) ? markupOf(tag) : markups.get(tag)),
    nonTextTags: new Set(nonTextTags),
    urls,
    rules,
    readOtherwise: readOtherwise(options, syntax, nonTextTags, allowsTag),
    allowsTag,
    allowsAttribute: (tag, name) => (patterns.get(tag) ?? patterns.get('*'))?.test(name) === true,
    allowsAttributes: (tag) => patterns.has(tag) || patterns.has('*'),
    policyFor(html, crlf, hasAliases) {
      const context = contextOf(html);
      const key = context + (crlf ? ', CRLF' : '') + (hasAliases ? ', aliases' : '');
      if (!compiled.has(key)) {
        const lists = hasAliases ? withAliases(policy) : policy;
        const spelling = { ...policy.dialect.spelling, crlf, aliases: hasAliases ? ALIASES : {} };
        const dialect = { ...policy.dialect, spelling };
        compiled.set(key, compileCore({ ...lists, context, dialect }, hooks, SPOKEN));
      }
      return compiled.get(key) as Compiled;
    },
  };
}
