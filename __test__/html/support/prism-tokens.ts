import Prism from 'prismjs';
import loadLanguages from 'prismjs/components/index.js';

/** Every class that one of Prism's grammars can give a token. */
export function prismTokens(): string[] {
  loadLanguages();
  const names = new Set<string>();
  const seen = new Set();
  function visit(grammar) {
    if (typeof grammar !== 'object' || grammar === null || seen.has(grammar)) return;
    seen.add(grammar);
    const { rest, ...tokens } = grammar;
    visit(rest);
    for (const [name, rules] of Object.entries(tokens)) {
      for (const { alias = [], inside } of [rules].flat().filter(Boolean)) {
        for (const one of [name, alias].flat().flatMap((list) => list.split(' '))) names.add(one);
        visit(inside);
      }
    }
  }
  Object.values(Prism.languages).forEach(visit);
  return [...names].filter((name) => /^[a-z]/i.test(name)).toSorted();
}
