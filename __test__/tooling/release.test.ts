import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readJson, root } from '../../scripts/lib/project.mjs';
import { glibcProblems } from '../../scripts/release/glibc.mjs';
import { releaseManifests } from '../../scripts/release/manifests.mjs';
import { noticeProblems } from '../../scripts/release/notices.mjs';
import { SHIMS } from '../../scripts/release/pack.mjs';
import { targets } from '../../scripts/release/targets.mjs';

describe('the platform packages', () => {
  const { version, engines } = readJson('package.json');
  const read = (path: string) => readFileSync(join(root, path), 'utf8');

  test('and the shims are all that npm/ holds', () => {
    const names = targets.map(({ name }) => name);
    expect(readdirSync(join(root, 'npm')).toSorted()).toEqual([...names, ...SHIMS].toSorted());
  });

  test.each(targets)('$name agrees with the loader, workflow and manual', (target) => {
    const manifest = readJson('npm', target.name, 'package.json');
    const main = basename(target.addon);
    expect(manifest).toMatchObject({
      version,
      engines,
      main,
      files: [main, 'THIRD-PARTY-NOTICES'],
    });
    expect([manifest.os, manifest.cpu]).toEqual([[target.platform], [target.arch]]);
    expect(manifest.name).toBe(target.packageName);
    for (const file of ['node.ts', 'traced.ts']) {
      const loader = read(`src/backend/${file}`).replaceAll("' + '", '');
      expect(loader).toContain(`require('${manifest.name}')`);
      expect(loader).toContain(`/native/${main}')`);
    }
    expect(read('.github/workflows/ci.yml')).toContain(`target: ${target.name},`);
    expect(read('docs/guide/install.md')).toContain(`\`${manifest.name}\``);
  });
});

describe('the published manifests', () => {
  const main = { name: 'a', version: '2.0.0', scripts: { prepare: 'x' }, devDependencies: {} };
  const platforms = [{ name: 'a-darwin-x64', version: '1.0.0' }];

  test('share one version, and have no scripts', () => {
    expect(releaseManifests(main, platforms, {})).toEqual({
      main: { name: 'a', version: '2.0.0', optionalDependencies: { 'a-darwin-x64': '2.0.0' } },
      platforms: [{ name: 'a-darwin-x64', version: '2.0.0' }],
    });
  });

  test("keep the main package's own optional dependencies", () => {
    const published = releaseManifests(
      { ...main, optionalDependencies: { b: '^3' } },
      platforms,
      {},
    );
    expect(published.main.optionalDependencies).toEqual({ b: '^3', 'a-darwin-x64': '2.0.0' });
  });

  test('pin the shims to the main package', () => {
    const shim = { name: 'b', version: '1.0.0', dependencies: { a: '1.0.0', c: '^3' } };
    expect(releaseManifests(main, platforms, {}, [shim]).shims).toEqual([
      { name: 'b', version: '2.0.0', dependencies: { a: '2.0.0', c: '^3' } },
    ]);
  });

  test('name the repository that built them', () => {
    const env = { GITHUB_SERVER_URL: 'https://example.org', GITHUB_REPOSITORY: 'b/a' };
    const repository = { url: 'git+https://example.org/b/a.git' };
    expect(releaseManifests(main, platforms, env)).toMatchObject({
      main: { repository },
      platforms: [{ repository }],
    });
  });
});

describe('the glibc check', () => {
  const OLD = `
 0x0000000000000001 (NEEDED)             Shared library: [libc.so.6]
 0x0000000000000001 (NEEDED)             Shared library: [ld-linux-x86-64.so.2]
     1: 0000000000000000     0 FUNC    GLOBAL DEFAULT  UND malloc@GLIBC_2.2.5 (2)
     2: 0000000000000000     0 NOTYPE  WEAK   DEFAULT  UND statx
     3: 0000000000000000     0 NOTYPE  GLOBAL DEFAULT  UND napi_create_object
  0x0010:   Name: GLIBC_2.2.5  Flags: none  Version: 2
  0x0020:   Name: GLIBC_2.3  Flags: none  Version: 3
  0x0030:   Name: GLIBC_2.17  Flags: none  Version: 4
`;

  test('passes old versions, weak symbols and Node-API', () => {
    expect(glibcProblems(OLD)).toEqual([]);
  });

  test.each([
    ['  0x0040:   Name: GLIBC_2.18  Flags: none', 'it needs GLIBC_2.18'],
    ['  0x0040:   Name: GLIBC_ABI_DT_RELR  Flags: none', 'it needs GLIBC_ABI_DT_RELR'],
    ['  4: 0 0 NOTYPE  GLOBAL DEFAULT  UND gettid', 'it needs gettid, which no linked library has'],
    [' 0x1 (NEEDED)  Shared library: [libssl.so.3]', 'it needs libssl.so.3'],
  ])('refuses %s', (line, problem) => {
    expect(glibcProblems(OLD + line)).toEqual([problem]);
  });

  test('does not pass a listing that it cannot read', () => {
    expect(glibcProblems('')).toEqual(['it is not linked against glibc']);
  });
});

describe('the check of the notices', () => {
  const crate = (licence: string, version = '1.0.0') => ({ name: 'a', version, licence });
  const notices = (licence: string) => `* a 1.0.0 (${licence}) https://example.org\n\n* a list`;

  test.each(['MIT', 'MIT/Apache-2.0', 'Unlicense OR MIT', '(CDDL-1.0 OR MIT) AND BSD-3-Clause'])(
    'accepts %s',
    (licence) => expect(noticeProblems(notices(licence), [crate(licence)])).toEqual([]),
  );

  test.each(['GPL-3.0-only', 'MIT AND CDDL-1.0', '(CDDL-1.0 OR LGPL-2.1) AND MIT', ''])(
    'refuses "%s", even when it is listed',
    (licence) =>
      expect(noticeProblems(notices(licence), [crate(licence)])).toEqual([
        `a has a licence that is not accepted yet: "${licence}"`,
      ]),
  );

  test('finds a stale version or licence', () => {
    expect(noticeProblems(notices('MIT'), [crate('ISC', '1.0.1')])).toEqual([
      'a 1.0.1 (ISC) is missing',
      'a 1.0.0 (MIT) is gone',
    ]);
  });
});
