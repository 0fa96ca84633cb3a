import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import { minifyCss } from '../../scripts/build/minify-css.mjs';
import { minifyHtml } from '../../scripts/build/minify-html.mjs';
import { minifyTemplates } from '../../scripts/build/minify-templates.mjs';
import { root } from '../../scripts/lib/project.mjs';

/** What the text is an example of, the text, and its minified form where that differs. */
const CSS = [
  ['nested rules', 'a {\n  b :hover,\n  & > c:state(on) { top: 0; }\n}', 'a{b :hover,&>c:state(on){top:0;}}'],
  [
    'colours',
    'light-dark( red, color-mix(in oklab, red 5%, blue) )',
    'light-dark(red,color-mix(in oklab,red 5%,blue))',
  ],
  ['sums', 'calc(1px + (2px - 3px) * -1)'],
  ['queries', '@media (a: b) and (not (c)) { }', '@media (a:b) and (not (c)){}'],
  ['strings', `content: ' a ; /* b */ \\' ' " , ";`, `content:' a ; /* b */ \\' ' " , ";`],
  ['unquoted URLs', 'url(a/*b*/c, d)'],
  ['escapes', '.a\\: b .\\31  c'],
  ['comments', "a /* it's */ b { /* c */ }", 'a b{}'],
  ['a comment that parts tokens', 'a/* b */.c', 'a/**/.c'],
  ['an empty custom property', '--a: ;'],
];

const HTML = [
  ['space between elements', '<b>a</b>\n    <i>b</i> <u>c</u>', '<b>a</b>\n<i>b</i> <u>c</u>'],
  ['attributes', '<p\n  title="a\n  > b"\n  id=\'c  d\'\n>', '<p title="a\n  > b" id=\'c  d\'>'],
  ['an unquoted value before a slash', '<path d=a\n  />', '<path d=a />'],
  ['preformatted text', '<pre>\n  a\n</pre><textarea id=a>\n  b</textarea>'],
  ['no-break spaces', 'a\u00a0\n  \u00a0b', 'a\u00a0\n\u00a0b'],
];

describe('minifying templates', () => {
  for (const [what, text, minified = text] of CSS) {
    it(`keeps the meaning of ${what} in CSS`, () => assert.equal(minifyCss(text), minified));
  }
  for (const [what, text, minified = text] of HTML) {
    it(`keeps the meaning of ${what} in HTML`, () => assert.equal(minifyHtml(text), minified));
  }

  const transform = (code) => minifyTemplates.transform(code, 'module.js');
  const imports = "import { css, html as h } from 'lit';";

  it('keeps expressions, nested templates and escapes', () => {
    assert.equal(
      transform(imports + 'css`a { top: ${a}px ${b}; content: "\\\\201C\\`"; }`; h`<p\n  >${h`<b\n  >`}`;'),
      imports + 'css`a{top:${a}px ${b};content:"\\\\201C\\`";}`; h`<p>${h`<b>`}`;',
    );
  });

  it("leaves alone what is not Lit's, and a template with an expression in a comment", () => {
    const code = imports + 'html`<p\n  >`; `a { }`; css`/* ${a} */ a { }`;';
    assert.equal(transform(code), code);
  });

  it("leaves each of the package's stylesheets the same to a CSS parser", () => {
    const parse = (css) => transformSync(css, { loader: 'css', minify: true }).code.replace(/(?<=[:,(]) | (?=\))/g, '');
    const sheets = globSync('src/**/*.ts', { cwd: root })
      .flatMap((file) => [...readFileSync(join(root, file), 'utf8').matchAll(/\bcss`([^`]*)`/g)])
      .map(([, sheet]) => sheet.replace(/\$\{[^}]*\}/g, 'hole'));
    assert.ok(sheets.length > 0);
    for (const sheet of sheets) assert.equal(parse(minifyCss(sheet)), parse(sheet));
  });
});
