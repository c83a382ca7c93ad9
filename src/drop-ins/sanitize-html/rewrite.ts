// The options that work on the tags as typed: callbacks, escaping and cutting. The result is HTML
// that is trusted no more than the input was, and goes through the filter next.
import { invalidType, isNil } from '../../arguments';
import { memberOf } from '../../inherited';
import { words } from '../core-policy';
import { ATTRIBUTE_NAME } from '../markup';
import { Tokens } from '../tokens';
import { warnOnce } from '../warnings';
import { escapesTags } from './check';
import { type Visitor, visit } from './nesting';
import { ESCAPES, ESCAPES_BUT_REFERENCES, type Escapes } from './spelling';
import { Survivors } from './survivors';
import type { Markup, Translation } from './translate';
import type { Attributes, IFrame, IOptions, Tag, Transformer } from './types';

const MEDIA_TAGS = new Set(words('img audio video picture svg object map iframe embed'));

interface Frame {
  typedName: string;
  /** After the transforms; `name` is the same in lower case. */
  spelling: string;
  name: string;
  /** Only if it is kept. */
  markup: Markup | undefined;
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

function transformed(tag: Tag, step: string | Transformer | undefined): Tag {
  if (typeof step === 'string') return { ...tag, tagName: step };
  if (typeof step !== 'function') return tag;
  const answer = step(tag.tagName, tag.attribs);
  if (isNil(answer)) throw invalidType('transformTags()', 'an object', answer);
  const tagName = String(memberOf(answer, 'tagName') ?? '');
  return { tagName, attribs: memberOf(answer, 'attribs') ?? {}, text: memberOf(answer, 'text') };
}

class Rewriter implements Visitor {
  parts: string[] = [];
  hasAliases = false;
  #length = 0;
  #frames: Frame[] = [];
  /** How many elements are open inside one whose content is discarded, itself included. */
  #muted = 0;
  #isPastBoundary = false;
  #survivors: Survivors | undefined;
  private readonly options: IOptions;
  readonly #escapesTags: boolean;
  readonly #escape: Escapes;
  readonly #transforms: Map<string, string | Transformer>;
  /** Whether the attributes of any tag may be shown to a callback, or as text. */
  readonly #showsAll: boolean;

  constructor(
    private readonly callbacks: IOptions,
    private readonly translation: Translation,
  ) {
    const options = (this.options = translation.options);
    this.#transforms = new Map(Object.entries(callbacks.transformTags || {}));
    this.#escapesTags = escapesTags(options);
    this.#escape = translation.syntax.keepsReferences ? ESCAPES_BUT_REFERENCES : ESCAPES;
    this.#showsAll =
      this.#escapesTags ||
      this.#transforms.has('*') ||
      Boolean(callbacks.onOpenTag || callbacks.exclusiveFilter || translation.syntax.keepsTagCase);
  }

  wantsAttributes(name: string): boolean {
    return this.#showsAll || this.#transforms.has(name) || this.translation.allowsAttributes(name);
  }

  #write(html: string): void {
    this.parts.push(html);
    this.#length += html.length;
  }

