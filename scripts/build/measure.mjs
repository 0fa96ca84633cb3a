import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { browserBundle } from './browser-bundle.mjs';

const gzippedBytes = (chunks) => chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);

/**
 * The minified and gzipped bytes that importing a module loads at once (`eager`) and on first use (`lazy`), and the files
 * that the first are made of.
 */
export async function measure(file) {
  const options = browserBundle(file);
  const bundle = await rollup(options);
  const chunks = (await bundle.generate(options.output)).output.filter(({ type }) => type === 'chunk');
  await bundle.close();

  const eager = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of eager) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk);
  }
  return {
    eager: gzippedBytes([...eager]),
    lazy: gzippedBytes(chunks.filter((chunk) => !eager.has(chunk))),
    files: [...eager].flatMap(({ moduleIds }) => moduleIds),
  };
}
