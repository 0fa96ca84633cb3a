import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { scratchProject } from './scratch.mjs';

const LAYERS = 'quadrille/layers';
const CIRCLE = 'quadrille/no-circles';
const GLOBAL = 'no-restricted-globals';

const reexport = (specifier) => `export * from '${specifier}';`;
const value = 'export const value = 1;';
const element = (body) =>
  `import { html, LitElement } from 'lit'; export class A extends LitElement { ${body} override render() { return html\`\`; } }`;

const IMPORTED = {
  'src/index.ts': reexport('./elements/grid/index.js'),
  'src/frameworks/a.ts': value,
  'src/elements/grid/index.ts': reexport('./private.js'),
  'src/elements/grid/private.ts': value,
  'src/elements/grid/filter/index.ts': value,
  'src/ui/a.ts': value,
  'src/server/a.ts': value,
  'src/files/a.ts': value,
  'src/engine/a.ts': value,
  'src/engine/ring-b.ts': reexport('./ring-c.js'),
  'src/engine/ring-c.ts': reexport('./ring-a.js'),
  'src/engine/types-b.ts': "import type { A } from './types-a.js'; export type B = A[];",
};

/** What is wrong, the file, its code, and the rule that must say so. */
const REFUSED = [
  ['engine importing files', 'src/engine/1.ts', reexport('../files/a.js'), LAYERS],
  ['files importing ui', 'src/files/1.ts', "import '../ui/a.js';", LAYERS],
  ['ui importing an element', 'src/ui/1.ts', "export const load = () => import('../elements/grid/index.js');", LAYERS],
  ['an element importing a framework', 'src/elements/x/1.ts', reexport('../../frameworks/a.js'), LAYERS],
  ['an element importing the root', 'src/elements/x/2.ts', reexport('../../index.js'), LAYERS],
  ['a type from a higher layer', 'src/engine/2.ts', "export type A = typeof import('../ui/a.js');", LAYERS],
  ['the server importing ui', 'src/server/1.ts', reexport('../ui/a.js'), LAYERS],
  ['ui importing the server', 'src/ui/2.ts', reexport('../server/a.js'), LAYERS],
  ['a framework importing the server', 'src/frameworks/1.ts', reexport('../server/a.js'), LAYERS],
  ["another family's private file", 'src/elements/x/3.ts', reexport('../grid/private.js'), LAYERS],
  ["the package's own name in src", 'src/engine/3.ts', reexport('quadrille-ui/grid'), LAYERS],
  ['a folder that is no layer', 'src/misc/1.ts', value, LAYERS],
  ['Lit in the engine', 'src/engine/4.ts', reexport('lit'), LAYERS],
  ['Lit in files', 'src/files/2.ts', reexport('lit/decorators.js'), LAYERS],
  ["Node's modules outside the server", 'src/files/3.ts', reexport('node:fs'), LAYERS],
  ['the DOM in the engine', 'src/engine/5.ts', 'export const a = document.title;', GLOBAL],
  ['the DOM through globalThis in files', 'src/files/4.ts', 'export const a = globalThis.DOMParser;', GLOBAL],
  ['a circle of three files', 'src/engine/ring-a.ts', reexport('./ring-b.js'), CIRCLE],
  ['a circle of types', 'src/engine/types-a.ts', "export interface A { b: import('./types-b.js').B }", CIRCLE],
  ['a written any', 'src/ui/3.ts', 'export const a: any = 1;', '@typescript-eslint/no-explicit-any'],
  ['an implied any', 'src/ui/4.ts', "export const a = JSON.parse('1');", '@typescript-eslint/no-unsafe-assignment'],
  ['a non-null assertion', 'src/ui/5.ts', 'export const a = [1].at(0)!;', '@typescript-eslint/no-non-null-assertion'],
  ['a file of over 400 lines', 'src/ui/6.ts', '//\n'.repeat(400) + value, 'max-lines'],
  ['a Lit binding as a tag name', 'src/ui/7.ts', element('a = html`<${1}>`;'), 'lit/binding-positions'],
  ['a class set on the host', 'src/ui/8.ts', element("a() { this.classList.add('a'); }"), 'wc/no-self-class'],
  ['any in a story', 'stories/1.stories.ts', 'export const a: any = 1;', '@typescript-eslint/no-explicit-any'],
  ['eval in an example', 'examples/1.js', "eval('1');", 'no-eval'],
  ['new Function in a script', 'scripts/1.mjs', "new Function('1');", 'no-new-func'],
  ['code as text in a benchmark', 'bench/page/1.js', "setTimeout('a()');", 'no-implied-eval'],
  ['a test that hides the others', 'test/1.test.js', "it.only('a', () => {});", 'no-restricted-properties'],
];

const ALLOWED = [
  ['imports that point down', 'src/elements/x/ok.ts', reexport('../../ui/a.js') + reexport('../../engine/a.js')],
  ["another family's index", 'src/elements/x/index.ts', reexport('../grid/index.js')],
  ["another family's entry point", 'src/elements/x/filter.ts', reexport('../grid/filter/index.js')],
  ['the server using files and Node', 'src/server/ok.ts', reexport('../files/a.js') + reexport('node:fs')],
  ['globals that every runtime has', 'src/files/ok.ts', 'export const a = [Blob, TextDecoder, fetch, setTimeout];'],
];

describe('the linter', () => {
  let rulesBrokenBy;

  before(() => {
    const cases = Object.fromEntries([...REFUSED, ...ALLOWED].map(([, file, code]) => [file, code]));
    const exports = { './grid/filter': './dist/elements/grid/filter/index.js' };
    const project = scratchProject({ ...IMPORTED, ...cases }, { exports });
    const results = JSON.parse(project.node(['node_modules/eslint/bin/eslint.js', '--format=json', '.']).stdout);
    rulesBrokenBy = (file) =>
      results.find(({ filePath }) => filePath === project.path(file)).messages.map(({ ruleId }) => ruleId);
  });

  for (const [fault, file, , rule] of REFUSED) {
    it(`refuses ${fault}`, () => assert.ok(rulesBrokenBy(file).includes(rule), `got [${rulesBrokenBy(file)}]`));
  }
  for (const [habit, file] of ALLOWED) {
    it(`allows ${habit}`, () => assert.deepEqual(rulesBrokenBy(file), []));
  }
});
