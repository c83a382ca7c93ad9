import { createPurifier } from './create';
import type * as types from './types';

const instance = createPurifier();

/**
 * A drop-in for DOMPurify that needs no DOM. It takes the same configuration and hooks, but none
 * can allow script. `docs/guide/migration.md` lists the differences.
 *
 * @throws {PolicyError} From `sanitize`, if the configuration names `script` or an event handler,
 *   or asks for nodes where there is no window.
 * @throws {LimitError} From `sanitize`, if the input is too large or too deeply nested.
 * @example
 * import DOMPurify from 'ferrule/dompurify';
 * DOMPurify.sanitize('<p><b>Hi</b></p>', { ALLOWED_TAGS: ['b'] }); // => '<b>Hi</b>'
 */
const DOMPurify: types.DOMPurify & { default: types.DOMPurify; clearWindow(): void } =
  Object.assign(instance, {
    default: instance,
    /** isomorphic-dompurify's way to start afresh. */
    clearWindow(): void {
      instance.removeAllHooks();
      instance.clearConfig();
    },
  });

declare namespace DOMPurify {
  export type Config = types.Config;
  export type DOMPurify = types.DOMPurify;
  export type DocumentFragmentHook = types.DocumentFragmentHook;
  export type ElementHook = types.ElementHook;
  export type HookName = types.HookName;
  export type NodeHook = types.NodeHook;
  export type RemovedAttribute = types.RemovedAttribute;
  export type RemovedElement = types.RemovedElement;
  export type UponSanitizeAttributeHook = types.UponSanitizeAttributeHook;
  export type UponSanitizeAttributeHookEvent = types.UponSanitizeAttributeHookEvent;
  export type UponSanitizeElementHook = types.UponSanitizeElementHook;
  export type UponSanitizeElementHookEvent = types.UponSanitizeElementHookEvent;
  export type WindowLike = types.WindowLike;
}

export = DOMPurify;
