// The options that work on the tags as typed: callbacks, escaping and cutting. The result is HTML
// that is trusted no more than the input was, and goes through the filter next.
import { runSanitize } from '../../html/run';
import { VOID_TAGS, type Visitor, visit } from './nesting';
import { Tokens } from './tokens';
import type { Translation } from './translate';
import type { Attributes, IFrame, IOptions, Tag, Transformer } from './types';
import { isDroppedWhenEmpty } from './values';

const MEDIA_TAGS = new Set([
  'img',
  'audio',
  'video',
  'picture',
  'svg',
  'object',
  'map',
  'iframe',
  'embed',
]);
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const replacement = (character: string): string => ESCAPES[character] as string;

const escape = (text: string): string =>
  /[&<>]/.test(text) ? text.replace(/[&<>]/g, replacement) : text;

const escapeValue = (value: string): string =>
  /[&<>"]/.test(value) ? value.replace(/[&<>"]/g, replacement) : value;

/** What a browser reads otherwise than the original does, and so is better removed as typed. */
const READ_OTHERWISE =
  /<(?:(?:template|no(?:script|embed|frames)|plaintext|image)[\s/>]|iframe(?![^<]*><\/iframe>))/i;

export function needsRewrite(
  html: string,
  options: IOptions,
  { nonTextTags }: Translation,
): boolean {
  const { transformTags, exclusiveFilter, textFilter, onOpenTag, onCloseTag } = options;
  return (
    Boolean(transformTags || exclusiveFilter || textFilter || onOpenTag || onCloseTag) ||
    Boolean(options.enforceHtmlBoundary) ||
    typeof options.nestingLimit === 'number' ||
    (options.disallowedTagsMode ?? 'discard') !== 'discard' ||
    !(nonTextTags.has('script') && nonTextTags.has('style')) ||
    READ_OTHERWISE.test(html)
  );
}

interface Frame {
  typedName: string;
  name: string;
  attributes: Attributes;
  fate: 'kept' | 'escaped' | 'discarded';
  /** A transform's `text`, which takes the place of the element's own. */
  newText: string | undefined;
  /** It, or an element around it. */
  hasNewText: boolean;
  /** Where its start tag is in `parts`, and in their joined text. */
  part: number;
  position: number;
  text: string;
  mediaChildren: string[];
}

/** The filter would remove the attributes that are left out here; this only saves it the work. */
function startTag(name: string, attributes: Attributes, translation: Translation): string {
  let tag = `<${name}`;
  for (const key of Object.keys(attributes)) {
    if (translation.allowsAttribute(name, key) && /^[\w:.-]+$/.test(key)) {
      tag += ` ${key}="${escapeValue(String(attributes[key] ?? ''))}"`;
    }
  }
  return `${tag}>`;
}

/** An escaped tag is only text, but the original leaves out of it what it would have removed. */
function isShownValue(options: IOptions, name: string, value: string): boolean {
  if (value === '') return !isDroppedWhenEmpty(options, name);
  const scheme = /^\s*([a-z][a-z\d+.-]*):/i.exec(value)?.[1]?.toLowerCase();
  if (scheme === undefined || !options.allowedSchemesAppliedToAttributes?.includes(name))
    return true;
  return Array.isArray(options.allowedSchemes) && options.allowedSchemes.includes(scheme);
}

function transformed(tag: Tag, step: string | Transformer | undefined): Tag {
  if (!step) return tag;
  if (typeof step === 'string') return { ...tag, tagName: step.toLowerCase() };
  const { tagName, attribs, text } = step(tag.tagName, tag.attribs);
  return { tagName: String(tagName).toLowerCase(), attribs: attribs ?? {}, text };
}

class Rewriter implements Visitor {
  parts: string[] = [];
  #length = 0;
  #frames: Frame[] = [];
  /** How many elements are open inside one whose content is discarded, itself included. */
  #muted = 0;
  #isPastBoundary = false;
  readonly #escapes: boolean;
  readonly #transforms: Map<string, string | Transformer>;
  /** Whether the attributes of any tag may be shown to a callback, or as text. */
  readonly #showsAll: boolean;

  constructor(
    private readonly options: IOptions,
    private readonly translation: Translation,
  ) {
    this.#transforms = new Map(Object.entries(options.transformTags ?? {}));
    this.#escapes = /escape/i.test(options.disallowedTagsMode ?? '');
    this.#showsAll =
      this.#escapes ||
      this.#transforms.has('*') ||
      Boolean(options.onOpenTag || options.exclusiveFilter);
  }

  wantsAttributes(name: string): boolean {
    return this.#showsAll || this.#transforms.has(name) || this.translation.allowsAttributes(name);
  }

