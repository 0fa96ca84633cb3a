import { browserBundle, onLog } from './scripts/build/browser-bundle.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { entryPoints, packageJson } from './scripts/lib/project.mjs';

const dependencies = Object.keys({ ...packageJson.dependencies, ...packageJson.peerDependencies });

/** One module per source file, from the output of tsc, so that a user's bundler can leave out what is not used. */
const modules = {
  input: entryPoints.map(({ module }) => `build/tsc/${module}.js`),
  external: (id) => id.startsWith('node:') || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
  onLog,
  plugins: [minifyTemplates],
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'build/tsc', generatedCode: 'es2015' },
};

export default [modules, browserBundle('dist/index.js')];
