import './provide.mjs';

export const { toHast } = await import('../../../hast/index.js');
