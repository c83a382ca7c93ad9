// A configuration as `get()` gives it: sorted, with every name spelled out.
import type { Choice, Configuration, Element } from './configuration';
import type { Name, Names } from './names';
import type { SanitizerConfig } from './types';

const copy = ({ name, namespace }: Name): Name => ({ name, namespace });
const list = (names: Names | undefined): Name[] | undefined => names?.sorted().map(copy);

/** A browser's dictionary has no member that is `undefined`. */
const defined = (record: object): object =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));

/** The list that allows and the one that removes. */
function pair<T extends Name>(choice: Choice<T>, describe: (item: T) => object): unknown[] {
  const items = choice.names.sorted().map(describe);
  return choice.isAllowList ? [items, undefined] : [undefined, items];
}

const element = (one: Element): object =>
  defined({
    ...copy(one),
    attributes: list(one.attributes),
    removeAttributes: list(one.removeAttributes),
  });

export function describe(configuration: Configuration): SanitizerConfig {
  const [elements, removeElements] = pair(configuration.elements, element);
  const [attributes, removeAttributes] = pair(configuration.attributes, copy);
  const [processingInstructions, removeProcessingInstructions] = pair(
    configuration.instructions,
    ({ name }) => ({ target: name }),
  );
  return defined({
    attributes,
    comments: configuration.comments,
    dataAttributes: configuration.dataAttributes,
    elements,
    processingInstructions,
    removeAttributes,
    removeElements,
    removeProcessingInstructions,
    replaceWithChildrenElements: list(configuration.replaced),
  });
}
