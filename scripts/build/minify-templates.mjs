import ts from 'typescript';
import { minifyCss } from './minify-css.mjs';
import { minifyHtml } from './minify-html.mjs';

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
  ['svg', minifyHtml],
]);

/** Stands for each `${…}` while a template is minified as one text. It is a private-use character. */
const HOLE = '\u{10fffd}';

const escape = (text) => text.replace(/\\|`|\$\{/g, '\\$&').replaceAll('\r', '\\r');

/** The minifier for each template tag that a module imports from Lit, by its local name. */
function litTags(source) {
  const imports = source.statements
    .filter((node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text === 'lit')
    .flatMap((node) => node.importClause?.namedBindings?.elements ?? []);
  return new Map(imports.map(({ name, propertyName = name }) => [name.text, MINIFIERS.get(propertyName.text)]));
}

function templateEdits(template, minify) {
  const parts = template.head ? [template.head, ...template.templateSpans.map(({ literal }) => literal)] : [template];
  const texts = minify(parts.map(({ text }) => text).join(HOLE)).split(HOLE);
  // A hole was inside a comment.
  if (texts.length !== parts.length) return [];
  return parts.map((part, index) => ({
    start: part.getStart() + 1,
    end: part.end - (index === parts.length - 1 ? '`' : '${').length,
    text: escape(texts[index]),
  }));
}

/** A Rollup plugin that minifies Lit's `css`, `html` and `svg` templates. */
export const minifyTemplates = {
  name: 'minify-templates',
  transform(code, id) {
    const source = ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true);
    const tags = litTags(source);
    const edits = [];
    (function visit(node) {
      const minify = ts.isTaggedTemplateExpression(node) && tags.get(node.tag.getText());
      if (minify) edits.push(...templateEdits(node.template, minify));
      ts.forEachChild(node, visit);
    })(source);
    return edits
      .sort((a, b) => b.start - a.start)
      .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
  },
};
