import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { scratchProject } from './scratch.mjs';

describe('npm test', () => {
  const nodeTest = "import { it } from 'node:test';";
  const project = scratchProject({
    'src/index.ts': 'export const answer = 42;',
    'test/a.test.js': "it('gets a fresh build', async () => { (await import('/dist/index.js')).answer.toFixed(); });",
    'test/a.test.mjs': `${nodeTest} it('passes', () => {});`,
  });
  const test = (env) => {
    const { status, lastLine } = project.node(['scripts/test.mjs'], env);
    return [status, lastLine];
  };

  it('builds, and adds up the tests in the browser and in Node', () => {
    assert.deepEqual(test(), [0, 'Tests: 2 passed, 0 failed']);
  });

  it('fails when the browser does not start, and still runs the Node tests', () => {
    assert.deepEqual(test({ CHROME_PATH: process.execPath }), [1, 'Tests: 1 passed, 1 failed']);
  });

  it('counts failed tests, skipped tests and files that do not load', () => {
    const tests = "it('fails', () => { throw new Error('no'); }); it.skip('waits', () => {});";
    project.write({
      'test/b.test.js': `describe('a suite', () => { ${tests} });`,
      'test/b.test.mjs': nodeTest + tests,
      'test/c.test.js': "import './missing.js';",
      'test/c.test.mjs': "import './missing.js';",
    });
    assert.deepEqual(test(), [1, 'Tests: 2 passed, 4 failed, 2 skipped']);
  });
});

describe('npm run check', () => {
  const checks = ['lint', 'format:check', 'typecheck', 'manifest:check', 'build', 'size'];
  function check(scripts) {
    const passing = Object.fromEntries(checks.map((name) => [name, 'exit 0']));
    const { status, lastLine } = scratchProject({}, { scripts: { ...passing, ...scripts } }).node([
      'scripts/check.mjs',
    ]);
    return [status, lastLine];
  }

  it('closes with the sum of the tests and the checks', () => {
    assert.deepEqual(check({ test: 'echo Tests: 10 passed, 0 failed, 2 skipped' }), [
      0,
      '16 passed, 0 failed, 2 skipped',
    ]);
  });

  it('goes on after a failure', () => {
    const test = 'echo Tests: 10 passed, 3 failed && exit 1';
    assert.deepEqual(check({ lint: 'exit 1', test }), [1, '15 passed, 4 failed']);
  });

  it('counts a test run that ends without its counts as failed', () => {
    assert.deepEqual(check({ test: 'exit 0' }), [1, '6 passed, 1 failed']);
  });
});
