// The sanitizer's Rust can be read from the bottom up: no folders or files import in a circle.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/shared';

const CRATES = ['markup', 'page', 'filter', 'html'];

/** Each module's source without its comments and tests, by a path such as `filter/write/guard`. */
const modules = new Map(
  CRATES.flatMap((crate) => {
    const folder = join(root, 'crates', crate, 'src');
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.rs') && file !== 'lib.rs')
      .map((file): [string, string] => [
        `${crate}/${file.replaceAll('\\', '/').replace(/(\/mod)?\.rs$/, '')}`,
        readFileSync(join(folder, file), 'utf8')
          .split('#[cfg(test)]')[0]
          .replaceAll(/^\s*\/\/.*/gm, '')
          .replaceAll('pub(crate)', 'pub'),
      ]);
  }),
);

/** The module that defines what `parts` name, through any re-export. */
function definer(from: string[], [name, ...rest]: string[]): string {
  if (name === 'crate') return definer(from.slice(0, 1), rest);
  if (name === 'super') return definer(from.slice(0, -1), rest);
  if (modules.has([...from, name].join('/'))) return definer([...from, name], rest);
  const reexport = new RegExp(`^(?:pub\\S* )?use (\\w+)::[^;]*\\b${name}\\b`, 'm');
  const child = reexport.exec(modules.get(from.join('/')) ?? '')?.[1];
  const isChild = modules.has([...from, child].join('/'));
  return isChild ? definer([...from, child], [name]) : from.join('/');
}

const imports = [...modules].flatMap(([path, source]) =>
  [...source.matchAll(/\b((?:crate|super)(?:::\w+)*)(?:::\{([^}]*)\})?/g)].flatMap(
    ([, start, list = '']) =>
      list.split(',').flatMap((name) => {
        const parts = [...start.split('::'), ...(name.match(/\w+/g) ?? [])];
        return list && !name.trim() ? [] : [[path, definer(path.split('/'), parts)]];
      }),
  ),
);

function circleIn(edges: string[][]): string[] {
  const done = new Set();
  function visit(path: string[]): string[] {
    const last = path.at(-1);
    if (path.indexOf(last) < path.length - 1) return path.slice(path.indexOf(last));
    const next = done.has(last) ? [] : edges.filter(([from, to]) => from === last && to !== last);
    const circle = next.reduce(
      (found, [, to]) => (found.length ? found : visit([...path, to])),
      [],
    );
    done.add(last);
    return circle;
  }
  return edges.map(([from]) => visit([from])).find((circle) => circle.length) ?? [];
}

test('no folder imports from one that uses it', () => {
  const folders = imports.map((pair) => pair.map((path) => path.split('/', 2).join('/')));
  expect(circleIn(folders)).toEqual([]);
});

test.each([
  ['markup', []],
  ['page', ['markup']],
  ['filter', ['markup']],
])('%s uses only %j of the other crates', (crate, allowed) => {
  const manifest = readFileSync(join(root, 'crates', crate, 'Cargo.toml'), 'utf8');
  expect(CRATES.filter((other) => manifest.includes(`\nferrule-${other} =`))).toEqual(allowed);
});

test('no files form a circle', () => {
  expect(circleIn(imports)).toEqual([]);
});

test('the check follows re-exports and finds a circle', () => {
  expect(imports).toContainEqual(['filter/filter', 'filter/write/guard']);
  expect(circleIn([...imports, ['filter/write/guard', 'filter/filter']])).not.toEqual([]);
});