  #writeText(text: string, tag: string | undefined): void {
    const { textFilter } = this.callbacks;
    const escaped = this.#escape.text(text);
    if (!textFilter) return this.#write(escaped);
    const html = String(textFilter(escaped, tag as string));
    for (const [, name = ''] of html.includes('<') ? html.matchAll(/<([a-z][^\s/>]*)/gi) : []) {
      if (this.translation.allowsTag(name.toLowerCase())) continue;
      warnOnce(
        'textFilter',
        'what it returns is sanitized too, so its tags must be in allowedTags',
      );
    }
    this.#write(html);
  }

  #transform(tagName: string, attribs: Attributes): Tag {
    const own = transformed({ tagName, attribs, text: undefined }, this.#transforms.get(tagName));
    const forAll = this.#transforms.get('*');
    return forAll ? { ...transformed(own, forAll), text: own.text } : own;
  }

  /** Whether a tag may be kept at this point. */
  get #hasRoom(): boolean {
    const { nestingLimit, disallowedTagsMode } = this.options;
    return (
      !(this.#frames.length >= (nestingLimit ?? Infinity)) &&
      !(disallowedTagsMode === 'recursiveEscape' && this.#frames.at(-1)?.fate === 'escaped')
    );
  }

  get #original(): Survivors {
    return (this.#survivors ??= new Survivors(this.options, this.translation));
  }

  /** The filter would remove the attributes that are left out here; this only saves it the work. */
  #startTag(markup: Markup, attributes: Attributes): string {
    this.hasAliases ||= markup.isAlias;
    if (!markup.attributes) return markup.bareStart;
    let tag = markup.opening;
    for (const key of Object.keys(attributes)) {
      if (!markup.attributes.test(key) || !ATTRIBUTE_NAME.test(key)) continue;
      tag += ` ${key}="${this.#escape.value(String(attributes[key] ?? ''))}"`;
    }
    return `${tag}>`;
  }

  /** A disallowed tag as the original shows it. */
  #shown({ spelling, name, attributes }: Frame): string {
    const {
      preserveEscapedAttributes: showsAll,
      allowedEmptyAttributes,
      selfClosing,
    } = this.options;
    let tag = `<${spelling}`;
    for (const [key, given] of Object.entries(attributes)) {
      const typed = String(given ?? '');
      const value = showsAll ? typed : this.#original.valueOf(name, key, typed);
      if (value === null) continue;
      const isBare = value === '' && !showsAll && !allowedEmptyAttributes?.includes(key);
      tag += isBare ? ` ${key}` : ` ${key}="${this.#escape.value(value)}"`;
    }
    return this.#escape.text(tag + (selfClosing?.includes(spelling) ? ' />' : '>'));
  }

  open(typedName: string, typedAttributes: Attributes): void {
    if (this.callbacks.onOpenTag) this.callbacks.onOpenTag(typedName, typedAttributes);
    if (this.options.enforceHtmlBoundary && typedName === 'html') {
      this.parts.length = this.#frames.length = this.#length = this.#muted = 0;
      this.#isPastBoundary = false;
    }
    if (this.#isPastBoundary) return;
    if (this.#muted > 0) {
      this.#muted++;
      return;
    }
    const {
      tagName: spelling,
      attribs,
      text: newText,
    } = this.#transform(typedName, typedAttributes);
    const isLower = spelling === typedName && !this.translation.syntax.keepsTagCase;
    const name = isLower ? spelling : spelling.toLowerCase();
    const otherwise = this.#escapesTags ? 'escaped' : 'discarded';
    const markup = this.#hasRoom ? this.translation.markupOf(name) : undefined;
    const frame: Frame = {
      typedName,
      spelling,
      name,
      markup,
      attributes: attribs,
      fate: markup ? 'kept' : otherwise,
      newText,
      hasNewText: newText !== undefined || this.#frames.at(-1)?.hasNewText === true,
      part: this.parts.length,
      position: this.#length,
      text: '',
      mediaChildren: [],
    };
    this.#frames.push(frame);
    if (markup) this.#write(this.#startTag(markup, attribs));
    else if (frame.fate === 'escaped') this.#write(this.#shown(frame));
    else if (this.translation.nonTextTags.has(name)) this.#muted = 1;
    if (newText) this.#writeText(String(newText), spelling);
  }

  text(text: string): void {
    if (this.#muted > 0 || this.#isPastBoundary) return;
    const { disallowedTagsMode, allowedTags } = this.options;
    const frame = this.#frames.at(-1);
    if (disallowedTagsMode === 'completelyDiscard') {
      const tag = frame?.typedName.toLowerCase();
      if (tag === undefined ? allowedTags !== false : !this.translation.allowsTag(tag)) return;
    }
    if (frame && this.callbacks.exclusiveFilter) frame.text += frame.newText ?? text;
    if (frame?.hasNewText) return;
    const isRaw = frame?.fate === 'kept' && (frame.name === 'style' || frame.name === 'xmp');
    // In a drawing, or after `<style/>`, the filter's parser would find tags in this text.
    if (isRaw) this.#write(text.replace(/<(?=[a-z/])/gi, '< '));
    else this.#writeText(text, frame?.typedName);
  }

  unfinishedTag(source: string): void {
    if (this.#escapesTags) this.#write(this.#escape.text(source));
  }

  close(typedName: string, isImplied: boolean): void {
    if (this.callbacks.onCloseTag) this.callbacks.onCloseTag(typedName, isImplied);
    if (this.#isPastBoundary || (this.#muted > 0 && --this.#muted > 0)) return;
    const frame = this.#frames.pop();
    if (!frame) return;
    this.#isPastBoundary = Boolean(this.options.enforceHtmlBoundary) && typedName === 'html';
    if (frame.fate !== 'discarded' && this.#isExcluded(frame)) return;
    const parent = this.#frames.at(-1);
    if (parent && this.callbacks.exclusiveFilter) {
      parent.text += frame.text;
      if (frame.fate !== 'discarded' && MEDIA_TAGS.has(typedName))
        parent.mediaChildren.push(typedName);
    }
    const { spelling, name, fate } = frame;
    if (frame.markup) this.#write(frame.markup.end);
    if (fate !== 'escaped') return;
    const isKnownMode = /^(?:escape|recursiveEscape)$/.test(this.options.disallowedTagsMode ?? '');
    const isInvented = isImplied && isKnownMode && !this.translation.allowsTag(name);
    if (!isInvented && !this.options.selfClosing?.includes(spelling)) {
      this.#write(this.#escape.text(`</${spelling}>`));
    }
  }

  #isExcluded(frame: Frame): boolean {
    const { exclusiveFilter } = this.callbacks;
    if (!exclusiveFilter) return false;
    const isWhole = frame.fate === 'escaped' && this.options.preserveEscapedAttributes;
    const verdict = exclusiveFilter(frameFor(frame, isWhole ? undefined : this.#original));
    if (verdict === 'excludeTag') {
      this.#length -= this.parts[frame.part]?.length ?? 0;
      this.parts[frame.part] = '';
    } else if (verdict) {
      [this.parts.length, this.#length] = [frame.part, frame.position];
    }
    return Boolean(verdict);
  }
}

function frameFor(frame: Frame, survivors: Survivors | undefined): IFrame {
  let attributes: Attributes | undefined;
  return {
    tag: frame.typedName,
    ...(frame.spelling !== frame.typedName && { name: frame.spelling }),
    text: frame.text,
    tagPosition: frame.position,
    mediaChildren: frame.mediaChildren,
    get attribs(): Attributes {
      return (attributes ??=
        survivors?.forFilter(frame.name, frame.attributes) ?? frame.attributes);
    },
  };
}

export function rewrite(
  html: string,
  callbacks: IOptions,
  translation: Translation,
): { html: string; hasAliases: boolean } {
  const rewriter = new Rewriter(callbacks, translation);
  visit(new Tokens(html, translation.policyFor('')), translation.syntax, rewriter);
  return { html: rewriter.parts.join(''), hasAliases: rewriter.hasAliases };
}
