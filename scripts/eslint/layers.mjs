import { isBuiltin } from 'node:module';
import { entryPoints, packageJson } from '../lib/project.mjs';
import { onImports, resolveSource, sourcePath } from './imports.mjs';

/** What each layer of src/ may import besides itself. */
const BELOW = {
  frameworks: ['index.ts', 'elements', 'ui', 'files', 'engine'],
  'index.ts': ['elements', 'ui', 'files', 'engine'],
  elements: ['ui', 'files', 'engine'],
  ui: ['files', 'engine'],
  server: ['files', 'engine'],
  files: ['engine'],
  engine: [],
};
const WITHOUT_DOM = ['server', 'files', 'engine'];
const LIT = /^(lit|lit-html|lit-element|@lit|@lit-labs)(\/|$)/;

function locate(file) {
  const path = sourcePath(file);
  const [layer, folder] = path.split('/');
  return { path, layer, family: layer === 'elements' ? folder : undefined };
}

function packageFault(from, specifier) {
  if (specifier.split('/')[0] === packageJson.name) return 'ownName';
  if (LIT.test(specifier) && WITHOUT_DOM.includes(from.layer)) return 'lit';
  if (isBuiltin(specifier) && from.layer !== 'server') return 'node';
  return undefined;
}

function moduleFault(from, to) {
  if (to.layer !== from.layer && !BELOW[from.layer].includes(to.layer)) return 'upward';
  if (!to.family || to.family === from.family) return undefined;
  const isPublic =
    to.path === `elements/${to.family}/index.ts` || entryPoints.some(({ module }) => to.path === `${module}.ts`);
  return isPublic ? undefined : 'family';
}

export const layers = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      unknown: `src/{{layer}} is not one of the layers: ${Object.keys(BELOW).join(', ')}.`,
      upward: 'src/{{layer}} may not import {{specifier}}: it may use only {{allowed}}.',
      family: '{{specifier}} is private to its family. Import the index of that family.',
      ownName: 'Inside src/, import {{specifier}} by a relative path.',
      lit: 'src/{{layer}} runs with no DOM, so it may not import {{specifier}}.',
      node: 'src/{{layer}} runs in browsers, so it may not import {{specifier}}.',
    },
  },
  create(context) {
    const from = locate(context.filename);
    const { layer } = from;
    if (!Object.hasOwn(BELOW, layer)) {
      return { Program: (node) => context.report({ node, messageId: 'unknown', data: { layer } }) };
    }
    const allowed = [layer, ...BELOW[layer]].join(', ');
    return onImports((specifier, node) => {
      const messageId = specifier.startsWith('.')
        ? moduleFault(from, locate(resolveSource(context.filename, specifier)))
        : packageFault(from, specifier);
      if (messageId) context.report({ node, messageId, data: { layer, specifier, allowed } });
    });
  },
};
