import sanitizeHtml from 'sanitize-html';

/** @import { PresetPolicy } from 'ferrule/html' */

/** A preset that gains another option must gain its counterpart here, or the race is unequal. */
const TRANSLATED = new Set(
  `preset tags attributes attributeValues setAttributes classes styles dropContent urls
   urls.schemes urls.schemesByTag urls.dataImages links links.rel`.split(/\s+/),
);

/** sanitize-html has nothing for these, so it does less work than Ferrule. */
const OURS_ALONE = new Set(['keepMeaning', 'mail', 'namedAnchors']);

/** @param {PresetPolicy} policy */
function assertTranslated(policy) {
  const missing = [
    ...Object.keys(policy),
    ...Object.keys(policy.urls).map((key) => `urls.${key}`),
    ...Object.keys(policy.links).map((key) => `links.${key}`),
  ].filter((key) => !TRANSLATED.has(key) && !OURS_ALONE.has(key));
  if (missing.length > 0) throw new Error(`No sanitize-html option stands for ${missing}`);
}

/**
 * @param {Readonly<Record<string, readonly string[]>> | null} [lists]
 * @returns {Record<string, string[]>}
 */
const copyLists = (lists) =>
  Object.fromEntries(Object.entries(lists ?? {}).map(([tag, list]) => [tag, [...list]]));

/**
 * sanitize-html has no patterns for properties, so it is given those that match in the corpus.
 * @param {readonly string[]} patterns
 * @param {string[]} inputs
 */
function allowedStyles(patterns, inputs) {
  const allowed = new RegExp(`^(${patterns.join('|').replaceAll('*', '.*')})$`);
  const names = new Set(inputs.flatMap((html) => html.match(/(?<![\w-])[\w-]+(?=\s*:)/g) ?? []));
  const properties = [...names].filter((name) => allowed.test(name));
  return { '*': Object.fromEntries(properties.map((name) => [name, [/./]])) };
}

/**
 * The nearest that sanitize-html comes to a preset. Where it cannot follow it does less work: it
 * leaves `<style>` blocks, CSS values and the values of restricted attributes unchecked.
 * @param {PresetPolicy} policy
 * @param {string[]} inputs
 * @returns {sanitizeHtml.IOptions}
 */
export function likeOptions(policy, inputs) {
  assertTranslated(policy);
  const { urls, links, styles } = policy;

  const added = { ...policy.setAttributes };
  if (links.rel) added.a = { ...added.a, rel: links.rel };

  const allowedAttributes = copyLists(policy.attributes);
  const implied = [added, policy.attributeValues ?? {}, styles ? { '*': { style: '' } } : {}];
  for (const [tag, attributes] of implied.flatMap(Object.entries)) {
    (allowedAttributes[tag] ??= []).push(...Object.keys(attributes));
  }

  const allowedSchemesByTag = copyLists(urls.schemesByTag);
  if (urls.dataImages) (allowedSchemesByTag.img ??= [...urls.schemes]).push('data');

  return {
    allowedTags: [...policy.tags],
    allowedAttributes,
    allowedClasses: copyLists(policy.classes),
    allowedStyles: allowedStyles(styles ?? [], inputs),
    allowedSchemes: [...urls.schemes],
    allowedSchemesByTag,
    nonTextTags: [...policy.dropContent],
    allowVulnerableTags: policy.tags.includes('style'),
    transformTags: Object.fromEntries(
      Object.entries(added).map(([tag, set]) => [tag, sanitizeHtml.simpleTransform(tag, set)]),
    ),
  };
}
