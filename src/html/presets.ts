import { binding } from '../backend';
import type { Preset, PresetPolicy } from './types';

type Presets = Readonly<Record<Preset, PresetPolicy>>;

const NAMES: Record<Preset, true> = {
  default: true,
  ammonia: true,
  none: true,
  markdown: true,
  email: true,
  media: true,
  svg: true,
  drawing: true,
  mathml: true,
  editor: true,
  code: true,
};

function freeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(freeze);
  return Object.freeze(value);
}

let all: Presets | undefined;

/** On first use, since reading them takes as long as the rest of the package's start. */
const read = (): Presets => (all ??= freeze(JSON.parse(binding.presetsJson()) as Presets));

function lazily(): Presets {
  const object = {};
  for (const name of Object.keys(NAMES) as Preset[]) {
    Object.defineProperty(object, name, { enumerable: true, get: () => read()[name] });
  }
  // Or `console.log` would show only "[Getter]".
  Object.defineProperty(object, Symbol.for('nodejs.util.inspect.custom'), { value: read });
  return Object.freeze(object) as Presets;
}

/**
 * Each preset as a frozen policy, to read or to spread into one's own. {@link Preset} says what
 * each allows.
 * @example
 * const tags = presets.default.tags.filter((tag) => tag !== 'img');
 * sanitize('<p><img src="a.png">Hi', { ...presets.default, tags }); // => '<p>Hi</p>'
 */
export const presets = lazily();
