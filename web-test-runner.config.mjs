import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { build } from 'esbuild';
import { findBrowser } from './scripts/lib/browser.mjs';
import { entryPoints, root } from './scripts/lib/project.mjs';
import { exampleFolders, readStaticFile, sampleData } from './scripts/lib/static-files.mjs';
import { tallyReporter } from './scripts/test/browser-reporter.mjs';

/** Tests import the package by its public names, and get the source behind each entry point. */
const resolveEntryPoints = {
  name: 'entry-points',
  resolveImport({ source }) {
    const entryPoint = entryPoints.find(({ specifier }) => specifier === source);
    return entryPoint && `/src/${entryPoint.module}.ts`;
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

const staticFolders = { ...exampleFolders, '/data/': sampleData, '/corpus/': join(root, '..', 'shared', 'corpus') };

/** Serves the examples, the build and data files byte for byte, past the runner's transforms. */
async function serveStaticFiles(context, next) {
  const file = await readStaticFile(staticFolders, context.path);
  if (file) {
    context.set('content-type', file.type);
    context.body = file.body;
  } else if (context.path.startsWith('/corpus/')) {
    // The corpus is optional, and the runner would report a 404 as a fault.
    context.status = 204;
  } else {
    await next();
  }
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

/** Left to itself, the runner starts its search at port 8000, where two runs at once collide. */
async function freePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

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
  // The runner listens on every interface when given exactly 'localhost' or '127.0.0.1'. This spelling stays on loopback.
  hostname: 'LOCALHOST',
  port: await freePort(),
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: findBrowser(),
        args: browserArguments,
        ignoreDefaultArgs: ['--hide-scrollbars'],
      },
    }),
  ],
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 300_000,
  reporters: [defaultReporter(), ...(process.env.TALLY_FILE ? [tallyReporter(process.env.TALLY_FILE)] : [])],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  middleware: [serveStaticFiles],
  plugins: [
    resolveEntryPoints,
    prebundle,
    devtools,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
  ],
};
