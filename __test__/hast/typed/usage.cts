import hast = require('ferrule/hast');

export const type: 'root' = hast.toHast('').type;

// @ts-expect-error: a root has no name.
export const name = hast.toHast('').tagName;
