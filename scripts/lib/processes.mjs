import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './project.mjs';

const isWindows = process.platform === 'win32';

/** The Node of the `node` devDependency. The tools need a newer one than the package does. */
export const pinnedNode = join(root, 'node_modules', 'node', 'bin', isWindows ? 'node.exe' : 'node');

/**
 * Runs a program in the project's root, and resolves to whether it succeeded.
 * `onOutput` gets its standard output, which is otherwise shown.
 */
export function run(command, args, { onOutput, ...options } = {}) {
  const child = spawn(command, args, {
    cwd: root,
    stdio: ['inherit', onOutput ? 'pipe' : 'inherit', 'inherit'],
    ...options,
  });
  child.stdout?.setEncoding('utf8').on('data', onOutput);
  // A signal sent to this process alone must not leave a server behind.
  const stop = (signal) => {
    child.once('exit', () => process.exit(signal === 'SIGINT' ? 130 : 143)).kill(signal);
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return new Promise((resolve) => {
    child.on('error', (error) => console.error(`Could not run ${command}: ${error.message}`));
    child.on('close', (code) => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve(code === 0);
    });
  });
}

/** Runs the command line of an installed package, with no shell in between. */
export function runTool(packageName, args, { command, ...options } = {}) {
  const folder = join(root, 'node_modules', packageName);
  const { bin } = readJson(join(folder, 'package.json'));
  const script = typeof bin === 'string' ? bin : bin[command ?? packageName];
  return run(pinnedNode, [join(folder, script), ...args], options);
}

/** Runs npm, under the pinned Node once that is installed. */
export function runNpm(args, options) {
  const npm = process.env.npm_execpath;
  if (!npm?.endsWith('npm-cli.js')) return run('npm', args, { shell: isWindows, ...options });
  return run(existsSync(pinnedNode) ? pinnedNode : process.execPath, [npm, ...args], options);
}

/** Keeps standard output clean for callers that parse it, as with `npm pack --json`. */
export const toStandardError = { onOutput: (text) => process.stderr.write(text) };

/** Ends the script with a message and no stack trace. */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
