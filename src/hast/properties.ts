// Turns attributes into hast's properties, which have other names and typed values.
import type { Element } from 'hast';
import type * as Information from 'property-information' with { 'resolution-mode': 'import' };

// The package is only an ES module, which Node cannot require before 20.19. The build bundles it.
const information = require('property-information') as typeof Information;

type Info = Information.Info;
type Primitive = string | number | true;

function primitiveOf(info: Info, text: string): Primitive {
  if (info.number && text !== '') {
    const number = Number(text);
    // JSON has no Infinity and no negative zero.
    if (Number.isFinite(number) && !Object.is(number, -0)) return number;
  }
  const isFlag = info.boolean || info.overloadedBoolean;
  return (isFlag && (text === '' || text.toLowerCase() === info.property.toLowerCase())) || text;
}

function wordsOf(text: string): string[] {
  const trimmed = text.trim();
  return trimmed === '' ? [] : trimmed.split(/[\t\n\f\r ]+/);
}

function itemsOf(text: string): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.at(-1) === '') items.pop();
  return items;
}

function listOf(info: Info, text: string): string[] | undefined {
  if (info.spaceSeparated) return wordsOf(text);
  if (info.commaSeparated) return itemsOf(text);
  return info.commaOrSpaceSeparated ? wordsOf(itemsOf(text).join(' ')) : undefined;
}

/** The properties of HTML or of SVG. It looks each name up once. */
export class Properties {
  readonly #schema: Information.Schema;
  readonly #known = new Map<string, Info | null>();

  constructor(space: 'html' | 'svg') {
    this.#schema = information[space];
  }

  set({ properties }: Element, attribute: string, text: string): void {
    let info = this.#known.get(attribute);
    if (info === undefined) this.#known.set(attribute, (info = this.#find(attribute)));
    if (info === null) return;
    const list = listOf(info, text);
    properties[info.property] = list
      ? (list.map((item) => primitiveOf(info, item)) as (string | number)[])
      : primitiveOf(info, text);
  }

  /**
   * `null` if hast has no property for this very attribute. It would take `xlinkhref`, whose value
   * was not checked as a URL, for `xlink:href`.
   */
  #find(attribute: string): Info | null {
    if (attribute === 'constructor' || attribute === '__proto__') return null;
    const info = information.find(this.#schema, attribute);
    const rendered = information.find(this.#schema, info.property).attribute;
    return rendered.toLowerCase() === attribute.toLowerCase() ? info : null;
  }
}
