import { spawn, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packageJson, root } from '../../scripts/lib/project.mjs';

const TOOLING = [
  'scripts',
  'eslint.config.js',
  'rollup.config.js',
  'tsconfig.json',
  'web-test-runner.config.mjs',
  'LICENSE',
];

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder that holds `files`, with ways to change it and to run Node in it. */
export function scratchFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'quadrille test ')));
  folders.push(folder);
  // With NODE_TEST_CONTEXT, a nested test runner would take itself for a part of this one.
  const options = (env) => ({ cwd: folder, env: { ...process.env, NODE_TEST_CONTEXT: undefined, ...env } });
  const scratch = {
    path: (...names) => join(folder, ...names),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write(contents) {
      for (const [name, content] of Object.entries(contents)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
      }
    },
    link(name, target) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      symlinkSync(target, join(folder, name), 'junction');
    },
    node(args, env) {
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { ...options(env), encoding: 'utf8' });
      return { status, stdout, output: stdout + stderr, lastLine: stdout.trim().split('\n').at(-1) };
    },
    start: (args) => spawn(process.execPath, args, options()),
  };
  scratch.write(files);
  return scratch;
}

/** A small project with this one's tooling and installed packages, and `files` as its source. */
export function scratchProject(files, packageFields) {
  const scratch = scratchFolder({
    'package.json': { ...packageJson, exports: { '.': './dist/index.js' }, ...packageFields },
    // Nothing is locked, so nothing is installed into the borrowed node_modules.
    'package-lock.json': { packages: {} },
    ...files,
  });
  for (const name of TOOLING) cpSync(join(root, name), scratch.path(name), { recursive: true });
  scratch.link('node_modules', join(root, 'node_modules'));
  return scratch;
}
