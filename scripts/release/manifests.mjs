// The package.json files as they are published.

/**
 * npm accepts provenance only from a package that names the repository it was built in.
 * @param {NodeJS.ProcessEnv} env
 */
function origin({ GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name }) {
  return server && name ? { repository: { type: 'git', url: `git+${server}/${name}.git` } } : {};
}

/**
 * A package of npm/ at the main one's version, and depending on that version if on any.
 * @param {{ name: string, version: string }} main
 * @param {any} manifest
 */
export function withVersionOf({ name, version }, manifest) {
  const pinned = manifest.dependencies?.[name] && {
    dependencies: { ...manifest.dependencies, [name]: version },
  };
  return { ...manifest, version, ...pinned };
}

/**
 * Gives every package the main one's version, and makes the main one depend on the platforms. The
 * checkout's own manifest cannot: `npm ci` would look for versions that are not published yet.
 * @param {any} main the root's package.json
 * @param {any[]} platforms those from npm/ that the release includes
 * @param {NodeJS.ProcessEnv} env
 * @param {any[]} [shims]
 */
export function releaseManifests(main, platforms, env, shims) {
  const { scripts: _scripts, devDependencies: _devDependencies, ...published } = main;
  const { version } = main;
  const optionalDependencies = {
    ...main.optionalDependencies,
    ...Object.fromEntries(platforms.map(({ name }) => [name, version])),
  };
  const follow = (manifest) => ({ ...origin(env), ...withVersionOf(main, manifest) });
  return {
    main: { ...origin(env), ...published, optionalDependencies },
    platforms: platforms.map(follow),
    shims: shims?.map(follow),
  };
}
