import { dirname, relative, resolve, sep } from 'node:path';
import { root } from '../lib/project.mjs';

/** A rule's listeners that call `visit(specifier, node)` for each import and re-export: static, dynamic or of types. */
export function onImports(visit) {
  function listener({ source }) {
    const isPlainTemplate = source?.type === 'TemplateLiteral' && source.expressions.length === 0;
    const specifier = isPlainTemplate ? source.quasis[0].value.cooked : source?.value;
    if (typeof specifier === 'string') visit(specifier, source);
  }
  return {
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': listener,
  };
}

/** The TypeScript file behind a relative specifier. */
export const resolveSource = (importer, specifier) => resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));

/** A file's path under src/, with forward slashes on every system. */
export const sourcePath = (file) => relative(resolve(root, 'src'), file).replaceAll(sep, '/');
