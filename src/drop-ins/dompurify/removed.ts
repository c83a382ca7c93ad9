// The entries of `DOMPurify.removed`, which name what the original would hand over whole.
import type { Removal } from '../../html/types';
import type { RemovedAttribute, RemovedElement } from './types';

export type Removed = RemovedElement | RemovedAttribute;

class Named {
  constructor(readonly nodeName: string) {}

  get nodeType(): number {
    return this.nodeName === '#text' ? 3 : this.nodeName === '#comment' ? 8 : 1;
  }

  get tagName(): string | undefined {
    return this.nodeType === 1 ? this.nodeName : undefined;
  }

  get localName(): string | undefined {
    return this.tagName?.toLowerCase();
  }
}

export const removedNode = (nodeName: string): Removed => ({ element: new Named(nodeName) });

export const removedAttribute = (name: string, from: string): Removed => ({
  attribute: { name },
  from: new Named(from),
});

export function asTheOriginalLists({ kind, name, tag = '' }: Removal): Removed {
  if (kind === 'attribute') return removedAttribute(name, tag.toUpperCase());
  if (kind === 'style') return removedAttribute('style', tag.toUpperCase());
  return removedNode(kind === 'element' ? name.toUpperCase() : name);
}
