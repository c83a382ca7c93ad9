// Never run. It shows a tool that copies only the files in use, such as Next.js with
// `output: 'standalone'`, every addon that `node.ts` may load.

/** The `try` tells such a tool that most of them are absent. */
export function requireAddons(): void {
  try {
    require('../../../native/ferrule.darwin-arm64.node');
    require('@ferrule/ferrule-darwin-arm64');
    require('../../../native/ferrule.darwin-x64.node');
    require('@ferrule/ferrule-darwin-x64');
    require('../../../native/ferrule.linux-arm64-gnu.node');
    require('@ferrule/ferrule-linux-arm64-gnu');
    require('../../../native/ferrule.linux-arm64-musl.node');
    require('@ferrule/ferrule-linux-arm64-musl');
    require('../../../native/ferrule.linux-x64-gnu.node');
    require('@ferrule/ferrule-linux-x64-gnu');
    require('../../../native/ferrule.linux-x64-musl.node');
    require('@ferrule/ferrule-linux-x64-musl');
    require('../../../native/ferrule.win32-arm64-msvc.node');
    require('@ferrule/ferrule-win32-arm64-msvc');
    require('../../../native/ferrule.win32-x64-msvc.node');
    require('@ferrule/ferrule-win32-x64-msvc');
  } catch {}
}
