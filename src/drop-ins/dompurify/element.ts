/** What a hook gets in place of a DOM element: its name and its attributes. */
export interface ElementStandIn {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly tagName: string;
  readonly localName: string;
  /** Enough of a parent for `node.parentNode.removeChild(node)`. */
  readonly parentNode: { removeChild(child: unknown): unknown } | null;
  getAttribute(name: string): string | null;
  getAttributeNames(): string[];
  hasAttribute(name: string): boolean;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  /** Drops the element with its content. */
  remove(): void;
}

export class StandIn implements ElementStandIn {
  readonly nodeType = 1;
  readonly values: Map<string, string>;
  isRemoved = false;

  constructor(
    readonly localName: string,
    attributes: Record<string, string>,
  ) {
    this.values = new Map(Object.entries(attributes));
    // Hooks find links by `'target' in node`, and some then assign to the property.
    if (!['a', 'area', 'base', 'form'].includes(localName)) return;
    for (const name of localName === 'form' ? ['target', 'rel'] : ['target', 'rel', 'href']) {
      Object.defineProperty(this, name, {
        get: () => this.getAttribute(name) ?? '',
        set: (value: string) => {
          this.setAttribute(name, value);
        },
      });
    }
  }

  get tagName(): string {
    return this.localName.toUpperCase();
  }

  get nodeName(): string {
    return this.tagName;
  }

  get parentNode(): { removeChild(child: ElementStandIn): void } {
    return { removeChild: (child) => child.remove() };
  }

  /** The name as it is stored: SVG has some in mixed case. */
  #key(name: string): string {
    if (this.values.has(name)) return name;
    const lower = name.toLowerCase();
    return this.getAttributeNames().find((key) => key.toLowerCase() === lower) ?? lower;
  }

  getAttribute(name: string): string | null {
    return this.values.get(this.#key(name)) ?? null;
  }

  getAttributeNames(): string[] {
    return [...this.values.keys()];
  }

  hasAttribute(name: string): boolean {
    return this.values.has(this.#key(name));
  }

  setAttribute(name: string, value: string): void {
    this.values.set(this.#key(name), String(value));
  }

  removeAttribute(name: string): void {
    this.values.delete(this.#key(name));
  }

  remove(): void {
    this.isRemoved = true;
  }
}
