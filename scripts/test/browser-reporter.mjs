import { writeFileSync } from 'node:fs';
import { settle, sum, tally } from './tally.mjs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function countFile({ passed, testResults }) {
  const counts = sum(
    testsOf(testResults).map((test) => tally({ [test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']: 1 })),
  );
  // A file that fails to load has no failed test to show for it.
  return passed ? counts : settle(false, counts);
}

/** A reporter for the browser tests that writes their counts to a file. */
export const tallyReporter = (file) => ({
  stop: ({ sessions }) => writeFileSync(file, JSON.stringify(sum(sessions.map(countFile)))),
});
