import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { root } from './project.mjs';

export const sampleData = join(root, 'node_modules', 'vega-datasets', 'data');

/** The folders that the examples need, by the start of their address. Several are searched in order. */
export const exampleFolders = {
  '/examples/dashboard/': [join(root, 'examples', 'dashboard'), join(root, 'dist', 'browser'), sampleData],
  '/examples/': join(root, 'examples'),
  '/dist/': join(root, 'dist'),
  '/node_modules/vega-datasets/data/': sampleData,
};

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.tsv': 'text/tab-separated-values',
  '.txt': 'text/plain; charset=utf-8',
};

async function readFrom(folder, address) {
  try {
    const file = join(folder, decodeURIComponent(address), !address || address.endsWith('/') ? 'index.html' : '');
    if (!file.startsWith(folder + sep)) return undefined;
    return { body: await readFile(file), type: TYPES[extname(file)] ?? 'application/octet-stream' };
  } catch {
    // A malformed address, a folder and a missing file all come to the same.
    return undefined;
  }
}

/** The bytes and media type of the file at a URL's path, if it lies inside one of `folders`. */
export async function readStaticFile(folders, path) {
  const prefix = Object.keys(folders).find((candidate) => path.startsWith(candidate));
  for (const folder of prefix ? [folders[prefix]].flat() : []) {
    const file = await readFrom(folder, path.slice(prefix.length));
    if (file) return file;
  }
  return undefined;
}
