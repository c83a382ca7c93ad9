module.exports = {
  output: 'standalone',
  serverExternalPackages: process.env.BUNDLE_ALL ? [] : ['ferrule'],
};
