import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { fail } from './lib/processes.mjs';
import { packageJson, root } from './lib/project.mjs';
import { computedEvents } from './manifest/computed-events.mjs';
import { defineCalls } from './manifest/define-calls.mjs';
import { exportedDeclarations, keepPublicApi } from './manifest/public-api.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');

/** The manifest ships in the package, so every reference in it must name a file of dist/. */
function pointAtDist(module) {
  const published = (path) =>
    (path.startsWith('.') ? posix.join(posix.dirname(module.path), path) : path)
      .replace(/^\/?src\//, 'dist/')
      .replace(/\.ts$/, '.js');
  const text = JSON.stringify(module, (key, value) => {
    // The analyzer takes the target of `export * from './…'` for a package.
    if (value?.package?.startsWith('.')) return { name: value.name, module: value.package };
    return key === 'module' || key === 'path' ? published(value) : value;
  });
  return JSON.parse(text);
}

function generate() {
  const modules = globSync('src/**/*.ts', { cwd: root })
    .map((path) => path.replaceAll(sep, '/'))
    .sort()
    .map((path) => ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true));
  const manifest = create({ modules, plugins: [...litPlugin(), defineCalls, computedEvents()] });
  keepPublicApi(manifest, exportedDeclarations());
  return `${JSON.stringify({ ...manifest, modules: manifest.modules.map(pointAtDist) }, null, 2)}\n`;
}

const file = packageJson.customElements;
if (!process.argv.includes('--check')) {
  writeFileSync(join(root, file), generate());
} else if (!existsSync(join(root, file)) || read(file) !== generate()) {
  fail(`${file} is out of date. Run: npm run manifest`);
}
