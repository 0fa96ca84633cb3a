import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { run, runNpm } from '../../scripts/lib/processes.mjs';
import { entryPoints, packageJson, root } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../scripts/scratch.mjs';

describe('the packed package, installed in another project', () => {
  const app = scratchFolder({ 'package.json': { type: 'module' } });
  const installed = (...names) => app.path('node_modules', packageJson.name, ...names);
  const readManifest = () => JSON.parse(readFileSync(installed(packageJson.customElements), 'utf8'));

  /** Runs a module in the project, and returns the JSON that it printed. */
  function evaluate(code) {
    app.write({ 'main.js': code });
    const { status, stdout, output } = app.node(['main.js']);
    assert.equal(status, 0, output);
    return JSON.parse(stdout);
  }

  before(async () => {
    app.write({ [`node_modules/${packageJson.name}/package.json`]: '' });
    const env = { ...process.env, npm_config_pack_destination: app.path() };
    assert.ok(await runNpm(['pack', '--silent', '--offline'], { env, onOutput() {} }));
    const tarball = `../../${packageJson.name}-${packageJson.version}.tgz`;
    assert.ok(await run('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: installed() }));
    // Only the declared dependencies are within reach, as after a real install.
    for (const name of Object.keys(packageJson.dependencies)) {
      app.link(`node_modules/${name}`, join(root, 'node_modules', name));
    }
  });

  it('holds the build, the manifest and the licence, and no source or tooling', () => {
    const names = readdirSync(installed()).filter((name) => name !== 'README.md');
    assert.deepEqual(names.sort(), ['LICENSE', 'custom-elements.json', 'dist', 'package.json']);
    assert.ok(existsSync(installed('dist/browser/quadrille.js')));
    assert.ok(existsSync(installed('dist/browser/LICENSES.txt')));
  });

  it('passes publint', async () => {
    const { messages, pkg } = await publint({ pkgDir: installed(), pack: false, level: 'warning', strict: true });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  for (const { specifier } of entryPoints) {
    it(`imports ${specifier} in Node, with no DOM`, () => {
      const code = `import * as all from '${specifier}'; console.log(Object.keys(all).length > 0 && !globalThis.document);`;
      assert.equal(evaluate(code), true);
    });
  }

  it('reads, sorts, sums, formats and writes a CSV file', () => {
    const result = evaluate(`
      import { readCsv, writeCsv } from 'quadrille-ui/csv';
      import { CollectionView } from 'quadrille-ui/data';
      import { format, parse } from 'quadrille-ui/format';
      const { items } = await readCsv('city;rain\\nÖrebro;1200,5\\nOslo;800,25\\n');
      const view = new CollectionView(items, { locale: 'sv' });
      view.sortDescriptions = [{ binding: 'city' }];
      const total = format(view.aggregate('sum', 'rain'), 'n2', 'de');
      const lines = (await writeCsv(view)).trim().split(/\\r?\\n/);
      console.log(JSON.stringify([total, parse(total, 'number', { locale: 'de' }), lines]));`);
    assert.deepEqual(result, ['2.000,75', 2000.75, ['city,rain', 'Oslo,800.25', 'Örebro,1200.5']]);
  });

  for (const [module, moduleResolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    it(`has sound types for every entry point under ${moduleResolution} resolution`, () => {
      app.write({
        'tsconfig.json': {
          compilerOptions: { module, moduleResolution, target: 'es2022', strict: true, skipLibCheck: false, types: [] },
          files: ['types.ts'],
        },
        'types.ts': `
          ${entryPoints.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`).join('\n')}
          import { format } from 'quadrille-ui/format';
          // @ts-expect-error It gives text.
          export const wrong: number = format(1, 'n2');`,
      });
      const { status, output } = app.node([join(root, 'node_modules/typescript/bin/tsc'), '--noEmit']);
      assert.equal(status, 0, output);
    });
  }

  it('still registers every element of the manifest after a bundler has shaken the tree', () => {
    const tags = readManifest().modules.flatMap(({ declarations }) =>
      declarations.flatMap(({ tagName }) => tagName ?? []),
    );
    assert.ok(tags.includes('qd-grid'));
    // In Node, Lit supplies a registry of elements.
    const contents = `import 'quadrille-ui';
      console.log(JSON.stringify(${JSON.stringify(tags)}.filter((tag) => !customElements.get(tag))));`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: app.path() },
      bundle: true,
      format: 'esm',
      platform: 'node',
      external: Object.keys(packageJson.dependencies),
      write: false,
    });
    assert.deepEqual(evaluate(outputFiles[0].text), []);
  });

  it('has a manifest whose modules all exist', () => {
    assert.deepEqual(
      readManifest().modules.filter(({ path }) => !existsSync(installed(path))),
      [],
    );
  });
});
