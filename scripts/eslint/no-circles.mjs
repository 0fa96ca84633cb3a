import { readFileSync, statSync } from 'node:fs';
import ts from 'typescript';
import { onImports, resolveSource, sourcePath } from './imports.mjs';

const scanned = new Map();

function importsOf(file) {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return [];
  // An editor keeps this module loaded while files change.
  if (scanned.get(file)?.modified !== stats.mtimeMs) {
    const imports = ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => resolveSource(file, fileName));
    scanned.set(file, { modified: stats.mtimeMs, imports });
  }
  return scanned.get(file).imports;
}

/** The shortest chain of imports that leads from one file to another, if there is one. */
function findChain(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** Unlike the usual plugins, this counts imports of types: they tie two files together just as much for a reader. */
export const noCircles = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { circle: 'Import circle: {{chain}}. Move what they share into a file of its own.' },
  },
  create: (context) =>
    onImports((specifier, node) => {
      if (!specifier.startsWith('.')) return;
      const back = findChain(resolveSource(context.filename, specifier), context.filename);
      if (!back) return;
      const chain = [context.filename, ...back].map(sourcePath).join(' → ');
      context.report({ node, messageId: 'circle', data: { chain } });
    }),
};
