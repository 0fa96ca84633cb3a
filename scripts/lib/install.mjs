import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail, pinnedNode, runNpm, toStandardError } from './processes.mjs';
import { readJson, root } from './project.mjs';

/** Of the optional packages, only the binaries built for this system are needed. */
function isNeeded(path, { optional, os, cpu }) {
  if (!optional) return true;
  if (!os?.includes(process.platform) || cpu?.includes(process.arch) === false) return false;
  const libc = process.platform === 'linux' && /-(gnu|musl)/.exec(path)?.[1];
  return !libc || libc === (process.report.getReport().header.glibcVersionRuntime ? 'gnu' : 'musl');
}

/** The packages of a folder's lockfile that are missing there, or installed in another version. */
export function stalePackages(folder) {
  const versionAt = (path) => {
    const file = join(folder, path, 'package.json');
    return existsSync(file) ? readJson(file).version : undefined;
  };
  return Object.entries(readJson(join(folder, 'package-lock.json')).packages)
    .filter(([path, locked]) => path && versionAt(path) !== locked.version && isNeeded(path, locked))
    .map(([path]) => path);
}

/** Brings node_modules in line with the lockfile. Runs on Node 20, before anything is installed. */
export async function ensureInstalled() {
  // An old Node leaves out the binaries that ask for a newer one. The second pass, under the pinned Node, adds them.
  for (let pass = 0; pass < 2; pass++) {
    const { length } = stalePackages(root);
    if (length === 0) break;
    console.error(`Installing ${length} missing or outdated package${length === 1 ? '' : 's'}…`);
    // Unlike `npm ci`, this keeps what is there, which includes the Node that may be running this script.
    const install = ['install', '--no-save', '--include=dev', '--include=optional', '--loglevel=error'];
    // The npm command that started this script hands its own flags down.
    const installed = await runNpm([...install, '--no-dry-run', '--no-global', '--no-json'], toStandardError);
    if (!installed) fail('npm could not install the packages. Its messages are above.');
  }
  if (!existsSync(pinnedNode)) await runNpm(['rebuild', 'node'], toStandardError);
  if (!existsSync(pinnedNode)) {
    fail('The node package needs its install script. Run: npm rebuild node --ignore-scripts=false');
  }
}
