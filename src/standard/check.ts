// The standard's rules for a valid configuration: it says nothing twice, and never contradicts itself.
import { type Given, type GivenElement, invalid } from './convert';
import { type Name, Names, isDataAttribute, isIrreplaceable } from './names';

function refuse(problem: string): never {
  throw invalid(`The sanitizer's configuration is not valid: ${problem}`);
}

function none(
  option: string,
  list: Name[] | undefined,
  isBad: (name: Name) => boolean,
  problem: string,
): void {
  const bad = list?.find(isBad);
  if (bad) refuse(`${JSON.stringify(bad.name)} in ${option} ${problem}`);
}

/** Gives the list as a set. */
function distinct(option: string, list: Name[] | undefined): Names {
  const seen = new Names();
  none(option, list, (name) => !seen.add(name), 'is listed twice');
  return seen;
}

/** Of a list that allows and one that removes, gives the one that is there. */
function either<Key extends string>(
  given: Record<NoInfer<Key>, Name[] | undefined>,
  allow: Key,
  remove: Key,
): Names {
  if (given[allow] && given[remove]) refuse(`${allow} cannot be used with ${remove}`);
  const option = given[allow] ? allow : remove;
  return distinct(option, given[option]);
}

const COVERED = 'is already allowed by dataAttributes';

function checkElement(element: GivenElement, given: Given, global: Names): void {
  const { attributes, removeAttributes } = element;
  const owner = `of ${JSON.stringify(element.name)}`;
  const [allowed, removed] = [`the attributes ${owner}`, `the removeAttributes ${owner}`];
  const isGlobal = (name: Name): boolean => global.has(name);
  const repeat = `is in ${given.attributes ? 'attributes' : 'removeAttributes'} too`;
  distinct(allowed, attributes);
  distinct(removed, removeAttributes);
  none(allowed, attributes, isGlobal, repeat);
  if (given.attributes) {
    none(removed, removeAttributes, (name) => !isGlobal(name), 'is not in attributes');
    if (given.dataAttributes) none(allowed, attributes, isDataAttribute, COVERED);
  } else {
    if (attributes && removeAttributes) refuse(`${allowed} cannot be used with ${removed}`);
    none(removed, removeAttributes, isGlobal, repeat);
  }
}

/** `given` has its default for `dataAttributes`. */
export function check(given: Given): void {
  const elements = either(given, 'elements', 'removeElements');
  const attributes = either(given, 'attributes', 'removeAttributes');
  either(given, 'processingInstructions', 'removeProcessingInstructions');

  const option = 'replaceWithChildrenElements';
  const repeat = `is in ${given.elements ? 'elements' : 'removeElements'} too`;
  distinct(option, given[option]);
  none(option, given[option], isIrreplaceable, 'can never be replaced');
  none(option, given[option], (name) => elements.has(name), repeat);

  if (given.dataAttributes !== undefined && !given.attributes) {
    refuse('dataAttributes cannot be used without attributes');
  }
  if (given.dataAttributes) none('attributes', given.attributes, isDataAttribute, COVERED);
  for (const element of given.elements ?? []) checkElement(element, given, attributes);
}
