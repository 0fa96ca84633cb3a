// Loads a million rows through <qd-data> in Chromium, and prints the time, the longest task and the heap.
// Run `npm ci` here once, then `node load-files.mjs`.
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launch } from './lib/browser.mjs';

let seed = 1;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const SYLLABLES = ['an', 'be', 'cor', 'dá', 'el', 'fi', 'go', 'hü', 'is', 'jo', 'ka', 'lu', 'mar', 'no'];
const word = (length) => Array.from({ length }, () => SYLLABLES[random(SYLLABLES.length)]).join('');
const countries = Array.from({ length: 40 }, () => word(4));
const records = Array.from({ length: 1_000_000 }, (_, index) => ({
  id: index + 1,
  name: `${word(3)} ${word(3)}`,
  country: countries[random(40)],
  date: new Date(Date.UTC(2015, 0, random(3650))).toISOString().slice(0, 10),
  amount: random(10_000_000) / 100,
  quantity: random(500),
  active: random(2) === 0,
  note: random(10) === 0 ? 'late, "urgent"' : '',
}));

function toCsv(delimiter, localise = (record) => record) {
  const cell = (value) => (/"/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  const rows = records.map((record) => Object.values(localise(record)).map(cell).join(delimiter));
  return `${Object.keys(records[0]).join(delimiter)}\r\n${rows.join('\r\n')}`;
}

const german = new Intl.NumberFormat('de');
const inGerman = (record) => ({
  ...record,
  date: record.date.split('-').reverse().join('.'),
  amount: german.format(record.amount),
});
const FILES = {
  'plain.csv': () => Buffer.from(toCsv(',')),
  'german.csv': () => Buffer.from(toCsv(';', inGerman), 'latin1'),
  'records.json': () => Buffer.from(JSON.stringify({ data: records })),
  'records.jsonl': () => Buffer.from(records.map((record) => JSON.stringify(record)).join('\n')),
};

const { outputFiles } = await build({
  stdin: {
    contents: `export * from './elements/data/index.ts'; export * from './files/csv/index.ts';`,
    resolveDir: fileURLToPath(new URL('../src', import.meta.url)),
  },
  bundle: true,
  format: 'esm',
  target: 'es2022',
  write: false,
});
const bodies = { '/': '<!doctype html>', '/quadrille.js': outputFiles[0].text };
const server = createServer(({ url }, response) => {
  response.setHeader(
    'content-type',
    url === '/' ? 'text/html' : url.endsWith('.js') ? 'text/javascript' : 'text/plain',
  );
  response.end(bodies[url]);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const browser = await launch();

async function load(src) {
  const source = src ? { src } : { file: globalThis.file };
  const data = (globalThis.data = Object.assign(new globalThis.quadrille.DataElement(), source));
  globalThis.document.body.append(data);
  await data.updateComplete;
  if (data.view.itemCount !== 1_000_000) throw data.error ?? new Error('Rows are missing.');
}

/** What the browser spends on receiving the file, with nothing done to it. */
async function fetchOnly(src) {
  const reader = (await fetch(src)).body.getReader();
  while (!(await reader.read()).done);
}

async function write() {
  await globalThis.quadrille.writeCsv(globalThis.data.view);
}

/** Thread time is given beside clock time, since other programs disturb it less. */
async function measure(page, label, action, argument) {
  await browser.startTracing(page, { categories: ['toplevel', 'devtools.timeline'] });
  await page.evaluate(() => console.timeStamp('start'));
  const started = performance.now();
  await page.evaluate(action, argument);
  const elapsed = performance.now() - started;
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.find(({ name }) => name === 'TimeStamp');
  const tasks = traceEvents.filter(
    (event) => event.pid === pid && event.tid === tid && /Impl::RunTask$/.test(event.name),
  );
  const longest = (key) => Math.round(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  const thread = tasks.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1e6;
  console.log(
    `${label}: ${(elapsed / 1000).toFixed(1)} s (thread ${thread.toFixed(1)} s), ` +
      `longest task ${longest('dur')} ms (thread ${longest('tdur')} ms), ` +
      `heap ${Math.round((usedSize + backingStorageSize) / 1e6)} MB`,
  );
}

async function inNewPage(work) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.evaluate(async (path) => void (globalThis.quadrille = await import(path)), '/quadrille.js');
  await work(page);
  await page.close();
}

for (const [name, make] of Object.entries(FILES)) {
  bodies['/file'] = make();
  await inNewPage(async (page) => {
    await page.evaluate(async () => void (globalThis.file = await (await fetch('/file')).blob()));
    await measure(page, `${name}, ${Math.round(bodies['/file'].length / 1e6)} MB`, load);
    if (name === 'plain.csv') await measure(page, '  writeCsv', write);
  });
  if (name !== 'plain.csv') continue;
  await inNewPage((page) => measure(page, '  through src', load, '/file'));
  await inNewPage((page) => measure(page, '  fetch alone', fetchOnly, '/file'));
}
await browser.close();
server.close();
