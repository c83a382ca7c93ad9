// npm run check -- NAME: evidence that takes too long for `npm test`.

import { runCommand } from '../scripts/lib/commands.mjs';

const CHECKS = {
  browser: {
    about: 'What Chromium makes of the output',
    node: ['checks/browser/main.mjs'],
    builds: true,
  },
  looks: {
    about: 'Mail and drawings look as they did',
    node: ['checks/looks/main.mjs'],
    builds: true,
  },
  seen: {
    about: 'toMarkdown has the text that Chromium shows of real pages',
    node: ['checks/seen/main.mjs'],
    builds: true,
  },
  linear: {
    about: 'Time and memory grow in step with the input',
    node: ['checks/linear/main.mjs'],
    builds: true,
  },
  soak: {
    about: 'Millions of mixed calls',
    node: ['--expose-gc', '--max-semi-space-size=4', 'checks/soak/main.mjs'],
    builds: true,
  },
  chromium: {
    about: 'The WebAssembly build, the playground and ferrule/standard, in Chromium',
    node: ['checks/platforms/chromium.mjs'],
  },
  firefox: {
    about: 'The WebAssembly build and the browser check, in Firefox',
    node: ['checks/platforms/firefox.mjs'],
  },
  target: {
    about: "The tests on one target's release addon",
    node: ['checks/platforms/target.mjs'],
  },
  musl: { about: 'The tests on musl', node: ['checks/platforms/musl.mjs'] },
  wine: { about: "The tests in Windows's Node, under wine", node: ['checks/platforms/wine.mjs'] },
  install: { about: 'Each way of installing', node: ['checks/package/install.mjs'] },
  package: { about: "The packages' manifests and types", node: ['checks/package/manifest.mjs'] },
  smoke: {
    about: 'The packages in other runtimes and bundlers',
    node: ['checks/package/smoke.mjs'],
  },
  size: { about: 'The size of the WebAssembly build', node: ['checks/package/size.mjs'] },
  workflow: { about: 'actionlint on the workflow', node: ['checks/package/workflow.mjs'] },
};

runCommand('check', CHECKS, process.argv.slice(2));
