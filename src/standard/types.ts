// The standard's dictionaries, under its names. They need no DOM types, and fit those.

export interface SanitizerElementNamespace {
  name: string;
  /** Default: HTML's, `'http://www.w3.org/1999/xhtml'`. */
  namespace?: string | null;
}

export interface SanitizerElementNamespaceWithAttributes extends SanitizerElementNamespace {
  /** Allowed on this element, besides the configuration's own `attributes`. */
  attributes?: SanitizerAttribute[];
  /** Removed from this element. */
  removeAttributes?: SanitizerAttribute[];
}

export interface SanitizerAttributeNamespace {
  name: string;
  /** Default: `null`, which is right for all but `xlink:href` and the like in SVG and MathML. */
  namespace?: string | null;
}

export interface SanitizerProcessingInstruction {
  target: string;
}

export type SanitizerElement = string | SanitizerElementNamespace;
export type SanitizerElementWithAttributes = string | SanitizerElementNamespaceWithAttributes;
export type SanitizerAttribute = string | SanitizerAttributeNamespace;
export type SanitizerPI = string | SanitizerProcessingInstruction;
export type SanitizerPresets = 'default';

export interface SanitizerConfig {
  /** The only elements that stay. Default: all but `removeElements`. */
  elements?: SanitizerElementWithAttributes[];
  /** These go with their content. Default: none. It cannot be used with `elements`. */
  removeElements?: SanitizerElement[];
  /** These go, and their content stays. Default: none. */
  replaceWithChildrenElements?: SanitizerElement[];
  /** The attributes that stay on any element. Default: all but `removeAttributes`. */
  attributes?: SanitizerAttribute[];
  /** These go from every element. Default: none. It cannot be used with `attributes`. */
  removeAttributes?: SanitizerAttribute[];
  /** Whether comments stay. Default: `true` in `new Sanitizer()`, and `false` in a call. */
  comments?: boolean;
  /** Whether `data-*` joins `attributes`. Default: `true` in `new Sanitizer()`, and `false` in a call. */
  dataAttributes?: boolean;
  /** Checked and kept for browsers. Ferrule writes no processing instruction. */
  processingInstructions?: SanitizerPI[];
  /** As `processingInstructions`, with which it cannot be used. */
  removeProcessingInstructions?: SanitizerPI[];
}

export interface SanitizeDocumentOptions {
  /** A `Sanitizer`, ours or a browser's, or a configuration. Default: `'default'`. */
  sanitizer?: { get(): SanitizerConfig } | SanitizerConfig | SanitizerPresets;
}

export interface SanitizeHTMLOptions extends SanitizeDocumentOptions {
  /** The name of the HTML element that the result will stand in. Default: `'div'`. */
  context?: string;
}
