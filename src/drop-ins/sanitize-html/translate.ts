// From sanitize-html's options to a policy of ours.
import type { Compiled } from '../../html/compile';
import type { Hooks } from '../../html/types';
import { type CorePolicy, compileCore, listOf, namesIn, refusal } from '../core-policy';
import { checkOptions } from './check';
import type { AllowedAttribute, IOptions } from './types';
import { type ValueRule, globPattern, hasClassPatterns, valueRules } from './values';

export interface Translation {
  tags: ReadonlySet<string>;
  nonTextTags: ReadonlySet<string>;
  allowsAttribute(tag: string, name: string): boolean;
  allowsAttributes(tag: string): boolean;
  /** The compiled policy for this input, whose first tag may say where it stands. */
  policyFor(html: string): Compiled;
}

const NON_TEXT_TAGS = ['script', 'style', 'textarea', 'option', 'xmp'];
const TAG_OR_ANY = /^(?:\*|[a-z][\w:.-]*)$/i;
const ATTRIBUTE = /^[\w:.*-]+$/;
const SPOKEN = {
  tags: 'allowedTags',
  attributes: 'allowedAttributes',
  classes: 'allowedClasses',
  'urls.schemes': 'allowedSchemes',
  'urls.schemesByTag': 'allowedSchemesByTag',
};

function byTag<T>(map: Record<string, T> | boolean | undefined): [string, T][] {
  return Object.entries(typeof map === 'object' && map ? map : {}).filter(([tag]) =>
    TAG_OR_ANY.test(tag),
  );
}

function attributeLists(options: IOptions): Record<string, string[]> {
  const lists: Record<string, string[]> = Object.create(null);
  for (const [tag, list] of byTag(options.allowedAttributes)) {
    const entries = listOf<AllowedAttribute>(`allowedAttributes.${tag}`, list);
    const names = entries.map((entry) =>
      typeof entry === 'string' ? entry : tag !== '*' && entry.name,
    );
    lists[tag] = namesIn(names, ATTRIBUTE);
    if (lists[tag].includes('*')) {
      throw refusal(
        'allowedAttributes',
        '"*" allows event handlers; list names, or patterns such as "data-*"',
      );
    }
  }
  for (const [tag] of byTag(options.allowedClasses)) (lists[tag] ??= []).push('class');
  return lists;
}

/** For each tag, and for `*`, one pattern for all the names that it may have. */
function attributePatterns(
  lists: Readonly<Record<string, readonly string[]>>,
): Map<string, RegExp> {
  const entries = Object.entries(lists).map(([tag, own]) => {
    const sources = [...own, ...(lists['*'] ?? [])].map((glob) => globPattern(glob).source);
    return [tag.toLowerCase(), new RegExp(sources.join('|') || '(?!)', 'i')] as const;
  });
  return new Map(entries);
}

function hooksFor(rules: ValueRule[]): Hooks | undefined {
  if (rules.length === 0) return undefined;
  return {
    onAttribute({ tag, name, value }) {
      const lower = tag.toLowerCase();
      const rule = rules.find((one) => one.name === name && (one.tag === lower || one.tag === '*'));
      return rule?.judge(value, lower);
    },
  };
}

function corePolicy(
  options: IOptions,
  tags: string[],
  nonTextTags: string[],
  rules: ValueRule[],
): CorePolicy {
  const list = (option: keyof IOptions): string[] => listOf(option, options[option]);
  const classes = hasClassPatterns(options) ? [] : byTag(options.allowedClasses);
  const watched: Record<string, string[]> = Object.create(null);
  for (const { tag, name } of rules) (watched[tag] ??= []).push(name);
  return {
    preset: 'ammonia',
    tags,
    dropContent: nonTextTags.filter((tag) => !tags.includes(tag)),
    attributes: attributeLists(options),
    classes: Object.fromEntries(
      classes.flatMap(([tag, names]) =>
        Array.isArray(names)
          ? [[tag, names.filter((name) => /^\S+$/.test(String(name))).map(String)]]
          : [],
      ),
    ),
    urls: {
      schemes: namesIn(list('allowedSchemes'), /^[a-z][a-z\d+.-]*$/i),
      schemesByTag: Object.fromEntries(
        byTag(options.allowedSchemesByTag).filter(([tag]) => tag !== '*'),
      ),
    },
    links: { rel: false },
    dialect: {
      deniesSchemeRelative: !options.allowProtocolRelative,
      urlAttributes: list('allowedSchemesAppliedToAttributes'),
      omitsImplied: true,
      keepsForeignText: true,
      verbatim: options.parseStyleAttributes ? ['', 'class'] : ['', 'class', 'style'],
      watch: rules.length > 0 ? { names: watched } : undefined,
      spelling: {
        selfClosing: list('selfClosing'),
        quotedWhenEmpty: list('allowedEmptyAttributes'),
        // An emptied list of values stays: an empty `sandbox` is the strictest one.
        bareWhenEmpty: rules.filter((rule) => rule.mayEmpty).map((rule) => rule.name),
        droppedWhenEmpty: list('nonBooleanAttributes'),
      },
    },
  };
}

const DOCUMENT_TAGS = ['html', 'head', 'body'];
const FIRST_TABLE_PART = /^\s*<(t[dhr]|thead|tbody|tfoot|caption|col|colgroup)[\s/>]/i;

function contextOf(html: string, keepsDocuments: boolean): string {
  if (keepsDocuments && /<(?:html|head|body)[\s>]/i.test(html)) return 'document';
  const first = FIRST_TABLE_PART.exec(html)?.[1]?.toLowerCase();
  if (first === undefined) return 'div';
  return { tr: 'tbody', td: 'tr', th: 'tr' }[first] ?? 'table';
}

export function translate(options: IOptions): Translation {
  checkOptions(options);
  const tags = namesIn(listOf('allowedTags', options.allowedTags));
  const nonTextTags = namesIn(listOf('nonTextTags', options.nonTextTags ?? NON_TEXT_TAGS));
  const rules = valueRules(options);
  const policy = corePolicy(options, tags, nonTextTags, rules);
  const hooks = hooksFor(rules);
  const compiled = new Map([['div', compileCore(policy, hooks, SPOKEN)]]);
  const keepsDocuments = DOCUMENT_TAGS.some((tag) => tags.includes(tag));
  const removeTags = [...DOCUMENT_TAGS, 'title'].filter((tag) => !tags.includes(tag));
  const patterns = attributePatterns(policy.attributes ?? {});
  return {
    tags: new Set(tags),
    nonTextTags: new Set(nonTextTags),
    allowsAttribute: (tag, name) => (patterns.get(tag) ?? patterns.get('*'))?.test(name) === true,
    allowsAttributes: (tag) => patterns.has(tag) || patterns.has('*'),
    policyFor(html) {
      const context = contextOf(html, keepsDocuments);
      if (!compiled.has(context)) {
        const place = context === 'document' ? { document: true, removeTags } : { context };
        compiled.set(context, compileCore({ ...policy, ...place }, hooks, SPOKEN));
      }
      return compiled.get(context) as Compiled;
    },
  };
}
