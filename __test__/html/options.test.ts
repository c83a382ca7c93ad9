// The options are declared in Rust and in TypeScript. The compiler ties schema.ts to types.ts.
import { expect, test } from 'vitest';
import { binding } from '../../dist/src/backend/index.js';
import { policyLayout } from '../../dist/src/html/schema.js';

/** serde lists the fields that it knows when it meets another. */
function coreOptions(policy: object): string[] {
  try {
    binding.compilePolicy(JSON.stringify(policy));
  } catch ({ message }) {
    return message.split('expected')[1].match(/(?<=`)\w+(?=`)/g);
  }
  throw new Error('The core took an unknown option');
}

const groups = [...policyLayout().fields].filter(([, { fields }]) => fields);

test('a policy has the options of the core, and hooks', () => {
  const ours = [...policyLayout().fields.keys()].filter((name) => !/^on[A-Z]/.test(name));
  // `hooked` comes from hooks by tag, and only the drop-ins have a dialect.
  expect(new Set(coreOptions({ unknown: 1 }))).toEqual(new Set([...ours, 'hooked', 'dialect']));
  expect(groups.map(([name]) => name)).toContain('urls');
});

test.each(groups)('%s has the options of the core', (name, { fields }) => {
  expect(new Set(coreOptions({ [name]: { unknown: 1 } }))).toEqual(new Set(fields.keys()));
});
