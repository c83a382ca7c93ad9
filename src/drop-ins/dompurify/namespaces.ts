// Where DOMPurify lets HTML, SVG and MathML meet. The filter has rules of its own, which follow.
import { memberOf } from '../../inherited';
import type { Element } from './dom/element';
import { HTML, MATHML, SVG } from './dom/serialize';
import { FOREIGN_ONLY, MATHML_NAMES, SVG_NAMES } from './lists';
import type { Config } from './types';

const HTML_POINTS: Record<string, boolean> = { 'annotation-xml': true };
const TEXT_POINTS: Record<string, boolean> = {
  mi: true,
  mn: true,
  mo: true,
  ms: true,
  mtext: true,
};

export function isInPlace(config: Config, element: Element, name: string): boolean {
  const { namespaceURI: own } = element;
  if (config.ALLOWED_NAMESPACES && !config.ALLOWED_NAMESPACES.includes(own)) return false;
  const parent = element.parentElement as Element | null;
  const outer = parent?.namespaceURI ?? HTML;
  if (outer === own && own !== HTML) return (own === SVG ? SVG_NAMES : MATHML_NAMES).has(name);
  const isRight = own === HTML ? !FOREIGN_ONLY.has(name) : name === (own === SVG ? 'svg' : 'math');
  if (!isRight || (own !== HTML && own !== SVG && own !== MATHML)) return false;
  if (!parent || outer === HTML) return true;
  const around = parent.localName.toLowerCase();
  if (outer === SVG)
    return Boolean(memberOf(config.HTML_INTEGRATION_POINTS ?? HTML_POINTS, around));
  if (own === SVG && around === 'annotation-xml') return true;
  return Boolean(memberOf(config.MATHML_TEXT_INTEGRATION_POINTS ?? TEXT_POINTS, around));
}
