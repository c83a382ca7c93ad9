import { toHast } from 'ferrule/hast';

export const type: 'root' = toHast('').type;

// @ts-expect-error: a root has no name. Without hast's types, this line would compile.
export const name = toHast('').tagName;
