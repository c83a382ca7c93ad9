import { sanitize } from 'ferrule';
import { expect, test } from 'vitest';
import stored from './fixtures/policies-0.1.0.json';
import released from './fixtures/presets-840572b.json';
import { SAMPLER } from './support/sampler';

// Every option and preset of release 0.1.0 as JSON, with the result that it gave.
test.each(stored.policies)('a stored policy still works: $name', ({ policy, result }) => {
  // That release kept a message's relative URLs.
  const expected = policy.preset === 'email' ? result.replace(' src="c.png"', '') : result;
  expect(sanitize(stored.input, policy)).toBe(expected);
});

// Each preset as release 840572b exported it, with typical edits and the results that they gave.
test.each(released.copies)('a stored copy of $preset, $name', ({ preset, edit, result }) => {
  const policy = { ...released.presets[preset], ...edit };
  // That release showed the sampler's hidden `div` where `hidden` was not allowed.
  const shown = /<div( style="fill:red")?>f<\/div>/;
  const expected = policy.preset === 'ammonia' ? result : result.replace(shown, '');
  expect(sanitize(SAMPLER, policy)).toBe(expected);
});

test.each(Object.entries(released.presets))('a stored copy of %s takes one more tag', (_, copy) => {
  for (const edit of [{ tags: [...copy.tags, 'iframe'] }, { addTags: ['iframe'] }]) {
    const html = sanitize('<iframe id="app"></iframe>', { ...copy, ...edit });
    expect(html).toMatch(/^<iframe( id="user-content-app")?><\/iframe>$/);
  }
});
