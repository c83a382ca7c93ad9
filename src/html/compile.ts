import { isNil } from '../arguments';
import { Shapes, type Shape } from '../shapes';
import { type HookFunctions, functionsOf, hookedBy } from './by-tag';
import { type Handle, handleFor } from './handles';
import { warnOfMisspeltNames } from './misspelt';
import { checkPolicy, policyLayout } from './schema';
import type { Hooks, Policy } from './types';

export interface Compiled {
  handle: Handle;
  hooks: HookFunctions | undefined;
  /** In place of the values that the handle was compiled with. The core checks them on each call. */
  base: string | undefined;
  idPrefix: string | undefined;
}

/** How the first policy of a shape was compiled. */
interface Known {
  plain: Compiled;
  hasHooks: boolean;
  base: string | undefined;
  idPrefix: string | undefined;
  /** Where those two stand among the varying values. */
  baseAt: number;
  idPrefixAt: number;
}

/** What a function adds to every policy that it is given, and the policies that it has seen. */
interface Use {
  added: Policy;
  shapes: Shapes<Known> | undefined;
  standard: Compiled | undefined;
}

const useOf = (added: Policy): Use => ({ added, shapes: undefined, standard: undefined });

const AS_GIVEN = useOf({});
const FOR_SVG = useOf({ svg: true });

export const compiled = (
  handle: Handle,
  hooks?: HookFunctions,
  base?: string,
  idPrefix?: string,
): Compiled => ({ handle, hooks, base, idPrefix });

function compileAnew(shape: Shape<Known>, varying: unknown[], { added }: Use): Compiled {
  const policy = Object.assign(checkPolicy(shape.copy(varying)), added);
  const { onElement, onAttribute, onUrl, onText, ...rules } = policy;
  const hasHooks = Boolean(onElement || onAttribute || onUrl || onText);
  const handle = handleFor({ ...rules, hooked: hookedBy(policy) });
  warnOfMisspeltNames(policy);
  const [base, idPrefix] = [policy.urls?.base ?? undefined, policy.idPrefix || undefined];
  const [baseAt, idPrefixAt] = [shape.indexOf('urls.base'), shape.indexOf('idPrefix')];
  shape.found = { plain: compiled(handle), hasHooks, base, idPrefix, baseAt, idPrefixAt };
  return compiled(handle, hasHooks ? functionsOf(shape.place<Hooks>(varying)) : undefined);
}

function read(policy: unknown, isToKeep: boolean, use: Use): Compiled {
  if (isNil(policy)) return (use.standard ??= compiled(handleFor(use.added)));
  const varying: unknown[] = [];
  const shape = (use.shapes ??= new Shapes(policyLayout())).read(policy, varying);
  const known = shape.found;
  if (known?.plain.handle.native === undefined) return compileAnew(shape, varying, use);
  if (varying.length === 0) return known.plain;
  const base = known.baseAt < 0 ? undefined : (varying[known.baseAt] as string);
  const idPrefix = known.idPrefixAt < 0 ? undefined : (varying[known.idPrefixAt] as string);
  const quick = compiled(
    known.plain.handle,
    known.hasHooks ? functionsOf(shape.place<Hooks>(varying)) : undefined,
    base === known.base ? undefined : base,
    idPrefix === known.idPrefix ? undefined : idPrefix,
  );
  return isToKeep && hasOverrides(quick) ? compileAnew(shape, varying, use) : quick;
}

/** The policy as it is now, for one call. Its `base` and `idPrefix` may be unchecked. */
export const compileForCall = (policy: unknown): Compiled => read(policy, false, AS_GIVEN);

/** The same, for an SVG file. */
export const compileForSvg = (policy: unknown): Compiled => read(policy, false, FOR_SVG);

/** The policy as it is now, wholly checked and all in its handle, to keep. */
export const compile = (policy: unknown): Compiled => read(policy, true, AS_GIVEN);

/** What `compile` gave, for SVG files. */
export function asForSvg({ handle, hooks }: Compiled): Compiled {
  return compiled(handleFor({ ...(JSON.parse(handle.json) as object), ...FOR_SVG.added }), hooks);
}

export function hasOverrides({ base, idPrefix }: Compiled): boolean {
  return base !== undefined || idPrefix !== undefined;
}
