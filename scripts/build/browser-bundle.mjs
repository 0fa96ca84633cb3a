import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { packageJson } from '../lib/project.mjs';
import { LICENCES_FILE, licences } from './licences.mjs';

/** A warning such as an unresolved import means a broken package. Circles inside a dependency are its own affair. */
export function onLog(level, log, handle) {
  if (log.code === 'CIRCULAR_DEPENDENCY' && log.ids.every((id) => id.includes('node_modules'))) return;
  handle(level === 'warn' ? 'error' : level, log);
}

/** Rollup options that minify one module of dist/ with its dependencies. The size budgets measure the same. */
export function browserBundle(input) {
  const preamble = `/*! ${packageJson.name} ${packageJson.version} | Licences: ${LICENCES_FILE} */`;
  return {
    input,
    onLog,
    plugins: [nodeResolve({ browser: true, exportConditions: ['production'] }), commonjs(), licences],
    output: {
      dir: 'dist/browser',
      entryFileNames: 'quadrille.js',
      chunkFileNames: 'quadrille-[name]-[hash].js',
      generatedCode: 'es2015',
      plugins: [terser({ ecma: 2020, compress: { passes: 2 }, format: { comments: false, preamble } })],
    },
  };
}
