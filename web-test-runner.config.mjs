import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('.', import.meta.url));
const corpus = join(root, '..', 'shared', 'corpus');
const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Tests import the package by its public names, and get the source behind each entry point. */
const entryPoints = {
  name: 'entry-points',
  resolveImport({ source }) {
    if (source !== name && !source.startsWith(`${name}/`)) return undefined;
    return exports[`.${source.slice(name.length)}`]?.replace('./dist/', '/src/').replace(/\.js$/, '.ts');
  },
};

/** Packages that a browser cannot import as they are published. */
const PREBUNDLED = ['papaparse', '@vue/reactivity'];
const prebundle = {
  name: 'prebundle',
  resolveImport: ({ source }) => (PREBUNDLED.includes(source) ? `/prebundled/${source}.js` : undefined),
  async serve({ path }) {
    const source = PREBUNDLED.find((candidate) => path === `/prebundled/${candidate}.js`);
    if (!source) return undefined;
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: [source],
      bundle: true,
      format: 'esm',
      write: false,
    });
    return outputFiles[0].text;
  },
};

/** Serves the corpus byte for byte, where it exists. */
async function serveCorpus(context, next) {
  if (!context.path.startsWith('/corpus/')) return next();
  const file = join(corpus, normalize(context.path.slice('/corpus'.length)));
  context.status = existsSync(file) ? 200 : 204;
  if (context.status === 200) context.body = await readFile(file);
}

/** Lets a test drive the browser's own input and emulation: touch, wheel, time zone, garbage collection. */
const clients = new WeakMap();
const devtools = {
  name: 'devtools',
  async executeCommand({ command, payload, session }) {
    if (command !== 'devtools') return undefined;
    const page = session.browser.getPage(session.id);
    if (!clients.has(page)) clients.set(page, await page.createCDPSession());
    return (await clients.get(page).send(payload.method, payload.params)) ?? {};
  },
};

const browserArguments = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export default {
  files: 'test/**/*.test.js',
  nodeResolve: true,
  // Real key and mouse input needs the one page that has focus.
  concurrency: 1,
  // The runner listens on every interface when given localhost or 127.0.0.1.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: process.env.CHROME_PATH ?? '/usr/bin/chromium',
        args: browserArguments,
        ignoreDefaultArgs: ['--hide-scrollbars'],
      },
    }),
  ],
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 300_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  middleware: [serveCorpus],
  plugins: [
    entryPoints,
    prebundle,
    devtools,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
  ],
};
