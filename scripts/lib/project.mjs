import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export const packageJson = readJson(join(root, 'package.json'));

/**
 * The modules in package.json's `exports`, which is the one list of them. Each has its public name (`specifier`), its
 * path under src/ and dist/ with no extension (`module`), and its TypeScript file (`source`).
 */
export const entryPoints = Object.entries(packageJson.exports).flatMap(([subpath, target]) => {
  const module = /^\.\/dist\/(?!browser\/)(.+)\.js$/.exec(target)?.[1];
  if (!module) return [];
  return { specifier: packageJson.name + subpath.slice(1), module, source: join(root, 'src', `${module}.ts`) };
});
