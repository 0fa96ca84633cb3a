import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildIfStale } from './build/dist.mjs';
import { ensureBrowser } from './lib/browser.mjs';
import { ensureInstalled } from './lib/install.mjs';
import { fail, pinnedNode, run, runTool } from './lib/processes.mjs';
import { readJson } from './lib/project.mjs';
import { formatTally, settle, sum, tally } from './test/tally.mjs';

/** Gives a runner a file to report its counts in, and returns them. */
async function count(runner) {
  const folder = mkdtempSync(join(tmpdir(), 'quadrille-tally-'));
  const file = join(folder, 'tally.json');
  const succeeded = await runner(file);
  try {
    return settle(succeeded, readJson(file));
  } catch {
    console.error('The test runner stopped before it reported its results.');
    return tally({ failed: 1 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const browserTests = (browser) => (file) =>
  runTool('@web/test-runner', [], {
    command: 'web-test-runner',
    env: { ...process.env, CHROME_PATH: browser, TALLY_FILE: file },
  });

const nodeTests = (file) =>
  run(pinnedNode, [
    '--test',
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./scripts/test/node-reporter.mjs',
    `--test-reporter-destination=${file}`,
    'test/**/*.test.mjs',
  ]);

if (process.argv.length > 2) {
  fail('npm test runs everything. For some of the tests: npm run test:browser -- --files "test/ui/**/*.test.js"');
}

await ensureInstalled();
const browser = await ensureBrowser().catch(({ message }) => fail(message));

// The examples and the package are tested from dist/.
const built = await buildIfStale();
const inBrowser = await count(browserTests(browser));
const inNode = await count(nodeTests);
const total = sum([inBrowser, inNode, tally({ failed: built ? 0 : 1 })]);

console.log(`\nIn the browser, ${formatTally(inBrowser)}. In Node, ${formatTally(inNode)}.`);
if (!built) console.log('The build failed.');
console.log(`Tests: ${formatTally(total)}`);
process.exitCode = total.failed > 0 ? 1 : 0;
