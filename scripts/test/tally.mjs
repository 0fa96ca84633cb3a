/** How many tests or checks passed, failed and were skipped. */
export const tally = (counts) => ({ passed: 0, failed: 0, skipped: 0, ...counts });

export const sum = (tallies) =>
  tallies.reduce(
    (a, b) => ({ passed: a.passed + b.passed, failed: a.failed + b.failed, skipped: a.skipped + b.skipped }),
    tally(),
  );

/** A runner's own counts, with one failure if it crashed, failed without naming a test, or ran none. */
export function settle(succeeded, reported) {
  const counts = tally(reported);
  return succeeded && counts.passed > 0 ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}

export const formatTally = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;

/** The counts on the last line of some output, if it holds any. */
export function parseTally(output) {
  const match = /(\d+) passed, (\d+) failed(?:, (\d+) skipped)?\s*$/.exec(output);
  return match ? { passed: Number(match[1]), failed: Number(match[2]), skipped: Number(match[3] ?? 0) } : undefined;
}
