// Hostile SVG files that are well-formed, and what an XML parser finds wrong in a result.
import { seeded } from './soup';

export const SVG = 'http://www.w3.org/2000/svg';
export const XHTML = 'http://www.w3.org/1999/xhtml';
export const XLINK = 'http://www.w3.org/1999/xlink';

export const svg = (content: string, attributes = '') =>
  content
    ? `<svg xmlns="${SVG}"${attributes}>${content}</svg>`
    : `<svg xmlns="${SVG}"${attributes}/>`;

export const dataUrl = (file: string) => `data:image/svg+xml;base64,${btoa(file)}`;

const words = (list: string) => list.split(/\s+/);

const NAMES = words(`svg g a a style title desc text image use set animate feImage switch script
  foreignObject foreignObject font SCRIPT Style s:script s:a p br img h:script h:style h:div h:p h:a
  h:img h:br h:table h:tr h:td h:pre h:svg h:title h:textarea h:iframe h:noscript h:xmp h:body h:li
  h:link h:meta h:select h:template m:math m:mtext o:x`);

const ATTRIBUTES = words(`href x:href xlink:href o:href HREF src style fill FILL onload onerror
  onbegin o:onload xml:base attributeName attributename to values id color srcdoc title`);

/** @param folder where the URLs that would load something point */
export function svgSoups(count: number, folder = '/'): string[] {
  const values = [
    ...words(`go() javascript:go() java&#9;script:go() &js; #a href onload x:href ${folder}a`),
    `url(${folder}b)`,
    `background:url(${folder}c);fill:red`,
    '&lt;/style>&lt;img src=x onerror=go()>',
    'a&#10;b\n&quot;',
    dataUrl(svg('<script>go()</script>')),
  ];
  const texts = [
    ...words('go() a &amp; &lt;b> ]]&gt; &#13; &#160; &#10;&#10; &tag; <!--><b>-->'),
    '<?a ><b>?>',
    '<![CDATA[</style></title><img src=x onerror=go()>]]>',
    `@layer a{[title]{&amp;>*{fill:url(${folder}i) red}}}`,
    `@import "${folder}d";a{fill:red}`,
    `@font-face{font-family:a;src:url(${folder}e)}*{font-family:a}`,
    `svg>*{background:image-set("${folder}f" 1x);content:"&amp;"}`,
  ];
  const prolog =
    `<?xml-stylesheet href="${folder}g"?><!DOCTYPE svg SYSTEM "${folder}h" [` +
    '<!ENTITY js "javascript:go()"><!ENTITY tag "<script>go()</script>">]>';
  const spaces = { s: SVG, h: XHTML, x: XLINK, xlink: XLINK, o: 'urn:o' };
  const declared = Object.entries({ ...spaces, m: 'http://www.w3.org/1998/Math/MathML' })
    .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
    .join('');

  const random = seeded(24);
  const below = (most: number) => Math.floor(random() * most);
  const pick = (list: string[]) => list[below(list.length)];
  const some = (most: number, make: () => string) => Array.from({ length: below(most) }, make);

  function node(depth: number, isInHtml: boolean): string {
    if (depth > 4 || below(4) === 0) return pick(texts);
    const name = pick(NAMES.filter((one) => below(8) === 0 || one.startsWith('h:') === isInHtml));
    const own = new Set(some(4, () => pick(ATTRIBUTES)));
    if (own.has('x:href')) own.delete('xlink:href');
    const attributes = [...own].map((one) => ` ${one}="${pick(values)}"`).join('');
    const holdsHtml = name === 'foreignObject' || name.startsWith('h:');
    return `<${name}${attributes}>${some(4, () => node(depth + 1, holdsHtml)).join('')}</${name}>`;
  }
  return Array.from({ length: count }, () => {
    const label = `<foreignObject width="9" height="9">${node(1, true)}</foreignObject>`;
    return prolog + svg(node(0, false) + label + node(0, false), declared);
  });
}

/** What breaks the promise in a parsed file. It also runs in a browser, so it uses nothing around it. */
export function faultsIn(file: Document): string[] {
  const allowed =
    /^http:\/\/www\.w3\.org\/(?:2000\/svg|1999\/xhtml|1998\/Math\/MathML|1999\/xlink|2000\/xmlns\/|XML\/1998\/namespace)$/;
  const faults: string[] = [];
  const visit = (node: Node): void => {
    if (node.nodeType === 7 || node.nodeType === 10) faults.push('prolog');
    const element = node.nodeType === 1 ? (node as Element) : undefined;
    if (element?.localName === 'script') faults.push('script');
    if (element?.localName === 'parsererror') faults.push('malformed');
    if (element && !allowed.test(element.namespaceURI ?? '')) faults.push('namespace');
    if (
      element &&
      /xhtml$|MathML$/.test(element.namespaceURI ?? '') &&
      !element.closest('foreignObject')
    )
      faults.push('namespace');
    for (const { localName, namespaceURI, value } of element?.attributes ?? []) {
      if (namespaceURI && !allowed.test(namespaceURI)) faults.push('namespace');
      if (/^on|^srcdoc$/.test(localName)) faults.push('handler');
      const isUrl = /^(?:href|src|base)$/.test(localName);
      if (isUrl && /^javascript:/i.test(value.replace(/[\t\n\r]/g, '').trim()))
        faults.push('script URL');
    }
    node.childNodes.forEach(visit);
  };
  visit(file);
  return faults;
}
