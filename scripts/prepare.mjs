import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { buildIfStale } from './build/dist.mjs';
import { ensureInstalled } from './lib/install.mjs';
import { root } from './lib/project.mjs';

// npm runs this after every install in the checkout, and also when another project installs it from git or a folder.
// Only that other project needs dist/.
const startedHere = join(realpathSync(process.env.INIT_CWD ?? root), sep).startsWith(root);
if (!startedHere) {
  await ensureInstalled();
  process.exitCode = (await buildIfStale()) ? 0 : 1;
}
