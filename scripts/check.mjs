import { ensureInstalled } from './lib/install.mjs';
import { runNpm } from './lib/processes.mjs';
import { formatTally, parseTally, settle, sum } from './test/tally.mjs';

/** Scripts of package.json that count as one check each. */
const CHECKS = ['lint', 'format:check', 'typecheck', 'manifest:check', 'build', 'size'];

async function runCheck(script) {
  const succeeded = await runNpm(['run', '--silent', script]);
  return settle(succeeded, { passed: succeeded ? 1 : 0 });
}

async function runTests() {
  let tail = '';
  const succeeded = await runNpm(['test', '--silent'], {
    onOutput(text) {
      process.stdout.write(text);
      tail = (tail + text).slice(-200);
    },
  });
  return settle(succeeded, parseTally(tail));
}

await ensureInstalled();

const results = new Map();
for (const script of [...CHECKS, 'test']) {
  console.log(`\n== npm run ${script}`);
  results.set(script, await (script === 'test' ? runTests() : runCheck(script)));
}

console.log();
for (const [script, { failed }] of results) console.log(`${failed > 0 ? 'FAILED' : 'ok    '}  npm run ${script}`);
const total = sum([...results.values()]);
console.log(`\n${formatTally(total)}`);
process.exitCode = total.failed > 0 ? 1 : 0;
