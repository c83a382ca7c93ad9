import { type RefusedUrl, toHast } from 'ferrule/hast';
import type { Element, Root } from 'hast';

export const tree: Root = toHast('', { preset: 'markdown' });
export const refused: RefusedUrl[] | undefined = (tree.children[0] as Element).data?.refusedUrls;

// @ts-expect-error: nil comes back as it was given.
export const none: Root = toHast(null);
// @ts-expect-error: a root has no name.
export const name = toHast('').tagName;
