import { join } from 'node:path';
import { buildIfStale } from './build/dist.mjs';
import { measure } from './build/measure.mjs';
import { fail } from './lib/processes.mjs';
import { entryPoints, readJson, root } from './lib/project.mjs';

if (!(await buildIfStale())) fail('There is nothing to measure: the build failed.');

const budgets = readJson(join(root, 'size-budgets.json'));
const printRow = (name, ...cells) =>
  console.log(name.padEnd(32) + cells.map((cell) => cell.toLocaleString('en').padStart(10)).join(''));

printRow('Bytes, minified and gzipped', 'size', 'budget', 'lazy');
const faults = [];
for (const { specifier, module } of entryPoints) {
  const { eager, lazy } = await measure(join(root, 'dist', `${module}.js`));
  const budget = budgets[specifier];
  printRow(specifier, eager, budget ?? 'none', lazy);
  if (typeof budget !== 'number') faults.push(`${specifier} has no budget. Give it one in size-budgets.json.`);
  else if (eager > budget) faults.push(`${specifier} is ${eager - budget} bytes over its budget.`);
}
if (faults.length > 0) fail(faults.join('\n'));
