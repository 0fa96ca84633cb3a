import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { parseArgs } from 'node:util';
import { buildIfStale } from './build/dist.mjs';
import { ensureInstalled } from './lib/install.mjs';
import { fail } from './lib/processes.mjs';
import { exampleFolders, readStaticFile } from './lib/static-files.mjs';

const { port } = parseArgs({ options: { port: { type: 'string', default: '6060' } } }).values;
if (!/^\d+$/.test(port) || Number(port) > 65_535) fail(`--port takes a number up to 65535, not "${port}".`);

await ensureInstalled();
if (!(await buildIfStale())) fail('The examples need dist/, and the build failed.');

/** Stands in for examples/index.html where there is none. */
function listExamples() {
  const folder = exampleFolders['/examples/'];
  const pages = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.html')) : [];
  const links = pages.map(encodeURIComponent).map((name) => `<li><a href="${name}">${name}</a>`);
  return {
    type: 'text/html; charset=utf-8',
    body: `<!doctype html><meta name="color-scheme" content="light dark"><title>Examples</title><ul>${links.join('')}</ul>`,
  };
}

const server = createServer(async (request, response) => {
  const [path] = request.url.split('?');
  if (path === '/' || path === '/examples') return response.writeHead(302, { location: '/examples/' }).end();
  const file = (await readStaticFile(exampleFolders, path)) ?? (path === '/examples/' && listExamples());
  if (!file) return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  const headers = { 'content-type': file.type, 'content-length': Buffer.byteLength(file.body) };
  return response.writeHead(200, { ...headers, 'cache-control': 'no-store' }).end(file.body);
});
server.on('error', ({ code }) => fail(`Cannot listen on port ${port} (${code}). Try: npm run examples -- --port 0`));
server.listen(Number(port), '127.0.0.1', () => {
  console.log(`Examples: http://127.0.0.1:${server.address().port}/examples/`);
});
