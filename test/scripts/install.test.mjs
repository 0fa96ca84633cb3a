import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { stalePackages } from '../../scripts/lib/install.mjs';
import { packageJson, readJson, root } from '../../scripts/lib/project.mjs';
import { scratchFolder } from './scratch.mjs';

describe('the install', () => {
  it('is due for what is missing or in another version, but not for the binaries of other systems', () => {
    const binary = { version: '1.0.0', optional: true, cpu: [process.arch] };
    const packages = {
      '': { version: '0.1.0' },
      'node_modules/fine': { version: '1.0.0' },
      'node_modules/old': { version: '2.0.0' },
      'node_modules/missing': { version: '1.0.0' },
      'node_modules/binary': { ...binary, os: [process.platform] },
      'node_modules/other-binary': { ...binary, os: ['other'] },
    };
    const folder = scratchFolder({
      'package-lock.json': { packages },
      'node_modules/fine/package.json': { version: '1.0.0' },
      'node_modules/old/package.json': { version: '1.0.0' },
    });
    assert.deepEqual(stalePackages(folder.path()), ['node_modules/old', 'node_modules/missing', 'node_modules/binary']);
  });
});

describe('the lockfile', () => {
  const { packages } = readJson(join(root, 'package-lock.json'));

  it('locks what package.json asks for', () => {
    assert.deepEqual(packages[''].dependencies, packageJson.dependencies);
    assert.deepEqual(packages[''].devDependencies, packageJson.devDependencies);
  });

  for (const file of ['package-lock.json', 'bench/package-lock.json']) {
    it(`${file} holds no download address`, () => {
      const withAddress = Object.entries(readJson(join(root, file)).packages).filter(([, { resolved }]) => resolved);
      assert.deepEqual(withAddress, []);
    });
  }
});
