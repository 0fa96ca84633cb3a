import { canOpenBrowser } from './lib/browser.mjs';
import { ensureInstalled } from './lib/install.mjs';
import { runTool } from './lib/processes.mjs';

await ensureInstalled();

const served = await runTool('storybook', [
  'dev',
  '--host=127.0.0.1',
  '--port=6006',
  '--initial-path=/story/explorer--explorer',
  '--disable-telemetry',
  '--no-version-updates',
  // With nobody to open a page for, there is nobody to answer a prompt either.
  canOpenBrowser() ? '--open' : '--ci',
  ...process.argv.slice(2),
]);
process.exitCode = served ? 0 : 1;
