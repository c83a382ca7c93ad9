// What a binding gives a hook's call, and gets back. `hooks.ts` has the forms.
import { binding } from '../backend';

export type Given = (string | number)[];
export type Answer = string | null | undefined;

let commonNames: string[] = [];

/** Must come before `nameOf`. */
export function learnNames(): void {
  if (commonNames.length > 0) return;
  // As keys they are interned, which makes them quick to compare and to look up.
  const interned = (name: string): string => Object.keys({ [name]: true })[0] as string;
  commonNames = binding.commonNames().split(' ').map(interned);
}

export function nameOf(name: string | number | undefined): string {
  return typeof name === 'number' ? (commonNames[name] as string) : (name as string);
}
