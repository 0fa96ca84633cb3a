import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTool, toStandardError } from '../lib/processes.mjs';
import { root } from '../lib/project.mjs';

const compiled = join(root, 'build', 'tsc');
const dist = join(root, 'dist');
const stampFile = join(root, 'build', 'stamp');
const INPUTS = ['src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json', 'rollup.config.js', 'LICENSE'];

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesAt(join(root, path)))) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** Makes dist/, and resolves to whether that worked. */
export async function build() {
  const inputs = fingerprint(INPUTS);
  console.error('Building dist/…');
  rmSync(compiled, { recursive: true, force: true });
  if (!(await runTool('typescript', [], { command: 'tsc', ...toStandardError }))) return false;
  rmSync(dist, { recursive: true, force: true });
  if (!(await runTool('rollup', ['--config', '--silent'], toStandardError))) return false;
  cpSync(compiled, dist, { recursive: true, filter: (path) => !path.endsWith('.js') });
  writeFileSync(stampFile, inputs + fingerprint(['dist']));
  return true;
}

/** Builds, unless dist/ is exactly what the last build made from the same inputs. */
export async function buildIfStale() {
  const stamp = existsSync(stampFile) && readFileSync(stampFile, 'utf8');
  return stamp === fingerprint(INPUTS) + fingerprint(['dist']) || build();
}
