import { dirname, join, relative, sep } from 'node:path';
import { buildIfStale } from './build/dist.mjs';
import { measure } from './build/measure.mjs';
import { fail } from './lib/processes.mjs';
import { entryPoints, readJson, root } from './lib/project.mjs';

if (!(await buildIfStale())) fail('There is nothing to measure: the build failed.');

const budgets = readJson(join(root, 'size-budgets.json'));
const printRow = (name, ...cells) =>
  console.log(name.padEnd(32) + cells.map((cell) => cell.toLocaleString('en').padStart(10)).join(''));

const builtFile = ({ module }) => join(root, 'dist', `${module}.js`);
const GRID = 'quadrille-ui/grid';
const extensions = entryPoints.filter(
  ({ specifier }) => specifier.startsWith(`${GRID}/`) || specifier.endsWith('/search'),
);

/** A grid that does not import an extension must not pay for it. */
function extensionsAmong(files) {
  return extensions.flatMap((extension) => {
    const stray = files.find((file) => file.startsWith(dirname(builtFile(extension)) + sep));
    return stray ? `${GRID} holds ${relative(root, stray)}, which belongs to ${extension.specifier}.` : [];
  });
}

printRow('Bytes, minified and gzipped', 'size', 'budget', 'lazy');
const faults = [];
for (const { specifier, module } of entryPoints) {
  const { eager, lazy, files } = await measure(builtFile({ module }));
  const budget = budgets[specifier];
  printRow(specifier, eager, budget ?? 'none', lazy);
  if (typeof budget !== 'number') faults.push(`${specifier} has no budget. Give it one in size-budgets.json.`);
  else if (eager > budget) faults.push(`${specifier} is ${eager - budget} bytes over its budget.`);
  if (specifier === GRID) faults.push(...extensionsAmong(files));
}
if (faults.length > 0) fail(faults.join('\n'));
console.log(`\n${GRID} holds none of its ${extensions.length} extensions.`);
