import { bare } from '../inherited';
import { Configuration } from './configuration';
import {
  invalid,
  isDictionary,
  toAttribute,
  toConfig,
  toElement,
  toElementWithAttributes,
  toInstruction,
  toString,
} from './convert';
import { describe } from './describe';
import { UNSAFE_ELEMENTS, defaultConfig, eventHandlers } from './lists';
import { Translation } from './translate';
import type {
  SanitizerAttribute,
  SanitizerConfig,
  SanitizerElement,
  SanitizerElementWithAttributes,
  SanitizerPI,
  SanitizerPresets,
} from './types';

/** @internal */
export function configurationOf(value: unknown, isLenient: boolean): Configuration {
  if (isDictionary(value)) return new Configuration(toConfig(value), isLenient);
  if (toString(value, 'sanitizer') === 'default') return configurationOf(defaultConfig(), false);
  throw invalid('A sanitizer must be a configuration or "default"');
}

/** @internal Gives nothing for an object that is not a `Sanitizer`. */
export let translationOf: (value: object) => Translation | undefined;

/** A browser takes `undefined` for `false`, but refuses a call with no argument. */
function flag(given: unknown[]): boolean {
  if (given.length === 0) throw invalid('The "allow" argument is missing');
  return Boolean(given[0]);
}

/**
 * The HTML standard's `Sanitizer`: a configuration that is always valid. Each method that changes it
 * says whether anything changed.
 * @example
 * import { Sanitizer, sanitizeHTML } from 'ferrule/standard';
 * const sanitizer = new Sanitizer();
 * sanitizer.allowElement({ name: 'img', attributes: ['src'] }); // => true
 * sanitizeHTML('<img src="a.png" onload="go()">', { sanitizer }); // => '<img src="a.png">'
 */
export class Sanitizer {
  readonly #configuration: Configuration;
  #translation: Translation | undefined;

  static {
    translationOf = (value) =>
      #configuration in value
        ? (value.#translation ??= new Translation(value.#configuration))
        : undefined;
    Object.defineProperty(
      this.prototype,
      Symbol.toStringTag,
      bare({ value: 'Sanitizer', configurable: true }),
    );
  }

  /**
   * @param configuration Default: `'default'`, the standard's own list.
   * @throws {TypeError} if the configuration is not valid.
   */
  constructor(configuration: SanitizerConfig | SanitizerPresets = 'default') {
    this.#configuration = configurationOf(configuration, true);
  }

  #note(isChanged: boolean): boolean {
    if (isChanged) this.#translation = undefined;
    return isChanged;
  }

  /** A sorted copy of the configuration, with every default and namespace spelled out. */
  get(): SanitizerConfig {
    return describe(this.#configuration);
  }

  /**
   * Allows an element, and replaces its own lists of attributes. Those need a list of `elements`:
   * without one, an element that has them changes nothing.
   * @throws {TypeError} if it has no name.
   */
  allowElement(element: SanitizerElementWithAttributes): boolean {
    return this.#note(
      this.#configuration.allowElement(toElementWithAttributes(element, 'element')),
    );
  }

  /**
   * Has an element removed with its content.
   * @throws {TypeError} if it has no name.
   */
  removeElement(element: SanitizerElement): boolean {
    return this.#note(this.#configuration.removeElement(toElement(element, 'element')));
  }

  /**
   * Has an element removed and its content kept, unless it is `html`, `svg` or `math`.
   * @throws {TypeError} if it has no name.
   */
  replaceElementWithChildren(element: SanitizerElement): boolean {
    return this.#note(this.#configuration.replaceElement(toElement(element, 'element')));
  }

  /**
   * Allows an attribute on every element.
   * @throws {TypeError} if it has no name.
   */
  allowAttribute(attribute: SanitizerAttribute): boolean {
    return this.#note(this.#configuration.allowAttribute(toAttribute(attribute, 'attribute')));
  }

  /**
   * Has an attribute removed from every element.
   * @throws {TypeError} if it has no name.
   */
  removeAttribute(attribute: SanitizerAttribute): boolean {
    return this.#note(this.#configuration.removeAttribute(toAttribute(attribute, 'attribute')));
  }

  /**
   * Allows a processing instruction, for a browser that is given this configuration.
   * @throws {TypeError} if it has no target.
   */
  allowProcessingInstruction(pi: SanitizerPI): boolean {
    return this.#configuration.instructions.set(toInstruction(pi, 'pi'), true);
  }

  /**
   * Has a processing instruction removed, by a browser that is given this configuration.
   * @throws {TypeError} if it has no target.
   */
  removeProcessingInstruction(pi: SanitizerPI): boolean {
    return this.#configuration.instructions.set(toInstruction(pi, 'pi'), false);
  }

  /** Sets whether comments stay. */
  setComments(...given: [allow: boolean]): boolean {
    return this.#note(this.#configuration.setComments(flag(given)));
  }

  /** Sets whether every `data-*` stays. Without a list of `attributes` it changes nothing. */
  setDataAttributes(...given: [allow: boolean]): boolean {
    return this.#note(this.#configuration.setDataAttributes(flag(given)));
  }

  /** Takes what can run script out of the configuration. Sanitizing removes that in any case. */
  removeUnsafe(): boolean {
    const changes = [
      ...UNSAFE_ELEMENTS.map((name) => this.#configuration.removeElement(name)),
      ...eventHandlers().map((name) => this.#configuration.removeAttribute(name)),
    ];
    return this.#note(changes.includes(true));
  }
}
