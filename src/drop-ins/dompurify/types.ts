// Named as in DOMPurify's own declarations, so that code written against those still compiles.
import type { ElementStandIn } from './element';

export interface UseProfilesConfig {
  html?: boolean | undefined;
  svg?: boolean | undefined;
  svgFilters?: boolean | undefined;
  mathMl?: boolean | undefined;
}

interface Options {
  ALLOWED_TAGS: readonly string[];
  ADD_TAGS: readonly string[];
  FORBID_TAGS: readonly string[];
  ALLOWED_ATTR: readonly string[];
  ADD_ATTR: readonly string[];
  FORBID_ATTR: readonly string[];
  FORBID_CONTENTS: readonly string[];
  ADD_FORBID_CONTENTS: readonly string[];
  ADD_URI_SAFE_ATTR: readonly string[];
  ADD_DATA_URI_TAGS: readonly string[];
  USE_PROFILES: UseProfilesConfig | false;
  ALLOWED_URI_REGEXP: RegExp;
  ALLOW_ARIA_ATTR: boolean;
  ALLOW_DATA_ATTR: boolean;
  ALLOW_SELF_CLOSE_IN_ATTR: boolean;
  ALLOW_UNKNOWN_PROTOCOLS: boolean;
  FORCE_BODY: boolean;
  KEEP_CONTENT: boolean;
  SAFE_FOR_XML: boolean;
  SANITIZE_DOM: boolean;
  SANITIZE_NAMED_PROPS: boolean;
  WHOLE_DOCUMENT: boolean;
  /** There is no DOM, so these can only be off. */
  IN_PLACE: false;
  RETURN_DOM: false;
  RETURN_DOM_FRAGMENT: false;
  RETURN_TRUSTED_TYPE: false;
  SAFE_FOR_TEMPLATES: false;
}

export type Config = { [Key in keyof Options]?: Options[Key] | undefined };

export interface UponSanitizeElementHookEvent {
  tagName: string;
  allowedTags: Record<string, boolean>;
}

export interface UponSanitizeAttributeHookEvent {
  attrName: string;
  attrValue: string;
  keepAttr: boolean;
  allowedAttributes: Record<string, boolean>;
  forceKeepAttr: boolean | undefined;
}

/** Written as a method, so that a hook whose parameter is typed `Element` is accepted too. */
type Hook<Event> = {
  hook(node: ElementStandIn, event: Event, config: Config): void;
}['hook'];

export type UponSanitizeElementHook = Hook<UponSanitizeElementHookEvent>;
export type UponSanitizeAttributeHook = Hook<UponSanitizeAttributeHookEvent>;
export type ElementHook = Hook<null>;

export interface HookTypes {
  uponSanitizeElement: UponSanitizeElementHook;
  uponSanitizeAttribute: UponSanitizeAttributeHook;
  afterSanitizeAttributes: ElementHook;
}

export type HookName = keyof HookTypes;
export type HookLists = { [Name in HookName]: HookTypes[Name][] };

export interface RemovedElement {
  element: { nodeName: string };
}

export interface RemovedAttribute {
  attribute: { name: string };
  from: { nodeName: string };
}

export interface DOMPurify {
  /** Makes an instance with hooks and a configuration of its own. A window is not needed. */
  (window?: unknown): DOMPurify;
  readonly isSupported: boolean;
  /** What the last call removed, by name. */
  readonly removed: (RemovedElement | RemovedAttribute)[];
  sanitize(dirty: string | number | null | undefined, config?: Config): string;
  /** Until `clearConfig`, this is used in place of any configuration given to `sanitize`. */
  setConfig(config?: Config): void;
  clearConfig(): void;
  addHook<Name extends HookName>(name: Name, hook: HookTypes[Name]): void;
  /** Removes the given hook, or else the last one added, and returns it. */
  removeHook<Name extends HookName>(
    name: Name,
    hook?: HookTypes[Name],
  ): HookTypes[Name] | undefined;
  removeHooks(name: HookName): void;
  removeAllHooks(): void;
  isValidAttribute(tag: string, name: string, value: string): boolean;
}
