// The package.json files as they are published.

/**
 * npm accepts provenance only from a package that names the repository it was built in.
 * @param {NodeJS.ProcessEnv} env
 */
function origin({ GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name }) {
  return server && name ? { repository: { type: 'git', url: `git+${server}/${name}.git` } } : {};
}

/**
 * Gives every package the main one's version, and makes the main one depend on the others. The
 * checkout's own manifest cannot: `npm ci` would look for versions that are not published yet.
 * @param {any} main the root's package.json
 * @param {any[]} platforms those from npm/ that the release includes
 * @param {NodeJS.ProcessEnv} env
 */
export function releaseManifests(main, platforms, env) {
  const { scripts: _scripts, devDependencies: _devDependencies, ...published } = main;
  const { version } = main;
  const optionalDependencies = Object.fromEntries(platforms.map(({ name }) => [name, version]));
  return {
    main: { ...origin(env), ...published, optionalDependencies },
    platforms: platforms.map((manifest) => ({ ...origin(env), ...manifest, version })),
  };
}
