import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { scratchFolder, scratchProject } from './scratch.mjs';

const SOURCE = {
  'src/index.ts': `
    import { css } from 'lit';
    export const styles = css\`a { color: red; }\`;
    export const load = () => import('./lazy.js');`,
  'src/lazy.ts': "import Papa from 'papaparse'; export const row = Papa.parse('a,b').data[0];",
  'src/papaparse.d.ts': "declare module 'papaparse';",
  'examples/grid.html': '<p>A grid</p>',
};
// Papa Parse stands for any CommonJS dependency.
const packageFields = { dependencies: { lit: '*', papaparse: '*' } };
const project = scratchProject(SOURCE, packageFields);
const buildIfStale = () => project.node(['scripts/build.mjs', '--if-stale']);

before(() => assert.equal(buildIfStale().status, 0));

describe('the build', () => {
  it('makes modules with declarations and minified templates', () => {
    assert.match(project.read('dist/index.js'), /css `a\{color:red;\}`/);
    assert.match(project.read('dist/lazy.d.ts'), /export declare const row/);
  });

  it('makes a browser bundle that needs nothing but its lazy chunks', () => {
    const names = readdirSync(project.path('dist/browser'));
    const elsewhere = scratchFolder({
      ...Object.fromEntries(names.map((name) => [name, project.read(`dist/browser/${name}`)])),
      'package.json': { type: 'module' },
      'use.js': `
        globalThis.HTMLElement = class {};
        globalThis.document = { createTreeWalker() {} };
        const { load } = await import('./quadrille.js');
        console.log((await load()).row.join('|'));`,
    });
    assert.equal(elsewhere.node(['use.js']).output.trim(), 'a|b');
    assert.doesNotMatch(elsewhere.read('quadrille.js'), /delimiter/);
  });

  it('passes on the licences of what it bundles', () => {
    const licences = project.read('dist/browser/LICENSES.txt');
    for (const notice of [/The Quadrille authors/, /reactive-element [\d.]+\s+BSD/, /papaparse [\d.]+\s+The MIT/]) {
      assert.match(licences, notice);
    }
  });

  it('is skipped only while the source and dist/ are unchanged', () => {
    assert.doesNotMatch(buildIfStale().output, /Building/);
    rmSync(project.path('dist/lazy.js'));
    assert.match(buildIfStale().output, /Building/);
    assert.ok(existsSync(project.path('dist/lazy.js')));
  });

  it('fails on a type error for a project that installs it, but does not hold up an install in the checkout', () => {
    const broken = scratchProject({ 'src/index.ts': "export const a: number = '';" });
    assert.equal(broken.node(['scripts/prepare.mjs'], { INIT_CWD: broken.path() }).status, 0);
    const { status, output } = broken.node(['scripts/prepare.mjs'], { INIT_CWD: project.path() });
    assert.equal(status, 1);
    assert.match(output, /TS2322/);
  });
});

describe('the size budgets', () => {
  function size(budgets) {
    project.write({ 'size-budgets.json': budgets });
    return project.node(['scripts/size.mjs']);
  }

  it('count dependencies, and fail one byte over', () => {
    const { status, stdout } = size({ 'quadrille-ui': 8000 });
    const [eager, , lazy] = /^quadrille-ui +(.*)/m.exec(stdout)[1].replaceAll(',', '').split(/ +/).map(Number);
    assert.equal(status, 0);
    assert.ok(eager > 1000 && lazy > 5000, stdout);
    const over = size({ 'quadrille-ui': eager - 1 });
    assert.equal(over.status, 1);
    assert.match(over.output, /1 bytes over/);
  });

  it('fail for an entry point that has none', () => {
    const { status, output } = size({});
    assert.equal(status, 1);
    assert.match(output, /quadrille-ui has no budget/);
  });
});

describe('the examples server', { timeout: 120_000 }, () => {
  let server;
  let address;
  const get = (path) => fetch(new URL(path, address));

  before(async () => {
    server = project.start(['scripts/examples.mjs', '--port', '0']);
    [address] = /http:\/\/127\.0\.0\.1:\S+/.exec(await once(server.stdout, 'data'));
  });
  after(() => server.kill());

  it('serves the examples, the build and the sample data', async () => {
    assert.match(await (await get('/')).text(), /href="grid.html"/);
    assert.equal(await (await get('grid.html')).text(), SOURCE['examples/grid.html']);
    assert.match((await get('../dist/browser/quadrille.js')).headers.get('content-type'), /^text\/javascript/);
    assert.match(await (await get('../node_modules/vega-datasets/data/airports.csv')).text(), /^iata,/);
  });

  it('serves nothing else of the checkout', async () => {
    for (const path of ['/package.json', '/examples/..%2fpackage.json', '/examples/%', '/dist/browser']) {
      assert.equal((await get(path)).status, 404, path);
    }
  });

  it('says so when its port is taken', () => {
    const { status, output } = project.node(['scripts/examples.mjs', '--port', new URL(address).port]);
    assert.equal(status, 1);
    assert.match(output, /Cannot listen on port/);
  });
});