  #write(html: string): void {
    this.parts.push(html);
    this.#length += html.length;
  }

  #writeText(text: string, tag: string | undefined): void {
    const { textFilter } = this.options;
    this.#write(textFilter ? String(textFilter(escape(text), tag as string)) : escape(text));
  }

  #transform(tagName: string, attribs: Attributes): Tag {
    const own = transformed({ tagName, attribs }, this.#transforms.get(tagName));
    const forAll = this.#transforms.get('*');
    return forAll ? { ...transformed(own, forAll), text: own.text } : own;
  }

  #isAllowed(name: string): boolean {
    const { nestingLimit, disallowedTagsMode } = this.options;
    return (
      this.translation.tags.has(name) &&
      this.#frames.length < (nestingLimit ?? Infinity) &&
      !(disallowedTagsMode === 'recursiveEscape' && this.#frames.at(-1)?.fate === 'escaped')
    );
  }

  /** A disallowed tag as the original shows it. */
  #shown(name: string, attributes: Attributes): string {
    const { options, translation } = this;
    let tag = `<${name}`;
    for (const [key, value] of Object.entries(attributes)) {
      const isShown =
        translation.allowsAttribute(name, key) && isShownValue(options, key, String(value));
      if (!isShown && !options.preserveEscapedAttributes) continue;
      const isBare =
        !value &&
        !options.preserveEscapedAttributes &&
        !options.allowedEmptyAttributes?.includes(key);
      tag += isBare ? ` ${key}` : ` ${key}="${escapeValue(String(value))}"`;
    }
    return escape(tag + (options.selfClosing?.includes(name) ? ' />' : '>'));
  }

  open(typedName: string, typedAttributes: Attributes): void {
    this.options.onOpenTag?.(typedName, typedAttributes);
    if (this.options.enforceHtmlBoundary && typedName === 'html') {
      [this.parts, this.#frames, this.#length, this.#muted, this.#isPastBoundary] = [
        [],
        [],
        0,
        0,
        false,
      ];
    }
    if (this.#isPastBoundary) return;
    if (this.#muted > 0) {
      this.#muted++;
      return;
    }
    const {
      tagName: name,
      attribs: attributes,
      text: newText,
    } = this.#transform(typedName, typedAttributes);
    const otherwise = this.#escapes ? 'escaped' : 'discarded';
    const fate = this.#isAllowed(name) ? 'kept' : otherwise;
    const part = this.parts.length;
    const position = this.#length;
    this.#frames.push({
      typedName,
      name,
      attributes,
      fate,
      newText,
      hasNewText: newText !== undefined || this.#frames.at(-1)?.hasNewText === true,
      part,
      position,
      text: '',
      mediaChildren: [],
    });
    if (fate === 'kept') this.#write(startTag(name, attributes, this.translation));
    else if (fate === 'escaped') this.#write(this.#shown(name, attributes));
    else if (this.translation.nonTextTags.has(name)) this.#muted = 1;
    if (newText) this.#writeText(String(newText), name);
  }

  text(text: string): void {
    if (this.#muted > 0 || this.#isPastBoundary) return;
    const frame = this.#frames.at(-1);
    const dropsStray = this.options.disallowedTagsMode === 'completelyDiscard';
    if (dropsStray && !this.translation.tags.has(frame?.typedName as string)) return;
    if (frame && this.options.exclusiveFilter) frame.text += frame.newText ?? text;
    if (frame?.hasNewText) return;
    if (frame?.fate === 'kept' && (frame.name === 'style' || frame.name === 'xmp'))
      this.#write(text);
    else this.#writeText(text, frame?.typedName);
  }

  unfinishedTag(source: string): void {
    if (this.#escapes) this.#write(escape(source));
  }

  close(typedName: string, isImplied: boolean): void {
    this.options.onCloseTag?.(typedName, isImplied);
    if (this.#isPastBoundary || (this.#muted > 0 && --this.#muted > 0)) return;
    const frame = this.#frames.pop();
    if (!frame) return;
    this.#isPastBoundary = Boolean(this.options.enforceHtmlBoundary) && typedName === 'html';
    if (frame.fate !== 'discarded' && this.#isExcluded(frame)) return;
    const parent = this.#frames.at(-1);
    if (parent && this.options.exclusiveFilter) {
      parent.text += frame.text;
      if (frame.fate !== 'discarded' && MEDIA_TAGS.has(typedName))
        parent.mediaChildren.push(typedName);
    }
    const { name, fate } = frame;
    if (fate === 'kept' && !VOID_TAGS.has(name)) this.#write(`</${name}>`);
    if (fate !== 'escaped') return;
    const isInvented = isImplied && !this.translation.tags.has(name);
    if (!isInvented && !this.options.selfClosing?.includes(name)) {
      this.#write(escape(`</${name}>`));
    }
  }

  #isExcluded(frame: Frame): boolean {
    const verdict = this.options.exclusiveFilter?.(frameFor(frame, this.translation));
    if (verdict === 'excludeTag') {
      this.#length -= this.parts[frame.part]?.length ?? 0;
      this.parts[frame.part] = '';
    } else if (verdict) {
      [this.parts.length, this.#length] = [frame.part, frame.position];
    }
    return Boolean(verdict);
  }
}

function frameFor(frame: Frame, translation: Translation): IFrame {
  let filtered: Attributes | undefined;
  return {
    tag: frame.typedName,
    text: frame.text,
    tagPosition: frame.position,
    mediaChildren: frame.mediaChildren,
    // Filters look here to see whether a `src` survived, so the filter is asked, if anyone looks.
    get attribs(): Attributes {
      if (!filtered) {
        const tag = startTag(frame.name, frame.attributes, translation);
        const policy = translation.policyFor(tag);
        filtered =
          new Tokens(runSanitize(policy, tag) as string, policy).firstAttributes() ??
          frame.attributes;
      }
      return filtered;
    },
  };
}

export function rewrite(html: string, options: IOptions, translation: Translation): string {
  const rewriter = new Rewriter(options, translation);
  visit(new Tokens(html, translation.policyFor('')), rewriter);
  return rewriter.parts.join('');
}
