import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { scratchProject } from './scratch.mjs';

const dial = `
  import { property } from 'lit/decorators.js';
  import { Base } from '../../ui/base.js';
  /** @fires qd-turned - It was turned. */
  export class Dial extends Base {
    @property({ attribute: 'max-value' }) maxValue = 1;
    protected onTurned(type) { this.dispatchEvent(new CustomEvent(type)); }
    private angle = 0;
    #frame = 0;
    /** @internal */
    attach() {}
    render() {}
  }`;

describe('the manifest', () => {
  const project = scratchProject({
    'src/index.ts': "export * from './elements/dial/index.js';",
    'src/elements/dial/index.ts': `
      import { define } from '../../ui/define.js';
      import { Dial } from './dial.js';
      export { Knob } from './knob.js';
      export { Dial };
      define('qd-dial', Dial);`,
    'src/elements/dial/dial.ts': dial,
    'src/elements/dial/knob.ts': '/** @tag qd-knob */\nexport class Knob extends HTMLElement {}',
    'src/elements/dial/painter.ts': 'export class Painter {}',
    'src/ui/base.ts': "import { LitElement } from 'lit'; export class Base extends LitElement { locale = 'en'; }",
    'src/ui/define.ts': 'export function define() {}',
  });
  let modules;
  const declarations = () => modules.flatMap((module) => module.declarations);

  before(() => {
    assert.equal(project.node(['scripts/manifest.mjs']).output, '');
    ({ modules } = JSON.parse(project.read('custom-elements.json')));
  });

  it('holds what is exported and what that extends, with tags from define() and from @tag', () => {
    const tags = Object.fromEntries(declarations().map(({ name, tagName }) => [name, tagName]));
    assert.deepEqual(tags, { Dial: 'qd-dial', Knob: 'qd-knob', Base: undefined });
  });

  it('lists attributes and inherited members, and nothing private or internal', () => {
    const { members, attributes } = declarations().find(({ name }) => name === 'Dial');
    assert.deepEqual(
      members.map(({ name }) => name),
      ['maxValue', 'onTurned', 'locale'],
    );
    assert.deepEqual(
      attributes.map(({ name }) => name),
      ['max-value'],
    );
  });

  it('lists events, and takes no variable for the name of one', () => {
    const { events } = declarations().find(({ name }) => name === 'Dial');
    assert.deepEqual(
      events.map(({ name }) => name),
      ['qd-turned'],
    );
  });

  it('refers to modules by their published paths', () => {
    const paths = [...project.read('custom-elements.json').matchAll(/"(?:module|path)": "(.*)"/g)].map(
      ([, path]) => path,
    );
    const own = ['elements/dial/dial', 'elements/dial/index', 'elements/dial/knob', 'index', 'ui/base'];
    assert.deepEqual(
      [...new Set(paths)].sort(),
      own.map((path) => `dist/${path}.js`),
    );
  });

  it('is fresh until the public API changes', () => {
    const check = () => project.node(['scripts/manifest.mjs', '--check']).status;
    project.write({ 'src/elements/dial/dial.ts': dial.replace('angle', 'turn') });
    assert.equal(check(), 0);
    project.write({ 'src/elements/dial/dial.ts': dial.replace('max-value', 'max') });
    assert.equal(check(), 1);
  });
});
